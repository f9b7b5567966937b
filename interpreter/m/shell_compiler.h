#pragma once

#include "interpreter/m/compiler.h"
#include "interpreter/vm/interactive_compiler.h"

namespace mshell::m {

/// m as a shell speaks it. Globals, functions and modules last from one input to the next, a function may be declared
/// anew, a lone expression prints itself, and a call may do without brackets. Messages call the input `inputName`.
std::unique_ptr<InteractiveCompiler> makeShellCompiler(std::string inputName, SourceFile startUpFile,
                                                       std::shared_ptr<const Library> library, ModuleFinder findModule,
                                                       Target target);

} // namespace mshell::m
