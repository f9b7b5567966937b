#pragma once

#include "interpreter/basic/lexer.h"
#include "interpreter/vm/assistance.h"

// What the tokens alone tell about a listing.
namespace mshell::basic {

/// The state is the number of open FOR loops.
LineScan scanLine(std::string_view line, int state);
/// The bracket, FOR or NEXT at the offset and its partner, or nothing.
std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset);
/// Whether the token is a number that names a line by itself, as in `GOTO 10`.
bool namesLine(std::span<const Token> tokens, std::size_t index);

} // namespace mshell::basic
