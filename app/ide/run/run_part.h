#pragma once

#include "app/ide/workbench.h"

#include <QPointer>

namespace mshell {

class Editor;
class PhoneDock;

/// Adds the Run menu, the phone and the docks that follow a run to the window.
class RunPart : public QObject {
    Q_OBJECT

public:
    explicit RunPart(const Workbench& bench);

    /// Saves all, and starts the current script anew.
    void run();

private:
    void addActions();
    void passKeyboard();

    Workbench bench_;
    PhoneDock* phoneDock_;
    /// The editor of the script that was run last.
    QPointer<Editor> running_;
    /// Its text at that moment.
    std::string runningText_;
};

} // namespace mshell
