#pragma once

#include "interpreter/m/syntax.h"

namespace mshell::m {

/// What stands before a place in the text, read from the tokens, since the tree of a half-typed statement cannot be
/// trusted. Tokens are named by their index, and one past the last stands for a word that is yet to be typed.
class TokenContext {
public:
    struct Call {
        int name;
        int argument;
    };

    /// Reads the tokens from `start` on that begin before `offset`, and a word that begins right there.
    TokenContext(const Source& source, std::uint32_t start, std::uint32_t offset);

    /// False in a comment, a string or a number.
    bool admitsWord() const { return admitsWord_; }
    /// The word that touches the offset, which may be an empty one.
    int word() const { return word_; }
    Span spanOf(int index) const;
    std::string_view textOf(int index) const { return source_.text(spanOf(index)); }

    Reference::Prefix prefixOf(int index) const;
    /// The last token of what stands before the dot in `a.word`, `a().word` or `a[0].word`. Otherwise -1.
    int objectOf(int index) const;
    /// The name of the class in `a.(Class)word`. Otherwise -1.
    int castOf(int index) const;
    /// The name that is called with the arguments that end at this token. Otherwise -1.
    int calleeOf(int index) const;
    /// Whether it stands in a type or a cast, or after `is`.
    bool namesClass(int index) const;
    /// Whether it names a module or an alias in a `use`.
    bool isInUse(int index) const;
    /// Whether a new name is made up there: that of a class, a function, a parameter, an alias, or a variable of
    /// `for` or `catch`.
    bool declares(int index) const;
    bool isOperand(int index) const;
    /// Whether it follows the `&` that makes a reference, or `function`.
    bool namesFunction(int index) const;
    /// The token after the word.
    TokenKind following() const { return following_; }
    std::optional<Call> openCall() const;

private:
    TokenKind kindOf(int index) const;
    bool endsOperand(int index) const;
    /// The token before a name and its prefix.
    int beforePrefix(int index) const;
    bool opensParameters(int bracket) const;
    /// As against that of a key, a `case` or an option.
    bool isColonOfType(int index) const;
    /// The innermost bracket that is open before a token, or -1. `commas` counts those right inside it.
    int openBracket(int index, int& commas) const;

    const Source& source_;
    std::uint32_t offset_;
    std::vector<Token> tokens_;
    int word_ = 0;
    TokenKind following_ = TokenKind::EndOfFile;
    bool admitsWord_ = true;
};

} // namespace mshell::m
