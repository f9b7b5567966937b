#include "interpreter/basic/expression_generator.h"

#include "interpreter/basic/expression_parser.h"
#include "interpreter/basic/support.h"
#include "interpreter/vm/operations.h"

namespace mshell::basic {
namespace {

using Scope = FunctionBuilder::Scope;

bool isText(ValueType type) {
    return type == ValueType::String;
}

/// Whether a value that has one type also has the other.
bool needsNoConversion(ValueType from, ValueType to) {
    const bool takesWrapped = to == ValueType::Number || to == ValueType::Any;
    return from == to || (takesWrapped && from != ValueType::Float && (to == ValueType::Any || !isText(from)));
}

/// For integers and for floats.
std::pair<Op, Op> instructionsOf(Word word) {
    switch (word) {
    case Word::Plus:
        return {Op::AddInt32, Op::Add};
    case Word::Minus:
        return {Op::SubtractInt32, Op::Subtract};
    case Word::Times:
        return {Op::MultiplyInt32, Op::Multiply};
    default:
        return {Op::DivideInt32, Op::Divide};
    }
}

bool givesTruth(const Expression& expression) {
    return expression.isComparison() || expression.is(Word::Not) || expression.is(Word::And) || expression.is(Word::Or);
}

} // namespace

std::optional<int> ExpressionGenerator::readyValue(const Expression& expression, ValueType wanted) {
    if (expression.kind == Expression::Kind::Number && wanted == ValueType::Integer) {
        return code_.number(operations::saturatedInt32(expression.number));
    }
    if (expression.kind == Expression::Kind::Number && wanted == ValueType::Float) {
        return code_.number(static_cast<float>(expression.number));
    }
    if (!needsNoConversion(expression.type, wanted)) {
        return std::nullopt;
    }
    if (expression.kind == Expression::Kind::Number) {
        return code_.number(expression.number);
    }
    if (expression.kind == Expression::Kind::Text) {
        return code_.text(expression.text);
    }
    return isInRegister(expression) ? std::optional(variableOf(expression).slot) : std::nullopt;
}

int ExpressionGenerator::value(const Expression& expression, ValueType wanted) {
    if (const std::optional<int> ready = readyValue(expression, wanted)) {
        return *ready;
    }
    const int target = code_.takeRegister();
    valueInto(target, expression, wanted);
    return target;
}

void ExpressionGenerator::valueInto(int target, const Expression& expression, ValueType wanted) {
    const Scope scope(code_);
    if (const std::optional<int> ready = readyValue(expression, wanted)) {
        code_.move(expression.span, target, *ready);
    } else if (needsNoConversion(expression.type, wanted)) {
        compute(target, expression);
    } else {
        convert(expression.span, target, value(expression, expression.type), expression.type, wanted);
    }
}

void ExpressionGenerator::convert(Span span, int target, int source, ValueType from, ValueType to) {
    if (needsNoConversion(from, to)) {
        code_.move(span, target, source);
    } else if (isText(from)) {
        code_.fail(span, Fault::Value, "this is a string where a number is needed; VAL converts it");
    } else if (isText(to)) {
        code_.fail(span, Fault::Value, "this is a number where a string is needed; STR$ converts it");
    } else if (to == ValueType::Number || to == ValueType::Any) {
        code_.emit(span, {Op::NewArray, 1, target, source});
    } else {
        if (from == ValueType::Number) {
            code_.call(span, code_.top(), support::unwrap, {source});
            source = code_.top();
        }
        code_.emit(span, {to == ValueType::Integer ? Op::ToInt32 : Op::ToSingle, 0, target, source});
    }
}

int ExpressionGenerator::text(const Expression& expression) {
    if (isText(expression.type)) {
        return value(expression, ValueType::String);
    }
    const int target = code_.takeRegister();
    valueInto(target, expression, ValueType::Number);
    code_.callFrom(expression.span, target, keywordOf(Word::Str).name, target);
    return target;
}

void ExpressionGenerator::compute(int target, const Expression& expression) {
    if (expression.isTarget()) {
        load(target, expression);
    } else {
        operation(target, expression);
    }
}

void ExpressionGenerator::load(int target, const Expression& variable) {
    const int slot = variableOf(variable).slot;
    if (variable.kind == Expression::Kind::Variable) {
        code_.emit(variable.span, {Op::GetElement, 0, target, slot, 0});
    } else {
        code_.emit(variable.span, {Op::GetIndexed, 0, target, slot, value(variable.operands[0], ValueType::Integer)});
    }
}

void ExpressionGenerator::assign(const Expression& target, const Expression& source) {
    const Scope scope(code_);
    if (isInRegister(target)) {
        valueInto(variableOf(target).slot, source, target.type);
    } else {
        store(target, value(source, target.type), target.type);
    }
}

void ExpressionGenerator::store(const Expression& target, int source, ValueType type) {
    const Scope scope(code_);
    const int slot = variableOf(target).slot;
    if (isInRegister(target)) {
        convert(target.span, slot, source, type, target.type);
        return;
    }
    const int converted = type == target.type ? source : code_.takeRegister();
    convert(target.span, converted, source, type, target.type);
    if (target.kind == Expression::Kind::Variable) {
        code_.emit(target.span, {Op::SetElement, 0, slot, 0, converted});
    } else {
        code_.emit(target.span, {Op::SetIndexed, 0, slot, value(target.operands[0], ValueType::Integer), converted});
    }
}

void ExpressionGenerator::operation(int target, const Expression& expression) {
    switch (expression.word) {
    case Word::Plus:
    case Word::Minus:
    case Word::Negate:
    case Word::Times:
    case Word::Divide:
        return arithmetic(target, expression);
    case Word::Power: {
        const int first = code_.top();
        for (const Expression& operand : expression.operands) {
            valueInto(code_.takeRegister(), operand, ValueType::Float);
        }
        return code_.callFrom(expression.span, target, keywordOf(Word::Power).name, first);
    }
    case Word::Mod:
        return binary(Op::Remainder, target, expression, ValueType::Integer);
    case Word::BitAnd:
        return binary(Op::BitAnd, target, expression, ValueType::Integer);
    case Word::BitOr:
        return binary(Op::BitOr, target, expression, ValueType::Integer);
    case Word::BitXor:
        return binary(Op::BitXor, target, expression, ValueType::Integer);
    case Word::And:
    case Word::Or:
        return logic(target, expression);
    case Word::EditForm:
        return editForm(target, expression);
    default:
        return givesTruth(expression) ? truthInto(target, expression) : call(target, expression);
    }
}

void ExpressionGenerator::binary(Op op, int target, const Expression& expression, ValueType type) {
    const int left = value(expression.operands[0], type);
    code_.emit(expression.span, {op, 0, target, left, value(expression.operands[1], type)});
}

void ExpressionGenerator::arithmetic(int target, const Expression& expression) {
    const Span span = expression.span;
    const ValueType type = expression.type;
    // A product with -1 is the negative for every type, and wraps as that does.
    const bool isNegation = expression.is(Word::Negate);
    const Word word = isNegation ? Word::Times : expression.word;
    const int left = value(expression.operands.front(), type);
    const int right = isNegation ? code_.number(-1) : value(expression.operands.back(), type);
    const auto [forIntegers, forFloats] = instructionsOf(word);
    if (type == ValueType::Number) {
        code_.call(span, target, support::calculate, {code_.number(static_cast<int>(word)), left, right});
    } else if (type != ValueType::Float) {
        code_.emit(span, {isText(type) ? Op::Add : forIntegers, 0, target, left, right});
    } else {
        if (word == Word::Divide && expression.operands.back().number == 0) {
            Label divides;
            code_.emitJump(span, {Op::JumpUnlessEqual, 0, right, code_.number(0)}, divides);
            code_.emit(span, {Op::ThrowError, 0, static_cast<int>(Error::ErrDivideByZero), code_.text("")});
            code_.place(divides);
        }
        code_.emit(span, {forFloats, 0, target, left, right});
        code_.emit(span, {Op::ToSingle, 0, target, target});
    }
}

void ExpressionGenerator::truthInto(int target, const Expression& condition) {
    Label isFalse;
    Label done;
    jumpIf(condition, false, isFalse);
    code_.move(condition.span, target, code_.number(1));
    code_.emitJump(condition.span, {Op::Jump}, done);
    code_.place(isFalse);
    code_.move(condition.span, target, code_.number(0));
    code_.place(done);
}

void ExpressionGenerator::logic(int target, const Expression& expression) {
    const int first = code_.top();
    for (const Expression& operand : expression.operands) {
        if (givesTruth(operand)) {
            valueInto(code_.takeRegister(), operand, ValueType::Integer);
        } else {
            truthInto(code_.takeRegister(), operand);
        }
    }
    code_.emit(expression.span, {expression.is(Word::And) ? Op::BitAnd : Op::BitOr, 0, target, first, first + 1});
}

void ExpressionGenerator::jumpIf(const Expression& condition, bool truth, Label& target) {
    const Scope scope(code_);
    if (condition.is(Word::Not)) {
        jumpIf(condition.operands[0], !truth, target);
    } else if (condition.isComparison()) {
        compare(condition, truth, target);
    } else {
        const int number = value(condition, ValueType::Integer);
        code_.emitJump(condition.span, {truth ? Op::JumpUnlessEqual : Op::JumpIfEqual, 0, number, code_.number(0)},
                       target);
    }
}

void ExpressionGenerator::compare(const Expression& comparison, bool truth, Label& target) {
    const ValueType leftType = comparison.operands[0].type;
    const ValueType type = isText(leftType) ? leftType : commonNumberType(leftType, comparison.operands[1].type);
    const auto plainValue = [&](const Expression& operand) {
        const int held = value(operand, type);
        if (type != ValueType::Number) {
            return held;
        }
        const int plain = code_.takeRegister();
        code_.call(operand.span, plain, support::unwrap, {held});
        return plain;
    };
    int left = plainValue(comparison.operands[0]);
    int right = plainValue(comparison.operands[1]);
    const Word word = comparison.word;
    if (word == Word::Greater || word == Word::GreaterOrEqual) {
        std::swap(left, right);
    }
    Op op = truth == (word == Word::Equal) ? Op::JumpIfEqual : Op::JumpUnlessEqual;
    if (word == Word::Less || word == Word::Greater) {
        op = truth ? Op::JumpIfLess : Op::JumpUnlessLess;
    } else if (word == Word::LessOrEqual || word == Word::GreaterOrEqual) {
        op = truth ? Op::JumpIfLessOrEqual : Op::JumpUnlessLessOrEqual;
    }
    code_.emitJump(comparison.span, {op, 0, left, right}, target);
}

void ExpressionGenerator::call(int target, const Expression& expression) {
    const Keyword& keyword = keywordOf(expression.word);
    const int first = pushArguments(keyword, expression.operands);
    if (keyword.result == ValueType::Number && expression.type == ValueType::Float) {
        code_.callFrom(expression.span, first, keyword.name, first);
        code_.emit(expression.span, {Op::GetElement, 0, target, first, 0});
    } else if (isText(expression.type) && !isText(keyword.result)) {
        code_.callFrom(expression.span, first, keyword.name, first);
        code_.call(expression.span, target, keywordOf(Word::Str).name, {first});
    } else {
        code_.callFrom(expression.span, target, keyword.name, first);
    }
}

void ExpressionGenerator::editForm(int target, const Expression& expression) {
    const Span span = expression.span;
    const Keyword& keyword = keywordOf(Word::EditForm);
    const int edited = pushArguments(keyword, expression.operands);
    code_.callFrom(span, edited, keyword.name, edited);
    Label cancelled;
    Label done;
    code_.emitJump(span, {Op::JumpIfEqual, 0, edited, code_.constant({})}, cancelled);
    if (isText(expression.type)) {
        code_.move(span, target, edited);
    } else {
        if (const Expression& variable = expression.operands[editedArgument];
            variable.isTarget() && isText(variable.type)) {
            store(variable, edited, ValueType::String);
        }
        code_.emit(span, {Op::Length, 0, target, edited});
    }
    code_.emitJump(span, {Op::Jump}, done);
    code_.place(cancelled);
    code_.move(span, target, isText(expression.type) ? code_.text("") : code_.number(-1));
    code_.place(done);
}

int ExpressionGenerator::pushArguments(const Keyword& keyword, std::span<const Expression> arguments) {
    const Form& form = *keyword.formFor(arguments.size());
    const int first = code_.top();
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        const Expression& argument = arguments[index];
        const Parameter& parameter = form.at(index);
        if (parameter.passing == Parameter::Passing::Dummy) {
            const Scope scope(code_);
            value(argument, ValueType::Any);
        } else if (parameter.passing == Parameter::Passing::Array) {
            pushArray(argument, parameter.type);
        } else if (isText(parameter.type) && !isText(argument.type)) {
            code_.takeRegister();
            code_.fail(argument.span, Fault::StringExpected, "it is written " + usageOf(keyword));
        } else if (parameter.passing != Parameter::Passing::Target) {
            valueInto(code_.takeRegister(), argument, parameter.type);
        }
    }
    return first;
}

void ExpressionGenerator::pushArray(const Expression& argument, ValueType type) {
    const int target = code_.takeRegister();
    if (argument.kind == Expression::Kind::Variable && argument.type == type && variableOf(argument).isArray) {
        code_.move(argument.span, target, variableOf(argument).slot);
    } else {
        code_.fail(argument.span, isText(type) ? Fault::StringArrayExpected : Fault::IntegerArrayExpected,
                   "the name of an array belongs here, with no brackets");
    }
}

} // namespace mshell::basic
