#pragma once

#include "interpreter/m/error_list.h"
#include "interpreter/m/syntax.h"

namespace mshell::m {

struct SyntaxTree {
    Block statements;
    /// False if the parser gave up, on too many errors or too deep a nesting.
    bool isComplete = true;
};

/// Parses a file, going on after errors. The tree refers to the source's text.
SyntaxTree parse(const Source& source, ErrorList& errors);

} // namespace mshell::m
