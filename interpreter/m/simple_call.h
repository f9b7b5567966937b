#pragma once

#include "interpreter/m/module.h"

// The shell's way to call a function without brackets, commas or quotes: `dir *.m/r`.
namespace mshell::m {

/// The function's name at the start of a line, if that line is a simple call by what `script` has declared so far.
std::optional<Reference> simpleCalleeIn(std::string_view line, const Module& script, const Module& builtins);

/// The module in which a shell finds this name, or null.
const Module* ownerIn(const Module& script, const Reference& reference);

struct SimpleCall {
    struct Option {
        Name letter;
        Expression value;
    };

    std::vector<Expression> arguments;
    std::vector<Option> options;
};

/// Reads what follows the callee, from `offset` to the end of the source.
SimpleCall parseSimpleCall(const Source& source, std::uint32_t offset, ErrorList& errors);

/// How a simple call must spell this text.
std::string simpleSpellingOf(const std::string& text);

} // namespace mshell::m
