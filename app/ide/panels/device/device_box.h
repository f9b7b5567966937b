#pragma once

#include "emulator/phone/event.h"

#include <QWidget>

class QGridLayout;

namespace mshell {

class Phone;

/// One titled group of the Device panel's controls, which posts what the user sets to the phone.
class DeviceBox : public QWidget {
    Q_OBJECT

Q_SIGNALS:
    /// In words for the user. It comes with no text when a change has got through.
    void troubled(const QString& text);

protected:
    DeviceBox(Phone& phone, const QString& title, QWidget* parent);

    Phone& phone() const { return phone_; }
    /// It lies below the title.
    QGridLayout& grid() const { return *grid_; }
    void post(const Event& event);

private:
    Phone& phone_;
    QGridLayout* grid_;
};

} // namespace mshell
