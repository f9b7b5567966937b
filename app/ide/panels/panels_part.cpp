#include "app/ide/panels/panels_part.h"

#include "app/ide/run/run_controller.h"

#include <QDockWidget>

namespace mshell {

PanelsPart::PanelsPart(const Workbench& bench) : bench_(bench) {
    // This is the order of their tabs: Messages, Contacts, Network, Device, Activity.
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
