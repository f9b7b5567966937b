#pragma once

#include "interpreter/basic/keywords.h"
#include "interpreter/vm/source.h"

#include <set>

namespace mshell::basic {

struct Token {
    enum class Kind : std::uint8_t {
        /// A keyword or a sign.
        Word,
        Name,
        Number,
        String,
        /// What follows REM or DATA.
        Rest,
        Invalid,
    };

    Kind kind = Kind::Invalid;
    Span span;
    /// A name in upper case, the content of a string, the digits of a number, or what is wrong.
    std::string text;
    /// Of those that are spelled alike it is the one that is meant here, though only the parser can tell for `=`.
    Word word = Word::Stop;

    bool is(Word wanted) const { return kind == Kind::Word && word == wanted; }
};

using NameSet = std::set<std::string, std::less<>>;

/// Splits one line, which begins at `offset` in its source. A word that later editions added is a keyword only where
/// one can stand, and not if it is among the names of the program's `arrays`.
std::vector<Token> lexLine(std::string_view line, std::uint32_t offset = 0, const NameSet& arrays = {});

/// The same for an expression that stands alone.
std::vector<Token> lexExpression(std::string_view text, const NameSet& arrays);

/// The index of the bracket that closes the one at `open`, or the number of tokens.
std::size_t closerOf(std::span<const Token> tokens, std::size_t open);

bool isNameCharacter(char character);
/// Without the blanks and control characters at its ends.
std::string_view trimmed(std::string_view text);
std::string upperCase(std::string_view ascii);
/// As a literal, with its quotes.
std::string stringLiteral(std::string_view content);

} // namespace mshell::basic
