#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds the docks that play the world around the phone to the window.
class PanelsPart : public QObject {
    Q_OBJECT

public:
    explicit PanelsPart(const Workbench& bench);

private:
    void addMessagesAndContacts();
    void addNetworkAndDevice();
    /// Puts a panel into a dock of the bottom row. `name` is the dock's object name.
    QDockWidget* addPanel(QWidget* panel, const QString& name, const QString& title, const QKeySequence& shortcut);

    Workbench bench_;
};

} // namespace mshell
