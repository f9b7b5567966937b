#pragma once

#include "emulator/debug/breakpoints.h"

#include <QDialog>

namespace mshell {

/// Asks for the condition, the hit count and the log message of the breakpoint on a line, and makes one if there is
/// none. It deletes itself when it closes.
class BreakpointDialog : public QDialog {
    Q_OBJECT

public:
    BreakpointDialog(Breakpoints& breakpoints, const QString& path, int line, QWidget* parent);
};

} // namespace mshell
