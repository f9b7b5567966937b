#pragma once

#include "interpreter/basic/variable_table.h"
#include "interpreter/vm/module_scope.h"

namespace mshell::basic {

/// A debugger's text: an expression, or statements that do not jump. The name of an array stands for all of it.
Snippet compileSnippet(const SnippetRequest& request, const Program& program, const VariableTable& variables,
                       const NameSet& arrays);

} // namespace mshell::basic
