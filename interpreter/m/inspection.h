#pragma once

#include "interpreter/m/compiler.h"
#include "interpreter/m/module.h"

namespace mshell::m {

/// Gets the script, and then every module that was loaded for it, native ones too. They last as long as the call.
using Inspector = std::function<void(const std::vector<const Module*>& modules)>;

/// Resolves a file and all that it uses, as `check` does, shows the trees to `inspector`, and returns the errors. The
/// trees of a module with errors may have unresolved names.
Review inspect(const SourceFile& file, const std::string& moduleName, std::shared_ptr<const Library> library,
               ModuleFinder findModule, Target target, const Inspector& inspector);

} // namespace mshell::m
