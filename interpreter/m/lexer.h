#pragma once

#include "interpreter/vm/source.h"

namespace mshell::m {

enum class TokenKind : std::uint8_t {
    EndOfFile,
    Name,
    Number,
    String,
    Comment,
    // Faults
    UnclosedString,
    UnclosedComment,
    BadNumber,
    BadCharacter,
    // Reserved words, from And to While
    And,
    As,
    Break,
    By,
    Case,
    Catch,
    Const,
    Do,
    Else,
    Elsif,
    End,
    False,
    For,
    Forward,
    Function,
    If,
    In,
    Not,
    Null,
    Or,
    Return,
    Shl,
    Shr,
    Then,
    Throw,
    To,
    True,
    Try,
    Until,
    Use,
    While,
    // Punctuation
    LeftParen,
    RightParen,
    LeftBracket,
    RightBracket,
    Comma,
    Colon,
    Semicolon,
    Dot,
    DotDot,
    Plus,
    Minus,
    Star,
    Slash,
    Percent,
    Ampersand,
    Bar,
    Caret,
    Tilde,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    PlusEqual,
    MinusEqual,
    PlusPlus,
    MinusMinus,
};

struct Token {
    TokenKind kind = TokenKind::EndOfFile;
    Span span;
    bool startsLine = false;
    /// Spelled as another language would, like `!=`. The kind is that of m's own spelling.
    bool isForeign = false;
};

inline bool isReservedWord(TokenKind kind) {
    return kind >= TokenKind::And && kind <= TokenKind::While;
}

/// How m writes a reserved word or a punctuation mark.
std::string_view spellingOf(TokenKind kind);

/// Cuts UTF-8 text into tokens, comments included. It never fails: what is wrong becomes a token of its own kind.
/// An editor can start it at any line, given the depth of the comments that are open there.
class Lexer {
public:
    explicit Lexer(std::string_view text, int commentDepth = 0) : text_(text), commentDepth_(commentDepth) {}

    Token next();
    int commentDepth() const { return commentDepth_; }

private:
    TokenKind scan(Token& token);
    TokenKind scanBlockComment();
    TokenKind scanString();
    TokenKind scanPunctuation(Token& token);
    void skipWhile(bool (*belongs)(char));
    std::string_view rest() const { return text_.substr(offset_); }

    std::string_view text_;
    std::uint32_t offset_ = 0;
    int commentDepth_;
};

} // namespace mshell::m
