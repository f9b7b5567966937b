#pragma once

#include "app/ide/panels/device/device_box.h"

class QCheckBox;

namespace mshell {

/// A switch for each permission, with what it lets scripts do. A change holds at once.
class PermissionsBox : public DeviceBox {
    Q_OBJECT

public:
    explicit PermissionsBox(Phone& phone, QWidget* parent = nullptr);

private:
    void bindSwitch(unsigned bit, QCheckBox* box);
};

} // namespace mshell
