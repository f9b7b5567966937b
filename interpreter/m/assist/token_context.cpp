#include "interpreter/m/assist/token_context.h"

namespace mshell::m {
namespace {

using enum TokenKind;

bool isWord(TokenKind kind) {
    return kind == TokenKind::Name || isReservedWord(kind);
}

bool isOperatorWord(TokenKind kind) {
    return kind == And || kind == Or || kind == Not || kind == Shl || kind == Shr;
}

bool isValueWord(TokenKind kind) {
    return kind == True || kind == False || kind == Null;
}

/// Whether a letter typed right behind the token would become part of it.
bool isOpenEnded(TokenKind kind, std::string_view text) {
    return kind == UnclosedString || kind == UnclosedComment || kind == Number || kind == BadNumber ||
           (kind == Comment && !text.starts_with("/*"));
}

} // namespace

TokenContext::TokenContext(const Source& source, std::uint32_t start, std::uint32_t offset)
    : source_(source), offset_(offset) {
    Lexer lexer(source.text().substr(start));
    const auto next = [&] {
        Token token = lexer.next();
        token.span = {token.span.begin + start, token.span.end + start};
        return token;
    };
    Token token = next();
    for (; token.kind != EndOfFile && token.span.begin < offset + (isWord(token.kind) ? 1 : 0); token = next()) {
        const bool isInside = offset < token.span.end && !isWord(token.kind);
        admitsWord_ = !isInside && !(offset == token.span.end && isOpenEnded(token.kind, source.text(token.span)));
        if (token.kind != Comment) {
            tokens_.push_back(token);
        }
    }
    following_ = token.kind == Dot && token.startsLine ? EndOfFile : token.kind;
    const bool touches = !tokens_.empty() && isWord(tokens_.back().kind) && tokens_.back().span.end >= offset;
    word_ = static_cast<int>(tokens_.size()) - (touches ? 1 : 0);
}

TokenKind TokenContext::kindOf(int index) const {
    return index >= 0 && index < std::ssize(tokens_) ? tokens_[index].kind : EndOfFile;
}

Span TokenContext::spanOf(int index) const {
    return index >= 0 && index < std::ssize(tokens_) ? tokens_[index].span : Span{offset_, offset_};
}

Reference::Prefix TokenContext::prefixOf(int index) const {
    if (kindOf(index - 1) != Dot) {
        return kindOf(index - 1) == DotDot ? Reference::Prefix::Own : Reference::Prefix::None;
    }
    const bool hasModule =
        kindOf(index - 2) == TokenKind::Name && textOf(index - 2) != "print" && !tokens_[index - 1].startsLine;
    return hasModule ? Reference::Prefix::Module : Reference::Prefix::Main;
}

bool TokenContext::isInUse(int index) const {
    while (true) {
        index -= kindOf(index - 1) == Try ? 2 : 1;
        if ((kindOf(index) != Comma && kindOf(index) != As) || kindOf(index - 1) != TokenKind::Name) {
            return kindOf(index) == Use;
        }
        --index;
    }
}

bool TokenContext::declares(int index) const {
    const TokenKind before = kindOf(index - 1);
    if (before == LeftParen || before == Comma) {
        int commas = 0;
        return kindOf(openBracket(index, commas) - 2) == TokenKind::Function;
    }
    return before == TokenKind::Function || before == As || before == For || before == Catch || before == Const;
}

bool TokenContext::endsOperand(int index) const {
    const TokenKind kind = kindOf(index);
    return (kind == TokenKind::Name && textOf(index) != "print") || kind == Number || kind == TokenKind::String ||
           kind == RightParen || kind == RightBracket || kind == PlusPlus || kind == MinusMinus || isValueWord(kind);
}

bool TokenContext::isOperand(int index) const {
    const TokenKind before = kindOf(index - 1);
    if (isReservedWord(before)) {
        return isOperatorWord(before) || before == If || before == Elsif || before == While || before == Until ||
               before == Case || before == In || before == To || before == Throw;
    }
    return before >= LeftParen && before != Semicolon && before != Colon && !endsOperand(index - 1);
}

bool TokenContext::namesFunction(int index) const {
    const Reference::Prefix prefix = prefixOf(index);
    index -= prefix == Reference::Prefix::None ? 1 : prefix == Reference::Prefix::Module ? 3 : 2;
    return kindOf(index) == TokenKind::Function || (kindOf(index) == Ampersand && !endsOperand(index - 1));
}

int TokenContext::openBracket(int index, int& commas) const {
    commas = 0;
    for (int closed = 0; --index >= 0;) {
        const TokenKind kind = kindOf(index);
        if (kind == Semicolon || (isReservedWord(kind) && !isOperatorWord(kind) && !isValueWord(kind))) {
            break;
        }
        closed += kind == RightParen || kind == RightBracket ? 1 : kind == LeftParen || kind == LeftBracket ? -1 : 0;
        if (closed < 0) {
            return index;
        }
        commas += kind == Comma && closed == 0 ? 1 : 0;
    }
    return -1;
}

std::optional<TokenContext::Call> TokenContext::openCall() const {
    int commas = 0;
    for (int bracket = openBracket(word_, commas); bracket >= 0; bracket = openBracket(bracket, commas)) {
        if (kindOf(bracket) == LeftParen && kindOf(bracket - 1) == TokenKind::Name) {
            return kindOf(bracket - 2) == TokenKind::Function ? std::nullopt : std::optional(Call{bracket - 1, commas});
        }
    }
    return std::nullopt;
}

} // namespace mshell::m
