#pragma once

#include "app/ide/panels/device/device_box.h"
#include "emulator/phone/identity.h"

namespace mshell {

class RunController;

/// The phone's model, numbers and battery, and the way to a new phone.
class IdentityBox : public DeviceBox {
    Q_OBJECT

public:
    explicit IdentityBox(RunController& controller, QWidget* parent = nullptr);

private:
    void addBattery();
    void askToReset();
    void addField(const QString& name, const QString& label, QString Identity::*shown,
                  std::optional<QString> event::IdentityChange::*changed);
};

} // namespace mshell
