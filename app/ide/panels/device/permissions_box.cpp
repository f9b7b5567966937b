#include "app/ide/panels/device/permissions_box.h"

#include "emulator/phone/permissions.h"
#include "emulator/phone/phone.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace mshell {

PermissionsBox::PermissionsBox(Phone& phone, QWidget* parent) : DeviceBox(phone, tr("Permissions"), parent) {
    grid().setVerticalSpacing(0);
    addSwitch(ReadDoc, tr("read documents"), tr("Scripts may read the files in and below system.docdir."));
    addSwitch(WriteDoc, tr("change documents"), tr("Scripts may write and delete files in and below system.docdir."));
    addSwitch(ReadApp, tr("read contacts, SMS, cell"), tr("Scripts may read contacts, messages and the network."));
    addSwitch(WriteApp, tr("change contacts, SMS"), tr("Scripts may change and delete contacts and messages."));
    addSwitch(FreeComm, tr("receive messages"), tr("Scripts may communicate in ways that cost nothing."));
    addSwitch(CostComm, tr("send messages"), tr("Scripts may communicate in ways that cost money."));
    addSwitch(ReadAll, tr("read other files"), tr("Scripts may read the files outside system.docdir."));
    addSwitch(
        WriteAll, tr("change other files"),
        tr("Scripts may write and delete files outside system.docdir, among them the one with these permissions."));
}

void PermissionsBox::addSwitch(unsigned bit, const QString& brief, const QString& help) {
    const QString name = QString::fromStdString(permissionNames(bit));
    auto* box = new QCheckBox(name, this);
    box->setObjectName(name);
    box->setAccessibleName(name);
    box->setAccessibleDescription(help);
    box->setToolTip(help);
    auto* label = new QLabel(brief, this);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setToolTip(help);
    const int row = grid().rowCount();
    grid().addWidget(box, row, 0);
    grid().addWidget(label, row, 1);

    const auto showState = [=, this] { box->setChecked((phone().permissions() & bit) != 0); };
    showState();
    connect(&phone(), &Phone::propertiesChanged, box, showState);
    connect(box, &QCheckBox::clicked, this, [=, this](bool isGranted) {
        post(event::PermissionsChange{isGranted ? phone().permissions() | bit : phone().permissions() & ~bit});
        showState();
    });
}

} // namespace mshell
