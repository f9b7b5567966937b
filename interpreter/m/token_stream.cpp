#include "interpreter/m/token_stream.h"

#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"

namespace mshell::m {
namespace {

using enum TokenKind;

std::string_view meaningOf(TokenKind kind) {
    switch (kind) {
    case NotEqual:
        return " for not equal";
    case Equal:
        return " for equal";
    default:
        return " for that";
    }
}

std::string remedyForCharacter(std::string_view character) {
    const char16_t unit = toUtf16(character).front();
    if (unit == u'{' || unit == u'}') {
        return "m has no braces: a block runs from `then` or `do` to `end`, and an array is written in `[` and `]`";
    }
    if (std::u16string_view(u"‘’‚“”„`´").find(unit) != std::u16string_view::npos) {
        return "a string needs plain quotes, \" or '";
    }
    if (unit == 0xa0 || (unit >= 0x2000 && unit <= 0x200d) || unit == 0xfeff) {
        return "it is invisible; replace it with a plain space";
    }
    return unit < 0x80 ? "" : "names may have only the letters a to z, digits and `_`";
}

std::string nameOfCharacter(std::string_view character) {
    const std::u16string units = toUtf16(character);
    const std::string digits = hexText(units.front());
    std::string escape = "\\u" + std::string(4 - digits.size(), '0') + digits;
    if (units.front() < u' ') {
        return escape;
    }
    return code(character) + (units.front() >= 0x7f && units.size() == 1 ? " (" + escape + ")" : "");
}

} // namespace

void TokenStream::Nesting::deepen(int levels) {
    tokens_.depth_ += levels;
    if (tokens_.depth_ > maxNesting) {
        tokens_.errors_.add(tokens_.current_.span, "this is nested too deeply",
                            "blocks and brackets may nest " + std::to_string(maxNesting) + " deep");
        throw GiveUp();
    }
}

TokenStream::TokenStream(const Source& source, ErrorList& errors)
    : source_(source), errors_(errors), lexer_(source.text()), following_(read()) {
    advance();
}

Token TokenStream::read() {
    bool startsLine = false;
    Token token;
    do {
        token = lexer_.next();
        startsLine = startsLine || token.startsLine;
    } while (token.kind == Comment);
    token.startsLine = startsLine;
    return token;
}

Token TokenStream::afterFollowing() const {
    Lexer ahead = lexer_;
    Token token = ahead.next();
    while (token.kind == Comment) {
        token = ahead.next();
    }
    return token;
}

Token TokenStream::advance() {
    previous_ = current_;
    current_ = following_;
    following_ = read();
    reportFault(current_);
    return previous_;
}

void TokenStream::reportFault(const Token& token) {
    constexpr std::size_t longestShown = 2 * maxNameLength;
    const std::string_view spelled = text(token).substr(0, longestShown);
    if (token.isForeign) {
        errors_.add(token.span, code(spelled) + " is not an operator of m",
                    "m writes " + code(spellingOf(token.kind)) + std::string(meaningOf(token.kind)));
    } else if (token.kind == UnclosedString) {
        const bool escapesQuote = text(token).find(std::string{'\\', spelled.front()}) != std::string_view::npos;
        errors_.add(token.span, "this string is not closed on its line",
                    escapesQuote ? "a backslash escapes the quote after it; write `\\\\` for a backslash" : "");
    } else if (token.kind == UnclosedComment) {
        errors_.add({token.span.begin, token.span.begin + 2}, "this comment is never closed",
                    "comments nest, so every `/*` inside needs its own `*/`");
    } else if (token.kind == BadNumber) {
        errors_.add(token.span, code(spelled) + " is not a number", "a name cannot start with a digit");
    } else if (token.kind == BadCharacter && errors_.accepts(token.span)) {
        errors_.add(token.span, "unexpected character " + nameOfCharacter(spelled), remedyForCharacter(spelled));
    } else if (token.kind == TokenKind::Name && text(token).size() > maxNameLength) {
        errors_.add(token.span, "a name may have at most " + std::to_string(maxNameLength) + " characters");
    }
}

Token TokenStream::splitMinusMinus() {
    previous_ = {Minus, {current_.span.begin, current_.span.begin + 1}, current_.startsLine};
    current_ = {Minus, {current_.span.begin + 1, current_.span.end}};
    return previous_;
}

bool TokenStream::accept(TokenKind kind) {
    if (!at(kind)) {
        return false;
    }
    advance();
    return true;
}

bool TokenStream::expect(TokenKind kind, std::string note) {
    if (accept(kind)) {
        return true;
    }
    failExpecting(code(spellingOf(kind)), std::move(note));
    return false;
}

m::Name TokenStream::expectName(std::string_view what) {
    if (accept(TokenKind::Name)) {
        return {text(previous_), previous_.span};
    }
    failExpecting(what, isReservedWord(current_.kind) ? code(text(current_)) + " is a reserved word" : "");
    return {{}, current_.span};
}

void TokenStream::report(Span span, std::string message, std::string note) {
    if (!isLost_) {
        errors_.add(span, std::move(message), std::move(note));
    }
    if (errors_.isFull()) {
        throw GiveUp();
    }
}

void TokenStream::failExpecting(std::string_view what, std::string note) {
    const std::string expected = "expected " + std::string(what);
    if (at(EndOfFile)) {
        fail({previous_.span.end, previous_.span.end}, expected + " before the end of the file", std::move(note));
    } else if (at(String) || at(UnclosedString) || at(UnclosedComment)) {
        fail(current_.span, expected + ", found a string", std::move(note));
    } else {
        fail(current_.span, expected + ", found " + code(text(current_).substr(0, maxNameLength)), std::move(note));
    }
}

void TokenStream::fail(Span span, std::string message, std::string note) {
    report(span, std::move(message), std::move(note));
    isLost_ = true;
}

} // namespace mshell::m
