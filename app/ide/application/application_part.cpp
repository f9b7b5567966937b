#include "app/ide/application/application_part.h"

#include "app/ide/application/properties_dialog.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/remembered_switch.h"
#include "app/ide/run/run_controller.h"
#include "emulator/connections/internet.h"
#include "emulator/phone/phone_error.h"

#include <QMenu>

namespace mshell {

ApplicationPart::ApplicationPart(const Workbench& bench) : bench_(bench) {
    QMenu& menu = bench.frame.menu(Frame::Menu::Phone);
    addNetworkSwitch(menu);
    menu.addSeparator();
    menu.addAction(tr("&Properties and Permissions…"), this, &ApplicationPart::editProperties);
    menu.addAction(tr("Re&boot"), this, &ApplicationPart::reboot);
    menu.addAction(tr("Run Short of Memor&y"), this, [this] { bench_.controller.phone().post(event::LowMemory()); });
}

void ApplicationPart::addNetworkSwitch(QMenu& menu) {
    QAction* action = menu.addAction(tr("Allow the &Network"));
    action->setStatusTip(tr("Lets scripts connect to servers through this computer's network"));
    makeRememberedSwitch(*action, bench_.frame.settings(), "phone/allowsNetwork",
                         [this](bool isAllowed) { bench_.controller.phone().internet().setAllowsHost(isAllowed); });
}

void ApplicationPart::editProperties() {
    try {
        auto* dialog = new PropertiesDialog(bench_.controller.phone(), &bench_.frame);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    } catch (const ScriptError& error) {
        bench_.frame.notify(tr("The properties cannot be read: %1.").arg(reasonOf(error)));
    }
}

void ApplicationPart::reboot() {
    // The scripts of `autogo` come from their files.
    if (!bench_.tabs.saveAll()) {
        return;
    }
    try {
        bench_.controller.phone().post(event::Reboot());
    } catch (const ScriptError& error) {
        bench_.frame.notify(tr("The phone cannot boot: %1.").arg(reasonOf(error)));
    }
}

} // namespace mshell
