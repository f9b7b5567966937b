#pragma once

#include "app/ide/debugger/inspection.h"

#include <QDockWidget>

class QComboBox;
class QTreeWidget;

namespace mshell {

/// Lets the user choose a script, if several run, and one of its frames. A deep stack is listed a part at a time.
class CallStackDock : public QDockWidget {
    Q_OBJECT

public:
    CallStackDock(Inspection& inspection, QWidget* parent);

private:
    void refill();
    void listScripts();
    void listMoreFrames();

    Inspection& inspection_;
    QComboBox* scripts_;
    QTreeWidget* frames_;
    /// The script whose frames are listed, or 0 if they are of an earlier pause.
    int listed_ = 0;
};

} // namespace mshell
