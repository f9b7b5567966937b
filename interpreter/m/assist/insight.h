#pragma once

#include "interpreter/m/compiler.h"
#include "interpreter/vm/assistance.h"

namespace mshell::m {

/// What a file can use.
struct ModuleSupply {
    std::shared_ptr<const Library> library;
    ModuleFinder find;
    /// The names of the modules in files, to offer after `use`.
    std::function<std::vector<std::string>()> names;
};

/// Parses the source. A module is read when a question first needs it. `isModule` says that a script will use this
/// file.
std::unique_ptr<Insight> readInsight(std::shared_ptr<const Source> source, bool isModule, ModuleSupply modules);

} // namespace mshell::m
