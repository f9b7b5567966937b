#include "interpreter/basic/expression_parser.h"

#include "interpreter/basic/number.h"

#include <algorithm>
#include <cmath>

namespace mshell::basic {
namespace {

constexpr int strengthOfNot = 3;
constexpr int strengthOfNegate = 8;

/// How tightly a binary operator binds. 0 for any other word.
int strengthOf(Word word) {
    using enum Word;
    if ((word >= Equal && word <= GreaterOrEqual) || (word >= BitAnd && word <= BitXor)) {
        return 4;
    }
    switch (word) {
    case Or:
        return 1;
    case And:
        return 2;
    case Plus:
    case Minus:
        return 5;
    case Times:
    case Divide:
        return 6;
    case Power:
        return 7;
    default:
        return 0;
    }
}

ValueType resultOf(Word word, const std::vector<Expression>& operands) {
    using enum Word;
    switch (word) {
    case Plus:
        if (operands.front().type == ValueType::String || operands.back().type == ValueType::String) {
            return ValueType::String;
        }
        [[fallthrough]];
    case Minus:
    case Negate:
    case Times:
    case Divide:
    case Abs:
        return commonNumberType(operands.front().type, operands.back().type);
    case Power:
        return ValueType::Float;
    case EditForm:
        // With no variable to change, the text can only be the result.
        return operands[editedArgument].isTarget() ? ValueType::Integer : ValueType::String;
    default:
        return keywordOf(word).result;
    }
}

[[noreturn]] void refuseDepth(Span span) {
    throw SyntaxFault{Fault::ParenthesisNesting, span,
                      "an expression may be " + std::to_string(maxExpressionDepth) + " operations deep"};
}

Expression withOperands(Expression expression, std::vector<Expression> operands) {
    for (const Expression& operand : operands) {
        expression.depth = std::max(expression.depth, operand.depth + 1);
    }
    if (expression.depth > maxExpressionDepth) {
        refuseDepth(expression.span);
    }
    expression.operands = std::move(operands);
    return expression;
}

Expression operationOf(Word word, Span span, std::vector<Expression> operands) {
    const ValueType type = resultOf(word, operands);
    return withOperands({Expression::Kind::Operation, span, type, word}, std::move(operands));
}

/// A braced list would copy them.
template <class... Operands>
std::vector<Expression> movedTogether(Operands&&... operands) {
    std::vector<Expression> list;
    (list.push_back(std::forward<Operands>(operands)), ...);
    return list;
}

} // namespace

ValueType commonNumberType(ValueType left, ValueType right) {
    for (const ValueType type : {ValueType::Float, ValueType::Number}) {
        if (left == type || right == type) {
            return type;
        }
    }
    return ValueType::Integer;
}

std::string usageOf(const Keyword& keyword) {
    const bool isFunction = keyword.kind == Keyword::Kind::Function;
    std::string usage;
    for (const Form& form : keyword.forms) {
        std::string text(keyword.name);
        for (const Parameter& parameter : form.parameters) {
            text += &parameter != form.parameters.data() ? ", " : isFunction ? "(" : " ";
            text += parameter.name;
        }
        text += form.repeatsLast ? ", ..." : "";
        usage += (usage.empty() ? "" : " or ") + inBackquotes(isFunction ? text + ")" : text);
    }
    return usage;
}

bool ExpressionParser::accept(Word word) {
    const bool isThere = at(word);
    at_ += isThere ? 1 : 0;
    return isThere;
}

Token& ExpressionParser::expect(Word word, Fault fault, const std::string& detail) {
    if (!at(word)) {
        refuse(fault, detail);
    }
    return take();
}

void ExpressionParser::refuse(Fault fault, const std::string& detail) const {
    if (atEnd()) {
        const std::uint32_t end = tokens_.empty() ? 0 : tokens_.back().span.end;
        throw SyntaxFault{fault, {end, end}, detail};
    }
    throw at(Token::Kind::Invalid) ? SyntaxFault{Fault::Syntax, peek().span, peek().text}
                                   : SyntaxFault{fault, peek().span, detail};
}

Expression ExpressionParser::expression() {
    return binary(1);
}

Expression ExpressionParser::binary(int weakest) {
    if (++depth_ > maxExpressionDepth) {
        refuseDepth(tokens_[at_ - 1].span);
    }
    const std::size_t first = at_;
    Expression left = operand();
    while (at(Token::Kind::Word) && strengthOf(peek().word) >= weakest) {
        const Word word = take().word;
        Expression right = binary(strengthOf(word) + 1);
        adapt(left, right.type);
        adapt(right, left.type);
        left = operationOf(word, spanFrom(first), movedTogether(std::move(left), std::move(right)));
    }
    --depth_;
    return left;
}

Expression ExpressionParser::operand() {
    if (at(Token::Kind::Number)) {
        return number();
    }
    if (at(Token::Kind::String)) {
        const Token& token = take();
        return {.kind = Expression::Kind::Text, .span = token.span, .type = ValueType::String, .text = token.text};
    }
    if (at(Token::Kind::Name)) {
        return target();
    }
    if (accept(Word::OpenBracket)) {
        Expression inner = expression();
        closeBracket();
        return inner;
    }
    if (at(Word::Negate) || at(Word::Not)) {
        return prefixed();
    }
    const Keyword* keyword = at(Token::Kind::Word) ? &keywordOf(peek().word) : nullptr;
    if (keyword != nullptr && keyword->kind == Keyword::Kind::Function) {
        return call();
    }
    refuse(Fault::ExpressionIncomplete, keyword != nullptr && keyword->kind == Keyword::Kind::Command
                                            ? inBackquotes(keyword->name) + " is a command, and has no value"
                                            : "a value is missing here");
}

Expression ExpressionParser::number() {
    const Number number = Number::parse(peek().text).value_or(Number());
    if (!std::isfinite(number.value)) {
        refuse(Fault::Value, "a float can be at most 3.4028235E+38");
    }
    return {
        .span = take().span, .type = number.isFloat ? ValueType::Float : ValueType::Integer, .number = number.value};
}

Expression ExpressionParser::prefixed() {
    const std::size_t first = at_;
    const Word word = take().word;
    Expression inner = binary(word == Word::Not ? strengthOfNot : strengthOfNegate);
    if (word == Word::Negate && inner.kind == Expression::Kind::Number && inner.number > 0) {
        const bool isLowest = tokens_[first + 1].text == lowestIntegerDigits;
        return {.span = spanFrom(first), .type = isLowest ? ValueType::Integer : inner.type, .number = -inner.number};
    }
    return operationOf(word, spanFrom(first), movedTogether(std::move(inner)));
}

Expression ExpressionParser::target() {
    if (!at(Token::Kind::Name)) {
        const Keyword* keyword = at(Token::Kind::Word) ? &keywordOf(peek().word) : nullptr;
        refuse(Fault::LvalueExpected, keyword != nullptr && isNameCharacter(keyword->name.front())
                                          ? inBackquotes(keyword->name) + " is a keyword, and cannot be a variable"
                                          : "the name of a variable is missing here");
    }
    const std::size_t first = at_;
    const std::string& name = take().text;
    Expression variable{
        .kind = Expression::Kind::Variable, .span = spanFrom(first), .type = typeOfName(name), .text = name};
    if (!accept(Word::OpenBracket)) {
        return variable;
    }
    const std::string remedy = inBackquotes(name) + " is no function, and an array takes one index";
    if (at(Word::CloseBracket)) {
        refuse(Fault::ExpressionIncomplete, remedy);
    }
    Expression index = expression();
    if (at(Word::Comma)) {
        refuse(Fault::Syntax, remedy);
    }
    closeBracket();
    variable.kind = Expression::Kind::Element;
    variable.span = spanFrom(first);
    return withOperands(std::move(variable), movedTogether(std::move(index)));
}

void ExpressionParser::closeBracket() {
    expect(Word::CloseBracket, Fault::ParenthesisNesting, "a `(` has not been closed");
}

Expression ExpressionParser::call() {
    const std::size_t first = at_;
    const Keyword& keyword = keywordOf(take().word);
    std::vector<Expression> arguments = argumentsInBrackets(keyword);
    return operationOf(keyword.word, spanFrom(first), std::move(arguments));
}

std::vector<Expression> ExpressionParser::argumentsInBrackets(const Keyword& keyword) {
    const std::size_t first = at_ - 1;
    if (!accept(Word::OpenBracket)) {
        refuse(Fault::Syntax, "this function is written " + usageOf(keyword));
    }
    std::vector<Expression> arguments;
    for (bool hasMore = !at(Word::CloseBracket); hasMore; hasMore = accept(Word::Comma)) {
        arguments.push_back(expression());
    }
    closeBracket();
    fit(keyword, arguments, spanFrom(first));
    return arguments;
}

void ExpressionParser::fit(const Keyword& keyword, std::vector<Expression>& arguments, Span span) {
    constexpr std::size_t mostArguments = 255;
    const Form* form = arguments.size() <= mostArguments ? keyword.formFor(arguments.size()) : nullptr;
    if (form == nullptr) {
        throw SyntaxFault{Fault::ArgumentCount, span, "it is written " + usageOf(keyword)};
    }
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        adapt(arguments[index], form->at(index).type);
    }
}

void ExpressionParser::adapt(Expression& expression, ValueType wanted) {
    if (wanted != ValueType::Any && (expression.is(Word::EditForm) || expression.is(Word::MessageForm))) {
        expression.type = wanted == ValueType::String ? ValueType::String : ValueType::Integer;
    }
}

} // namespace mshell::basic
