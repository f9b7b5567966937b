#include "interpreter/m/simple_call.h"

#include "interpreter/m/expression_parser.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"

#include <algorithm>

namespace mshell::m {
namespace {

using enum TokenKind;

bool isSpace(char character) {
    return static_cast<unsigned char>(character) <= ' ';
}

bool isQuote(char character) {
    return character == '"' || character == '\'';
}

bool hasVariable(const Module& module, std::string_view name) {
    return module.globals.contains(name) || (module.native != nullptr && module.native->findConstant(name) != nullptr);
}

bool hasFunction(const Module& module, std::string_view name) {
    return module.functions.contains(name) ||
           (module.native != nullptr && module.native->findFunction(name) != nullptr);
}

bool continuesOrdinaryStatement(TokenKind kind) {
    return kind == LeftParen || kind == LeftBracket || kind == Equal || kind == PlusEqual || kind == MinusEqual ||
           kind == PlusPlus || kind == MinusMinus || kind == Colon;
}

/// Leaves `next` at the token after it.
std::optional<Reference> leadingReference(std::string_view line, Token& next) {
    Lexer lexer(line);
    const auto nameOf = [line](const Token& token) {
        return m::Name{line.substr(token.span.begin, token.span.end - token.span.begin), token.span};
    };
    Token token = lexer.next();
    Reference reference{token.span};
    if (token.kind == Dot || token.kind == DotDot) {
        reference.prefix = token.kind == Dot ? Reference::Prefix::Main : Reference::Prefix::Own;
        token = lexer.next();
    }
    if (token.kind != TokenKind::Name) {
        return std::nullopt;
    }
    next = lexer.next();
    if (reference.prefix == Reference::Prefix::None && next.kind == Dot && next.span.begin == token.span.end) {
        if (const Token member = lexer.next(); member.kind == TokenKind::Name) {
            reference.prefix = Reference::Prefix::Module;
            reference.module = nameOf(token);
            token = member;
            next = lexer.next();
        }
    }
    reference.name = nameOf(token);
    reference.span.end = token.span.end;
    return reference;
}

/// Why this cannot stand as a word without quotes, or nothing.
std::string objectionTo(std::string_view word) {
    const Token first = Lexer(word).next();
    if (word.front() == ',' || word.back() == ',') {
        return "a simple call has no commas between its arguments";
    }
    if (first.kind == Number || first.kind == BadNumber) {
        return code(word) + " starts with a digit, but is no number";
    }
    return isReservedWord(first.kind) && first.span.end == word.size() ? code(word) + " is a reserved word" : "";
}

class SimpleCallParser {
public:
    SimpleCallParser(const Source& source, std::uint32_t offset, ErrorList& errors)
        : text_(source.text()), offset_(offset), errors_(errors) {}

    SimpleCall parse() {
        SimpleCall call;
        for (skipSpaces(); !isAtEnd() && errors_.isEmpty(); skipSpaces()) {
            if (rest().front() == '/') {
                call.options.push_back(option());
            } else if (isAtSemicolon()) {
                endWithSemicolon();
            } else {
                call.arguments.push_back(parameter());
            }
        }
        return call;
    }

private:
    std::string_view rest() const { return text_.substr(offset_); }
    Span since(std::uint32_t begin) const { return {begin, offset_}; }
    bool isAtEnd() const { return rest().empty() || rest().starts_with("//"); }
    bool isAtSemicolon() const { return rest().starts_with(';') && (rest().size() == 1 || isSpace(rest()[1])); }
    bool isAtWordEnd() const {
        return rest().empty() || isSpace(rest().front()) || rest().front() == '/' || isAtSemicolon();
    }

    void skipSpaces() {
        while (!rest().empty() && isSpace(rest().front())) {
            ++offset_;
        }
    }

    void skipWord() {
        while (!isAtWordEnd()) {
            ++offset_;
        }
    }

    void endWithSemicolon() {
        const std::uint32_t begin = offset_++;
        skipSpaces();
        if (!isAtEnd()) {
            errors_.add({begin, begin + 1}, "a simple call stands alone on its line",
                        "among other statements, write it with brackets");
        }
    }

