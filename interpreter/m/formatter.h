#pragma once

#include "interpreter/m/parser.h"

namespace mshell::m {

constexpr std::size_t indentStep = 2;

/// Returns the text with each line indented by its place in the tree, and without blanks at the ends of lines. Tokens,
/// comments, line ends and the spaces inside a line stay as they are. The tree must have no errors.
std::string format(const Source& source, const SyntaxTree& tree);

/// The indent that `format` would give the last line if those above had to stay as they are. The tree may have errors.
/// Nothing if no token starts that line.
std::optional<int> indentOfLastLine(const Source& source, const SyntaxTree& tree);

} // namespace mshell::m
