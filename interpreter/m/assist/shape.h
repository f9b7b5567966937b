#pragma once

#include "interpreter/vm/assistance.h"

// The colours and the nesting of m, for an editor to follow keystrokes with. None of it needs the whole file: a `text`
// may begin at any line before which nothing is open.
namespace mshell::m {

LineScan scanLine(std::string_view line, int state);

/// The bracket or block word that touches the offset, with all that belong to it, such as `if`, `then`, `else` and
/// `end`. Empty if there is none, or it is never closed.
std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset);

/// The indent that the formatter would give the last line, counted from the lines above as they stand. An empty line is
/// indented for what is likely to follow. Nothing inside a comment.
std::optional<int> indentOfLastLine(std::string_view text);
/// Whether a line's indent may have changed with the last character of `typed`, which is all of it after the indent.
bool changesIndent(std::string_view typed);

} // namespace mshell::m
