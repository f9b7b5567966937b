#pragma once

#include "app/ide/settings.h"
#include "emulator/debug/debugger.h"

namespace mshell {

/// Gives the debugger the breakpoints and the choice of exceptions that were saved. Those of files that are gone, and
/// entries that make no sense, are left out.
void restoreDebugger(Debugger& debugger, const Settings& settings);
void saveDebugger(Debugger& debugger, Settings& settings);

} // namespace mshell
