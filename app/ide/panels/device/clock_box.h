#pragma once

#include "app/ide/panels/device/device_box.h"

#include <QTimer>

class QComboBox;
class QDateTimeEdit;
class QLabel;
class QPushButton;
class QSpinBox;

namespace mshell {

/// Gives the phone the computer's time and zone.
event::ClockSet hostTimeSetting();

/// Shows the phone's time, sets it, and skips ahead.
class ClockBox : public DeviceBox {
    Q_OBJECT

public:
    explicit ClockBox(Phone& phone, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addSetting();
    void addSkipping();
    QPushButton* addButton(const QString& name, const QString& text, const QString& help);
    void setClock(const event::ClockSet& setting);
    void skip();
    void showTime();

    QLabel* now_;
    QDateTimeEdit* time_;
    QComboBox* zone_;
    QSpinBox* amount_ = nullptr;
    QComboBox* unit_ = nullptr;
    QPushButton* skip_ = nullptr;
    /// Until the user changes the time or the zone, they follow the clock.
    bool isEdited_ = false;
    bool showsSkipping_ = false;
    QTimer tick_;
};

} // namespace mshell
