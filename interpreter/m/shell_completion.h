#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/interactive_compiler.h"

namespace mshell::m {

/// The names that a shell knows and that the word at the end of `line` could become.
LineCompletions completeName(std::string_view line, const Module& script, const Library& library);
/// The same for the last argument of a simple call, which is taken for a path. The callee ends at `offset`.
LineCompletions completePath(std::string_view line, std::size_t offset,
                             const InteractiveCompiler::FileLister& listFiles);

} // namespace mshell::m
