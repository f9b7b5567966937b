#pragma once

#include "emulator/phone/network.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace mshell {

/// The player for the loaded route.
class RouteBox : public QWidget {
    Q_OBJECT

public:
    explicit RouteBox(const Network& network, QWidget* parent = nullptr);

Q_SIGNALS:
    void wanted(const mshell::Event& event);
    void openWanted();

private:
    QToolButton* addButton(const QString& name, const QString& icon, const QString& text);
    void layOut();
    double chosenRate() const;
    void playOrPause();
    void seek(int step);
    void showState();
    void showProgress();

    const Network& network_;
    QLabel* name_;
    QToolButton* open_;
    QToolButton* close_;
    QToolButton* play_;
    QSlider* progress_;
    QComboBox* rates_;
    QLabel* time_;
    std::optional<bool> showsPause_;
};

} // namespace mshell
