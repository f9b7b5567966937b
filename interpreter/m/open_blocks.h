#pragma once

#include "interpreter/m/lexer.h"

namespace mshell::m {

/// Follows lines as they are typed, to tell whether a block, a bracket or a comment is still open. It counts words and
/// does not parse, so a mistake inside a block never lets the rest of that block run on its own.
class OpenBlocks {
public:
    void addLine(std::string_view line);
    bool isAnyOpen() const {
        return blocks_ > 0 || brackets_ > 0 || commentDepth_ > 0 || previous_ == TokenKind::Until;
    }

private:
    void countBlocks(TokenKind kind);
    void countBrackets(TokenKind kind);

    int blocks_ = 0;
    int brackets_ = 0;
    int commentDepth_ = 0;
    /// The next `do` belongs to a `while` or a `for`.
    bool isInLoopHeader_ = false;
    TokenKind previous_ = TokenKind::EndOfFile;
};

} // namespace mshell::m
