#include "interpreter/basic/assist/shape.h"

#include <algorithm>

namespace mshell::basic {
namespace {

Ink inkOfWord(Word word) {
    const Keyword& keyword = keywordOf(word);
    if (word == Word::Rem) {
        return Ink::Comment;
    }
    if (keyword.kind == Keyword::Kind::Function) {
        return Ink::Function;
    }
    return isNameCharacter(keyword.name.front()) ? Ink::Keyword : Ink::Operator;
}

Ink inkOf(std::span<const Token> tokens, std::size_t index, std::string_view line) {
    const Token& token = tokens[index];
    switch (token.kind) {
    case Token::Kind::Word:
        return inkOfWord(token.word);
    case Token::Kind::Number:
        return index == 0 || namesLine(tokens, index) ? Ink::Module : Ink::Constant;
    case Token::Kind::String:
        return Ink::String;
    case Token::Kind::Rest:
        return tokens[index - 1].is(Word::Rem) ? Ink::Comment : Ink::String;
    case Token::Kind::Invalid:
        // Every string lacks its end while it is typed.
        return line[token.span.begin] == '"' ? Ink::String : Ink::Fault;
    case Token::Kind::Name:
        break;
    }
    return Ink::Plain;
}

void markEscapes(std::string_view line, Span string, LineScan& scan) {
    for (std::uint32_t at = string.begin; at + 1 < string.end; ++at) {
        if (line[at] == '\\') {
            const std::uint32_t start = at++;
            while (at + 1 < string.end && isUtf8Continuation(line[at + 1])) {
                ++at;
            }
            scan.stretches.push_back({{start, at + 1}, Ink::Escape});
        }
    }
}

/// Those of the line that the offset is in.
std::vector<Token> tokensAround(std::string_view text, std::size_t offset) {
    const std::size_t begin = text.substr(0, offset).find_last_of("\r\n") + 1;
    return lexLine(text.substr(begin, text.find_first_of("\r\n", begin) - begin), static_cast<std::uint32_t>(begin));
}

std::vector<Span> bracketsWith(std::span<const Token> tokens, std::size_t index) {
    std::vector<std::size_t> open;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].is(Word::OpenBracket)) {
            open.push_back(at);
        } else if (tokens[at].is(Word::CloseBracket) && !open.empty()) {
            if (at == index || open.back() == index) {
                return {tokens[open.back()].span, tokens[at].span};
            }
            open.pop_back();
        }
    }
    return {};
}

/// The nearest NEXT below a FOR, or FOR above a NEXT, that has the same variable.
std::vector<Span> loopEndsWith(std::string_view text, const Token& end, const std::string& variable) {
    const bool isFor = end.is(Word::For);
    std::vector<Span> ends;
    for (std::size_t line = isFor ? end.span.begin : 0; line < (isFor ? text.size() : end.span.end);
         line = std::min(text.find_first_of("\r\n", line), text.size()) + 1) {
        const std::vector<Token> tokens = tokensAround(text, line);
        for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
            const Span span = tokens[at].span;
            if (!tokens[at].is(isFor ? Word::Next : Word::For) || tokens[at + 1].text != variable) {
                continue;
            }
            if (isFor && span.begin > end.span.begin) {
                return {end.span, span};
            }
            if (!isFor && span.begin < end.span.begin) {
                ends = {span, end.span};
            }
        }
    }
    return ends;
}

} // namespace

LineScan scanLine(std::string_view line, int state) {
    constexpr int deepest = 511;
    const std::vector<Token> tokens = lexLine(line);
    LineScan scan{{}, state, state};
    bool isConditional = false;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const Token& token = tokens[index];
        scan.stretches.push_back({token.span, inkOf(tokens, index, line)});
        if (token.kind == Token::Kind::String) {
            markEscapes(line, token.span, scan);
        }
        // A NEXT after THEN ends a pass early, and not the loop's text.
        isConditional = isConditional || token.is(Word::Then);
        if (!isConditional && (token.is(Word::For) || token.is(Word::Next))) {
            scan.state = std::clamp(scan.state + (token.is(Word::For) ? 1 : -1), 0, deepest);
        }
    }
    scan.depthAtEnd = scan.state;
    return scan;
}

std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) {
    const std::vector<Token> tokens = tokensAround(text, offset);
    // What starts at the offset goes before what ends there.
    for (std::size_t index = tokens.size(); index-- > 0;) {
        const Token& token = tokens[index];
        if (offset < token.span.begin || offset > token.span.end) {
            continue;
        }
        if (token.is(Word::OpenBracket) || token.is(Word::CloseBracket)) {
            return bracketsWith(tokens, index);
        }
        if ((token.is(Word::For) || token.is(Word::Next)) && index + 1 < tokens.size()) {
            return loopEndsWith(text, token, tokens[index + 1].text);
        }
    }
    return {};
}

bool namesLine(std::span<const Token> tokens, std::size_t index) {
    using enum Word;
    if (index == 0 || tokens[index].kind != Token::Kind::Number) {
        return false;
    }
    const bool standsAlone = index + 1 == tokens.size() || tokens[index + 1].is(Colon);
    return standsAlone && std::ranges::any_of(std::array{Goto, Gosub, Then, Trap, Restore},
                                              [&](Word word) { return tokens[index - 1].is(word); });
}

} // namespace mshell::basic
