#include "app/ide/application/permission_switches.h"

#include "emulator/phone/permissions.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>

namespace mshell {
namespace {

struct PermissionWords {
    Q_DECLARE_TR_FUNCTIONS(PermissionWords)

public:
    static QList<PermissionWords> all() {
        return {
            {ReadDoc, tr("read documents"), tr("Scripts may read the files in and below system.docdir.")},
            {WriteDoc, tr("change documents"), tr("Scripts may write and delete files in and below system.docdir.")},
            {ReadApp, tr("read contacts, SMS, cell"), tr("Scripts may read contacts, messages and the network.")},
            {WriteApp, tr("change contacts, SMS"), tr("Scripts may change and delete contacts and messages.")},
            {FreeComm, tr("receive SMS, Bluetooth"), tr("Scripts may communicate in ways that cost nothing.")},
            {CostComm, tr("send SMS, internet"), tr("Scripts may communicate in ways that cost money.")},
            {ReadAll, tr("read other files"), tr("Scripts may read the files outside system.docdir.")},
            {WriteAll, tr("change other files"),
             tr("Scripts may write and delete files outside system.docdir, among them the one with these "
                "permissions.")},
            {Device, tr("reboot the phone"), tr("Scripts for m 3 may control the device itself.")},
        };
    }

    unsigned bit;
    QString brief;
    QString help;
};

} // namespace

QList<std::pair<unsigned, QCheckBox*>> addPermissionSwitches(QGridLayout& grid) {
    QList<std::pair<unsigned, QCheckBox*>> boxes;
    grid.setVerticalSpacing(0);
    for (const auto& [bit, brief, help] : PermissionWords::all()) {
        const QString name = QString::fromStdString(permissionNames(bit));
        auto* box = new QCheckBox(name);
        box->setObjectName(name);
        box->setAccessibleName(name);
        box->setAccessibleDescription(help);
        box->setToolTip(help);
        auto* label = new QLabel(brief);
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setToolTip(help);
        const int row = grid.rowCount();
        grid.addWidget(box, row, 0);
        grid.addWidget(label, row, 1);
        boxes.emplace_back(bit, box);
    }
    return boxes;
}

} // namespace mshell
