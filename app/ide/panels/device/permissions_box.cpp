#include "app/ide/panels/device/permissions_box.h"

#include "app/ide/application/permission_switches.h"
#include "emulator/phone/phone.h"

#include <QCheckBox>

namespace mshell {

PermissionsBox::PermissionsBox(Phone& phone, QWidget* parent) : DeviceBox(phone, tr("Permissions"), parent) {
    for (const auto& [bit, box] : addPermissionSwitches(grid())) {
        bindSwitch(bit, box);
    }
}

void PermissionsBox::bindSwitch(unsigned bit, QCheckBox* box) {
    const auto showState = [=, this] { box->setChecked((phone().permissions() & bit) != 0); };
    showState();
    connect(&phone(), &Phone::propertiesChanged, box, showState);
    connect(box, &QCheckBox::clicked, this, [=, this](bool isGranted) {
        post(event::PermissionsChange{isGranted ? phone().permissions() | bit : phone().permissions() & ~bit});
        showState();
    });
}

} // namespace mshell
