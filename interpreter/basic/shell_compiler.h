#pragma once

#include "interpreter/vm/interactive_compiler.h"

namespace mshell::basic {

/// Mobile BASIC's immediate mode. Messages give `name` as the path of what is typed.
std::unique_ptr<InteractiveCompiler> makeShellCompiler(std::string name, std::shared_ptr<const Library> library);

} // namespace mshell::basic