    SimpleCall::Option option() {
        const std::uint32_t begin = offset_++;
        while (!isAtWordEnd() && rest().front() != '=') {
            ++offset_;
        }
        const m::Name letter{text_.substr(begin + 1, offset_ - begin - 1), since(begin)};
        if (letter.text.size() != 1) {
            errors_.add(letter.span, "an option is `/` and one letter or digit", "in a path, write `\\` or use quotes");
        }
        if (!rest().starts_with('=')) {
            return {letter, {letter.span, expression::Constant{true}}};
        }
        ++offset_;
        if (isAtWordEnd()) {
            errors_.add(since(begin), "expected a word or a number right after `=`");
            return {letter};
        }
        return {letter, parameter()};
    }

    Expression parameter() {
        if (isQuote(rest().front())) {
            return stringLiteral();
        }
        const std::uint32_t begin = offset_;
        skipWord();
        const std::string_view word = text_.substr(begin, offset_ - begin);
        const bool isNegative = word.starts_with('-');
        if (const auto number = parseNumberLiteral(word.substr(isNegative ? 1 : 0))) {
            return {since(begin), expression::Constant{isNegative ? -*number : *number}};
        }
        if (std::string objection = objectionTo(word); !objection.empty()) {
            errors_.add(since(begin), std::move(objection), "if it is meant as text, put it in quotes");
        }
        return {since(begin), expression::Constant{toUtf16(word)}};
    }

    /// The ordinary parser gets the literal alone, since it would stumble over what follows.
    Expression stringLiteral() {
        const std::uint32_t begin = offset_;
        offset_ += Lexer(rest()).next().span.end;
        const auto literal = std::make_shared<Source>("", std::string(text_.substr(begin, offset_ - begin)));
        ErrorList faults(literal);
        TokenStream tokens(*literal, faults);
        Expression value = ExpressionParser(tokens).expression();
        value.span = since(begin);
        std::vector<Diagnostic> found;
        faults.appendTo(found);
        for (const Diagnostic& fault : found) {
            errors_.add(value.span, fault.message, fault.note);
        }
        return value;
    }

    std::string_view text_;
    std::uint32_t offset_;
    ErrorList& errors_;
};

} // namespace

const Module* ownerIn(const Module& script, const Reference& reference) {
    if (reference.prefix != Reference::Prefix::Module) {
        return &script;
    }
    const auto used = script.used.find(lowerCase(reference.module.text));
    return used == script.used.end() ? nullptr : used->second.module;
}

std::optional<Reference> simpleCalleeIn(std::string_view line, const Module& script, const Module& builtins) {
    Token next;
    std::optional<Reference> callee = leadingReference(line, next);
    if (!callee || continuesOrdinaryStatement(next.kind) ||
        (callee->prefix == Reference::Prefix::None && callee->name.text == "print")) {
        return std::nullopt;
    }
    const Module* owner = ownerIn(script, *callee);
    const auto has = [&](bool (*isIn)(const Module&, std::string_view)) {
        return owner != nullptr &&
               (isIn(*owner, callee->name.text) || (owner == &script && isIn(builtins, callee->name.text)));
    };
    const bool usesClassWord =
        callee->name.text == "class" || line.substr(next.span.begin, next.span.end - next.span.begin) == "is";
    if (usesClassWord && (!has(hasFunction) || has(hasVariable))) {
        return std::nullopt;
    }
    // A variable is taken for the callee only before something that no expression could go on with.
    const bool isBeforeArgument = next.kind == TokenKind::Name || next.kind == Number ||
                                  next.kind == TokenKind::String || line.substr(next.span.begin).starts_with('\\');
    return isBeforeArgument || (has(hasFunction) && !has(hasVariable)) ? std::move(callee) : std::nullopt;
}

SimpleCall parseSimpleCall(const Source& source, std::uint32_t offset, ErrorList& errors) {
    return SimpleCallParser(source, offset, errors).parse();
}

std::string simpleSpellingOf(const std::string& text) {
    const bool isWord = !text.empty() && !isQuote(text.front()) && !text.ends_with(';') &&
                        std::ranges::none_of(text, isSpace) && objectionTo(text).empty() &&
                        !continuesOrdinaryStatement(Lexer(text).next().kind);
    if (isWord) {
        return text;
    }
    std::string quoted = "\"";
    for (const char character : text) {
        quoted += character == '\\' || character == '"' ? std::string{'\\', character} : std::string{character};
    }
    return quoted + '"';
}

} // namespace mshell::m
