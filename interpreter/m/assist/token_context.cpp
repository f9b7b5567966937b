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

int TokenContext::objectOf(int index) const {
    if (prefixOf(index) == Reference::Prefix::Module) {
        return index - 2;
    }
    const bool followsBracket = kindOf(index - 2) == RightParen || kindOf(index - 2) == RightBracket;
    return followsBracket && kindOf(index - 1) == Dot && spanOf(index - 2).end == spanOf(index - 1).begin ? index - 2
                                                                                                          : -1;
}

int TokenContext::castOf(int index) const {
    if (kindOf(index - 1) != RightParen || kindOf(index - 2) != TokenKind::Name) {
        return -1;
    }
    const int bracket = beforePrefix(index - 2);
    return kindOf(bracket) == LeftParen && kindOf(bracket - 1) == Dot ? index - 2 : -1;
}

int TokenContext::calleeOf(int index) const {
    int commas = 0;
    const int name = kindOf(index) == RightParen ? openBracket(index, commas) - 1 : -1;
    return kindOf(name) == TokenKind::Name ? name : -1;
}

int TokenContext::beforePrefix(int index) const {
    const Reference::Prefix prefix = prefixOf(index);
    return index - (prefix == Reference::Prefix::None ? 1 : prefix == Reference::Prefix::Module ? 3 : 2);
}

bool TokenContext::namesClass(int index) const {
    const int before = beforePrefix(index);
    if (kindOf(before) == TokenKind::Name) {
        return textOf(before) == "is" && !tokens_[before].startsLine && endsOperand(before - 1);
    }
    return (kindOf(before) == LeftParen && kindOf(before - 1) == Dot) || isColonOfType(before);
}

bool TokenContext::isColonOfType(int index) const {
    int commas = 0;
    if (kindOf(index) != Colon || kindOf(openBracket(index, commas)) == LeftBracket) {
        return false;
    }
    if (kindOf(index - 1) == RightParen) {
        return opensParameters(openBracket(index - 1, commas));
    }
    int first = index - 1;
    while (kindOf(first - 1) == Dot || kindOf(first - 1) == DotDot || kindOf(first - 1) == Comma) {
        first -= kindOf(first - 2) == In ? 1 : 2;
    }
    return kindOf(index - 1) == TokenKind::Name && kindOf(first - 1) != In && kindOf(index - 2) != Slash;
}

bool TokenContext::opensParameters(int bracket) const {
    return kindOf(bracket) == LeftParen && kindOf(beforePrefix(bracket - 1)) == TokenKind::Function;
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
        return opensParameters(openBracket(index, commas));
    }
    if (textOf(index - 1) == "class" && (index == 1 || tokens_[index - 1].startsLine)) {
        return true;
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
    index = beforePrefix(index);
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
            return opensParameters(bracket) ? std::nullopt : std::optional(Call{bracket - 1, commas});
        }
    }
    return std::nullopt;
}

} // namespace mshell::m
