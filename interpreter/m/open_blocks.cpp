#include "interpreter/m/open_blocks.h"

#include <algorithm>
#include <utility>

namespace mshell::m {
namespace {

using enum TokenKind;

bool isWholeOperand(TokenKind kind) {
    return kind == TokenKind::Name || kind == Number || kind == TokenKind::String || kind == True || kind == False ||
           kind == Null;
}

bool isWordOperator(TokenKind kind) {
    return kind == And || kind == Or || kind == Not || kind == Shl || kind == Shr;
}

/// Whether no expression could go on with `kind` after `previous`.
bool breaksExpression(TokenKind previous, TokenKind kind) {
    if (isWholeOperand(kind)) {
        return isWholeOperand(previous) || previous == RightParen || previous == RightBracket;
    }
    return (isReservedWord(kind) && !isWordOperator(kind)) || kind == Semicolon || kind == UnclosedString ||
           kind == BadNumber || kind == BadCharacter;
}

} // namespace

void OpenBlocks::addLine(std::string_view line) {
    Lexer lexer(line, commentDepth_);
    bool followsClass = false;
    for (Token token = lexer.next(); token.kind != EndOfFile; token = lexer.next()) {
        if (token.kind == Comment || token.kind == UnclosedComment) {
            continue;
        }
        const std::string_view text = line.substr(token.span.begin, token.span.end - token.span.begin);
        // After an operand, `is` counts like any other comparison.
        const TokenKind kind = text == "is" && breaksExpression(previous_, token.kind) ? Equal : token.kind;
        blocks_ += followsClass && kind == TokenKind::Name ? 1 : 0;
        followsClass =
            text == "class" && blocks_ == 0 && (token.startsLine || previous_ < LeftParen || previous_ == Semicolon);
        countBlocks(kind);
        countBrackets(kind);
        previous_ = kind;
    }
    commentDepth_ = lexer.commentDepth();
}

void OpenBlocks::countBlocks(TokenKind kind) {
    if (kind == While || kind == For) {
        isInLoopHeader_ = true;
        ++blocks_;
    } else if (kind == Do) {
        blocks_ += std::exchange(isInLoopHeader_, false) ? 0 : 1;
    } else if (kind == If || kind == Case || kind == TokenKind::Function ||
               (kind == Try && previous_ != Use && previous_ != Comma)) {
        ++blocks_;
    } else if (kind == End || kind == Until || kind == Forward) {
        isInLoopHeader_ = false;
        blocks_ = std::max(0, blocks_ - 1);
    }
}

void OpenBlocks::countBrackets(TokenKind kind) {
    if (kind == LeftParen || kind == LeftBracket) {
        ++brackets_;
    } else if (kind == RightParen || kind == RightBracket) {
        brackets_ = std::max(0, brackets_ - 1);
    } else if (breaksExpression(previous_, kind)) {
        // A bracket was forgotten, and waiting for it would swallow all that follows.
        brackets_ = 0;
    }
}

} // namespace mshell::m
