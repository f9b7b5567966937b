#pragma once

#include "app/ide/panels/device/device_box.h"

namespace mshell {

/// A switch for each permission, with what it lets scripts do. A change holds at once.
class PermissionsBox : public DeviceBox {
    Q_OBJECT

public:
    explicit PermissionsBox(Phone& phone, QWidget* parent = nullptr);

private:
    void addSwitch(unsigned bit, const QString& brief, const QString& help);
};

} // namespace mshell
