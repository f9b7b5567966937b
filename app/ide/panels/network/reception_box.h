#pragma once

#include "emulator/phone/network.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QSlider;
class QSpinBox;

namespace mshell {

class GpsReceiver;

/// Shows the serving cell, and sets the signal, the coverage, the position and the GPS receiver's switch.
class ReceptionBox : public QWidget {
    Q_OBJECT

public:
    ReceptionBox(const Network& network, const GpsReceiver& gps, QWidget* parent = nullptr);

Q_SIGNALS:
    void wanted(const mshell::Event& event);
    void troubled(const QString& text);

private:
    void setUpAltitude();
    void setUpSwitch(const GpsReceiver& gps);
    void layOut();
    void showReception();
    void showPosition();
    void enterPosition();

    const Network& network_;
    QLabel* serving_;
    QSlider* signal_;
    QLabel* signalText_;
    QCheckBox* noCoverage_;
    QLineEdit* position_;
    QSpinBox* altitude_;
    QCheckBox* gps_;
};

} // namespace mshell
