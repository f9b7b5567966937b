#include "interpreter/m/expression_parser.h"

#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"

namespace mshell::m {
namespace {

using enum TokenKind;

constexpr int comparisonPrecedence = 3;

/// 0 for what is no binary operator.
int precedenceOf(TokenKind kind) {
    switch (kind) {
    case Or:
        return 1;
    case And:
        return 2;
    case Equal:
    case NotEqual:
    case Less:
    case LessOrEqual:
    case Greater:
    case GreaterOrEqual:
        return comparisonPrecedence;
    case Plus:
    case Minus:
    case MinusMinus:
    case Bar:
    case Caret:
        return 4;
    case Star:
    case Slash:
    case Percent:
    case Ampersand:
    case Shl:
    case Shr:
        return 5;
    default:
        return 0;
    }
}

bool isUnaryOperator(TokenKind kind) {
    return kind == Minus || kind == Tilde || kind == Not;
}

/// Nothing if a `\u` lacks its four digits.
std::optional<std::u16string> unescape(std::u16string_view written) {
    constexpr std::u16string_view letters = u"fnrt";
    constexpr std::u16string_view meanings = u"\f\n\r\t";
    constexpr std::size_t hexDigits = 4;
    std::u16string text;
    for (std::size_t offset = 0; offset < written.size(); ++offset) {
        if (written[offset] != u'\\') {
            text += written[offset];
        } else if (written[++offset] != u'u') {
            const std::size_t special = letters.find(written[offset]);
            text += special == std::u16string_view::npos ? written[offset] : meanings[special];
        } else {
            const std::string digits = toUtf8(written.substr(offset + 1, hexDigits));
            const auto unit = parseHexDigits(digits);
            if (!unit || digits.size() != hexDigits) {
                return std::nullopt;
            }
            text += static_cast<char16_t>(*unit);
            offset += hexDigits;
        }
    }
    return text;
}

ExpressionPointer boxed(Expression expression) {
    return std::make_unique<Expression>(std::move(expression));
}

} // namespace

bool ExpressionParser::atReference() const {
    return tokens_.at(TokenKind::Name) || tokens_.at(Dot) || tokens_.at(DotDot);
}

bool ExpressionParser::atExpression() const {
    const TokenKind kind = tokens_.current().kind;
    return atReference() || isUnaryOperator(kind) || kind == Number || kind == TokenKind::String || kind == True ||
           kind == False || kind == Null || kind == Ampersand || kind == LeftParen || kind == LeftBracket;
}

bool ExpressionParser::atIs() const {
    const Token& next = tokens_.following();
    if (!tokens_.atWord("is") || (tokens_.current().startsLine && (next.startsLine || next.kind != TokenKind::Name))) {
        return false;
    }
    return next.kind == TokenKind::Name || next.kind == DotDot ||
           (next.kind == Dot && next.span.begin > tokens_.current().span.end);
}

/// In m 1.17, a dot after a whole expression begins the next statement, like `.cls()`.
bool ExpressionParser::atMember() const {
    return tokens_.at(Dot) &&
           (tokens_.previous().span.end == tokens_.current().span.begin || tokens_.following().kind == LeftParen ||
            (hasClasses_ && !tokens_.isAtMargin(tokens_.current())));
}

int ExpressionParser::precedence() const {
    return atIs() ? comparisonPrecedence : precedenceOf(tokens_.current().kind);
}

Expression ExpressionParser::expression() {
    return chain(factor(), 1);
}

Expression ExpressionParser::continueFrom(Expression first) {
    return chain(std::move(first), 1);
}

std::vector<Expression> ExpressionParser::list() {
    std::vector<Expression> expressions;
    do {
        expressions.push_back(expression());
    } while (tokens_.accept(Comma));
    if (expressions.size() > Arity::unlimited) {
        tokens_.report(expressions.front().span,
                       "a list may have at most " + std::to_string(Arity::unlimited) + " expressions");
    }
    return expressions;
}

Expression ExpressionParser::chain(Expression first, int lowestPrecedence) {
    for (TokenStream::Nesting nesting(tokens_, 0); precedence() >= lowestPrecedence;) {
        if (atIs()) {
            nesting.deepen(1);
            first = instanceTest(std::move(first));
            continue;
        }
        const int level = precedence();
        const Span start = first.span;
        expression::Chain chained;
        chained.operands.push_back(std::move(first));
        while (precedenceOf(tokens_.current().kind) == level) {
            const Token op = tokens_.at(MinusMinus) ? tokens_.splitMinusMinus() : tokens_.advance();
            if (level > comparisonPrecedence && tokens_.at(Equal)) {
                tokens_.fail(op.span.to(tokens_.current().span),
                             "m has no " + code(std::string(tokens_.text(op)) + "="),
                             "write it out, as in " + code("x=x" + std::string(tokens_.text(op)) + "y"));
            }
            chained.operators.push_back({op.kind, op.span});
            chained.operands.push_back(chain(factor(), level + 1));
            if (level == comparisonPrecedence) {
                reportChainedComparison();
            }
        }
        first = {tokens_.since(start), std::move(chained)};
    }
    return first;
}

Expression ExpressionParser::instanceTest(Expression value) {
    const Span start = value.span;
    tokens_.advance();
    expression::Is test{boxed(std::move(value)), className()};
    reportChainedComparison();
    return {tokens_.since(start), std::move(test)};
}

void ExpressionParser::reportChainedComparison() {
    if (precedence() == comparisonPrecedence) {
        tokens_.report(tokens_.current().span, "comparisons cannot be chained",
                       "join them with `and`, as in `a<b and b<c`");
    }
}

Expression ExpressionParser::factor() {
    if (!isUnaryOperator(tokens_.current().kind)) {
        return operand();
    }
    const Token op = tokens_.advance();
    if (isUnaryOperator(tokens_.current().kind)) {
        tokens_.fail(tokens_.current().span, "an operand can have only one unary operator",
                     "put the second one in parentheses, as in `-(-x)`");
    }
    ExpressionPointer inner = boxed(operand());
    return {tokens_.since(op.span), expression::Unary{{op.kind, op.span}, std::move(inner)}};
}

Expression ExpressionParser::operand() {
    if (atReference()) {
        return designator();
    }
    const Token first = tokens_.current();
    Expression result{first.span};
    if (tokens_.accept(Number)) {
        result.node = expression::Constant{parseNumberLiteral(tokens_.text(first)).value()};
    } else if (tokens_.accept(True) || tokens_.accept(False)) {
        result.node = expression::Constant{first.kind == True};
    } else if (tokens_.accept(Null)) {
        result.node = expression::Constant{};
    } else if (tokens_.accept(Ampersand)) {
        result.node = expression::FunctionLiteral{reference()};
    } else if (tokens_.at(TokenKind::String)) {
        result = stringLiteral();
    } else if (tokens_.at(LeftBracket)) {
        result = arrayLiteral();
    } else if (tokens_.at(LeftParen)) {
        const TokenStream::Nesting nesting(tokens_);
        tokens_.advance();
        result = expression();
        close(first, RightParen);
    } else {
        tokens_.failExpecting("a value");
        return result;
    }
    result.span = tokens_.since(first.span);
    if (tokens_.at(LeftBracket)) {
        tokens_.fail(tokens_.current().span, "only variables and calls can be indexed",
                     tokens_.current().startsLine ? "if a new statement starts here, end the one before with `;`"
                                                  : "assign the value to a variable first");
    } else if (first.kind != Number && tokens_.at(Dot) && tokens_.current().span.begin == result.span.end) {
        tokens_.fail(tokens_.current().span, "only variables and calls have members",
                     "assign the value to a variable first");
    }
    return result;
}

Expression ExpressionParser::stringLiteral() {
    const Token token = tokens_.advance();
    const auto text = unescape(toUtf16(tokens_.source().text({token.span.begin + 1, token.span.end - 1})));
    if (!text) {
        tokens_.report(token.span, "`\\u` needs four hexadecimal digits", "write `\\\\` for a backslash");
    } else if (text->size() > maxStringLiteralLength) {
        tokens_.report(token.span,
                       "a string literal may have at most " + std::to_string(maxStringLiteralLength) + " characters",
                       "join shorter ones with `+`");
    }
    return {token.span, expression::Constant{text.value_or(u"")}};
}

Expression ExpressionParser::arrayLiteral() {
    const TokenStream::Nesting nesting(tokens_);
    const Token opener = tokens_.advance();
    expression::ArrayLiteral literal;
    while (!tokens_.at(RightBracket)) {
        Expression first = expression();
        if (tokens_.accept(Colon)) {
            literal.keys.push_back(boxed(std::move(first)));
            literal.values.push_back(expression());
        } else {
            literal.keys.emplace_back();
            literal.values.push_back(std::move(first));
        }
        if (!tokens_.accept(Comma)) {
            break;
        }
    }
    close(opener, RightBracket);
    return {tokens_.since(opener.span), std::move(literal)};
}

std::unique_ptr<Reference> ExpressionParser::reference() {
    auto reference = std::make_unique<Reference>();
    const Span start = tokens_.current().span;
    const Token& following = tokens_.following();
    // A dot at the very start of a line begins the next statement, like `.cls()`.
    const bool hasModule = tokens_.at(TokenKind::Name) && following.kind == Dot && !tokens_.isAtMargin(following) &&
                           tokens_.afterFollowing().kind != LeftParen;
    if (tokens_.accept(DotDot)) {
        reference->prefix = Reference::Prefix::Own;
    } else if (tokens_.accept(Dot)) {
        reference->prefix = Reference::Prefix::Main;
        if (tokens_.at(Number)) {
            tokens_.fail(start.to(tokens_.current().span), "a number must start with a digit",
                         "write " + code("0." + std::string(tokens_.text(tokens_.current()))));
        }
    } else if (hasModule) {
        reference->prefix = Reference::Prefix::Module;
        reference->module = tokens_.expectName("a module");
        tokens_.advance();
    }
    reference->name = tokens_.expectName("a name");
    reference->span = tokens_.since(start);
    return reference;
}

ClassName ExpressionParser::className() {
    hasClasses_ = true;
    // A function's body may follow its result type, and may begin like `.cls()`.
    const Token& following = tokens_.following();
    if (tokens_.at(Dot) || tokens_.at(DotDot) ||
        (following.kind == Dot && following.span.begin == tokens_.current().span.end)) {
        return reference();
    }
    const m::Name name = tokens_.expectName("the name of a class");
    return std::make_unique<Reference>(Reference{.span = name.span, .name = name});
}

ClassName ExpressionParser::optionalType() {
    return tokens_.accept(Colon) ? className() : nullptr;
}

std::vector<Expression> ExpressionParser::arguments() {
    const TokenStream::Nesting nesting(tokens_);
    const Token opener = tokens_.advance();
    std::vector<Expression> values = tokens_.at(RightParen) ? std::vector<Expression>() : list();
    close(opener, RightParen);
    return values;
}

Expression ExpressionParser::member(Expression object) {
    const Span start = object.span;
    expression::Member access{boxed(std::move(object)), std::make_unique<Reference>()};
    tokens_.advance();
    if (const Token opener = tokens_.current(); tokens_.accept(LeftParen)) {
        access.name->className = className();
        close(opener, RightParen);
    }
    access.name->name = tokens_.expectName("the name of a field or a method");
    access.name->span = access.name->name.span;
    if (tokens_.at(LeftParen)) {
        access.arguments = arguments();
    }
    return {tokens_.since(start), std::move(access)};
}

Expression ExpressionParser::designator() {
    std::unique_ptr<Reference> named = reference();
    const Span start = named->span;
    Expression result{start};
    if (named->name.text.empty()) {
        return result;
    }
    if (tokens_.at(LeftParen)) {
        expression::Call call{std::move(named), arguments()};
        result = {tokens_.since(start), std::move(call)};
    } else {
        result.node = expression::Variable{std::move(named)};
    }
    for (TokenStream::Nesting nesting(tokens_, 0); tokens_.at(LeftBracket) || atMember();) {
        nesting.deepen(1);
        if (tokens_.at(Dot)) {
            result = member(std::move(result));
            continue;
        }
        const Token opener = tokens_.advance();
        expression::Index index{boxed(std::move(result)), boxed(expression())};
        close(opener, RightBracket);
        result = {tokens_.since(start), std::move(index)};
    }
    if (tokens_.at(LeftParen)) {
        tokens_.fail(tokens_.current().span, "only a name can be called",
                     tokens_.current().startsLine ? "if a new statement starts here, end the one before with `;`"
                                                  : "assign the function reference to a variable first");
    }
    return result;
}

void ExpressionParser::close(const Token& opener, TokenKind closer) {
    if (!tokens_.accept(closer)) {
        const int line = tokens_.source().lineOf(opener.span.begin);
        tokens_.expect(closer,
                       "the " + code(tokens_.text(opener)) + " on line " + std::to_string(line) + " is still open");
    }
}

} // namespace mshell::m
