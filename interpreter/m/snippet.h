#pragma once

#include "interpreter/m/symbols.h"

namespace mshell::m {

/// Compiles a debugger's text as if it stood in a function of the module. Beyond that, it may name any module of the
/// program and any native one without a `use`. It declares nothing but the variables of its own `for` and `catch`.
Snippet compileSnippet(const Symbols& module, const SnippetRequest& request, const Program& program);

} // namespace mshell::m
