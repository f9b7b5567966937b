#pragma once

#include "interpreter/m/error_list.h"
#include "interpreter/m/syntax.h"

namespace mshell::m {

constexpr std::size_t maxNameLength = 64;
constexpr std::size_t maxStringLiteralLength = 256;
/// Blocks, brackets and indices, counted together.
constexpr int maxNesting = 500;

/// The parser's view of a source: tokens without comments, with some look-ahead. It reports faulty tokens as it meets
/// them. After a syntax error it is lost, and reports no more until the parser has found its footing again.
class TokenStream {
public:
    /// Thrown when parsing cannot go on.
    struct GiveUp {};

    /// Counts levels of nesting during its life.
    class Nesting {
    public:
        explicit Nesting(TokenStream& tokens, int levels = 1) : tokens_(tokens), depth_(tokens.depth_) {
            deepen(levels);
        }
        ~Nesting() { tokens_.depth_ = depth_; }
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        void deepen(int levels);

    private:
        TokenStream& tokens_;
        int depth_;
    };

    TokenStream(const Source& source, ErrorList& errors);

    const Source& source() const { return source_; }
    const Token& current() const { return current_; }
    const Token& following() const { return following_; }
    /// The token after the following one.
    Token afterFollowing() const;
    const Token& previous() const { return previous_; }
    std::string_view text(const Token& token) const { return source_.text(token.span); }
    bool at(TokenKind kind) const { return current_.kind == kind; }
    bool atWord(std::string_view word) const { return at(TokenKind::Name) && text(current_) == word; }
    /// Whether the token stands at the very start of a line.
    bool isAtMargin(const Token& token) const {
        return token.startsLine && source_.positionOf(token.span.begin).column == 1;
    }
    /// From `first` to the last token taken.
    Span since(Span first) const { return {first.begin, std::max(first.begin, previous_.span.end)}; }

    Token advance();
    /// Takes the first half of `--`, which between two operands is a minus and a sign.
    Token splitMinusMinus();
    bool accept(TokenKind kind);
    bool expect(TokenKind kind, std::string note = {});
    /// The text is empty if there is none.
    Name expectName(std::string_view what);

    /// A mistake that parsing can go on from.
    void report(Span span, std::string message, std::string note = {});
    /// Reports that `what` should come next, and is lost.
    void failExpecting(std::string_view what, std::string note = {});
    void fail(Span span, std::string message, std::string note = {});
    bool isLost() const { return isLost_; }
    void recover() { isLost_ = false; }

private:
    Token read();
    void reportFault(const Token& token);

    const Source& source_;
    ErrorList& errors_;
    Lexer lexer_;
    Token previous_;
    Token current_;
    Token following_;
    bool isLost_ = false;
    int depth_ = 0;
};

} // namespace mshell::m
