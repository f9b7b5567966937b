#pragma once

#include "emulator/phone/network.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QSlider;

namespace mshell {

/// Shows the serving cell, and sets the signal, the coverage and the position.
class ReceptionBox : public QWidget {
    Q_OBJECT

public:
    explicit ReceptionBox(const Network& network, QWidget* parent = nullptr);

Q_SIGNALS:
    void wanted(const mshell::Event& event);
    void troubled(const QString& text);

private:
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
};

} // namespace mshell
