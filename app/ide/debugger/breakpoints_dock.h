#pragma once

#include "emulator/debug/debugger.h"

#include <QDockWidget>

class QTreeWidget;

namespace mshell {

/// Lists the breakpoints of all files, to switch them on and off, edit them and go to them.
class BreakpointsDock : public QDockWidget {
    Q_OBJECT

public:
    BreakpointsDock(Debugger& debugger, QWidget* parent);

Q_SIGNALS:
    void placeChosen(const QString& file, int line);

private:
    void refill();
    void addCommand(const QString& text, const QKeySequence& key, const std::function<void(const Breakpoint&)>& act);

    Breakpoints& breakpoints_;
    QTreeWidget* list_;
};

} // namespace mshell
