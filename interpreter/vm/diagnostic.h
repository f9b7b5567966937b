#pragma once

#include "interpreter/vm/source.h"

namespace mshell {

struct StackEntry {
    /// Empty for a module's main code.
    std::string function;
    Location location;
    /// How often the same call stands in a row.
    std::size_t repeats = 1;
};

enum class Severity : std::uint8_t { Error, Warning };

/// A fault in a script, found by a compiler or by running it.
struct Diagnostic {
    Location location;
    std::string message;
    /// The cause or the remedy, if one is known.
    std::string note;
    /// For an uncaught exception, innermost first.
    std::vector<StackEntry> stack;
    Severity severity = Severity::Error;
};

/// `FILE:LINE:COLUMN: error: MESSAGE` or `warning:`, then the source line with a caret, the note and the stack.
std::string render(const Diagnostic& diagnostic);

} // namespace mshell
