#pragma once

#include "interpreter/m/version.h"
#include "interpreter/vm/compilation.h"

#include <functional>

namespace mshell::m {

/// A chain of modules that each use the next.
constexpr int maxModuleDepth = 200;

using mshell::Compilation;
using mshell::Formatting;
using mshell::SourceFile;

/// Returns the file of the module with this lower-case name, if there is one. Throws std::runtime_error or ScriptError
/// if it is there but cannot be read.
using ModuleFinder = std::function<std::optional<SourceFile>(const std::string& name)>;

/// Compiles a script with all the modules that it uses.
Compilation compile(const SourceFile& script, std::shared_ptr<const Library> library, ModuleFinder findModule,
                    Target target = {});
/// The errors in a file and in what it uses or, if there are none, the warnings for the file. With a `moduleName` it is
/// taken as a module that some script uses.
Review check(const SourceFile& file, const std::string& moduleName, std::shared_ptr<const Library> library,
             ModuleFinder findModule, Target target = {});
/// Whether the file itself has a `use` of the module with this lower-case name.
bool usesModule(const SourceFile& file, std::string_view name);

/// Indents a file, and keeps its encoding.
Formatting formatFile(const SourceFile& file);

} // namespace mshell::m
