#include "app/ide/panels/panels_part.h"

#include "app/ide/panels/contacts/contact_directory.h"
#include "app/ide/panels/contacts/contacts_panel.h"
#include "app/ide/panels/device/device_panel.h"
#include "app/ide/panels/messages/messages_panel.h"
#include "app/ide/panels/network/network_panel.h"
#include "app/ide/panels/network/place_memory.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

#include <QDockWidget>

namespace mshell {

PanelsPart::PanelsPart(const Workbench& bench) : bench_(bench) {
    // This is the order of their tabs: Messages, Contacts, Network, Device, Activity.
    addMessagesAndContacts();
    addNetworkAndDevice();
}

void PanelsPart::addMessagesAndContacts() {
    Phone& phone = bench_.controller.phone();
    // The window owns it, since docks outlive the parts.
    const auto* directory = new ContactDirectory(phone.stores(), &bench_.frame);
    auto* messages = new MessagesPanel(phone, *directory);
    auto* contacts = new ContactsPanel(phone.stores(), *directory);
    QDockWidget* messagesDock = addPanel(messages, "messages", tr("Messages"), Qt::ALT | Qt::Key_3);
    addPanel(contacts, "contacts", tr("Contacts"), Qt::ALT | Qt::Key_4);
    connect(contacts, &ContactsPanel::smsWanted, messages, [messages, messagesDock](const QString& number) {
        Frame::reveal(*messagesDock);
        messages->composeFrom(number);
    });
}

void PanelsPart::addNetworkAndDevice() {
    Phone& phone = bench_.controller.phone();
    auto* network = new NetworkPanel(phone);
    auto* device = new DevicePanel(bench_.controller);
    addPanel(network, "network", tr("Network"), Qt::ALT | Qt::Key_5);
    addPanel(device, "device", tr("Device"), Qt::ALT | Qt::Key_6);
    connect(device, &DevicePanel::editWanted, this, [this](const QString& path, bool isReadOnly) {
        if (Editor* editor = bench_.tabs.open(path)) {
            editor->setReadOnly(isReadOnly);
        }
    });
    auto* memory = new PlaceMemory(phone, bench_.frame.settings());
    memory->setParent(this);
    connect(memory, &PlaceMemory::troubled, &network->history(), &EditHistory::troubled);
    memory->recall();
}

QDockWidget* PanelsPart::addPanel(QWidget* panel, const QString& name, const QString& title,
                                  const QKeySequence& shortcut) {
    auto* dock = new QDockWidget(title, &bench_.frame);
    dock->setObjectName(name);
    dock->setWidget(panel);
    bench_.frame.addDock(dock, Frame::Place::Bottom, shortcut);
    return dock;
}

} // namespace mshell
