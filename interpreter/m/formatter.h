#pragma once

#include "interpreter/m/parser.h"

namespace mshell::m {

/// Returns the text with each line indented by its place in the tree, and without blanks at the ends of lines. Tokens,
/// comments, line ends and the spaces inside a line stay as they are. The tree must have no errors.
std::string format(const Source& source, const SyntaxTree& tree);

} // namespace mshell::m
