#include "interpreter/m/expression_generator.h"

#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <set>
#include <utility>

namespace mshell::m {
namespace {

using enum TokenKind;

/// Longer array literals are built by appending, which needs no register for each element.
constexpr std::size_t mostElementsAtOnce = 64;

} // namespace

std::optional<Operand> ExpressionGenerator::placeOf(const Binding& variable) const {
    if (const auto* local = std::get_if<binding::Local>(&variable)) {
        return Operand{local->reg};
    }
    if (const auto* global = std::get_if<binding::Global>(&variable)) {
        return ofStatic(global->slot);
    }
    return std::nullopt;
}

std::optional<Operand> ExpressionGenerator::inPlace(const Expression& expression) {
    if (const auto* literal = expression.as<expression::Constant>()) {
        return ofStatic(program_.constant(literal->value));
    }
    if (const auto* variable = expression.as<expression::Variable>()) {
        const auto* named = std::get_if<binding::Constant>(&variable->reference->variable);
        return named != nullptr ? ofStatic(program_.constant(named->value)) : placeOf(variable->reference->variable);
    }
    if (const auto* literal = expression.as<expression::FunctionLiteral>(); literal && literal->reference->function) {
        return constant(*literal->reference->function);
    }
    if (const auto* unary = expression.as<expression::Unary>(); unary && unary->op.kind == Minus) {
        // Not for zero, whose negative would be taken for the same constant.
        if (const auto* number = constantOf<double>(*unary->operand); number && *number != 0) {
            return constant(-*number);
        }
    }
    return std::nullopt;
}

Operand ExpressionGenerator::operand(const Expression& expression, Calls later) {
    const auto* variable = expression.as<expression::Variable>();
    const bool mayChange =
        later == Calls::Script && variable && std::holds_alternative<binding::Global>(variable->reference->variable);
    const auto direct = mayChange ? std::nullopt : inPlace(expression);
    return direct ? *direct : Operand{push(expression)};
}

int ExpressionGenerator::inRegister(const Expression& expression, Calls later) {
    return inRegister(expression.span, operand(expression, later));
}

int ExpressionGenerator::inRegister(Span span, Operand operand) {
    return operand.isStatic ? pushCopy(span, operand) : operand.place;
}

int ExpressionGenerator::push(const Expression& expression) {
    // The register is taken only afterwards, so that nothing stale lies below a call inside the expression.
    into(expression, code_.top());
    return code_.takeRegister();
}

int ExpressionGenerator::pushCopy(Span span, Operand operand) {
    move(span, operand, code_.top());
    return code_.takeRegister();
}

std::uint16_t ExpressionGenerator::pushAll(std::span<const Expression> expressions) {
    for (const Expression& expression : expressions) {
        push(expression);
    }
    return static_cast<std::uint16_t>(expressions.size());
}

void ExpressionGenerator::move(Span span, Operand from, int target) {
    if (from.isStatic || from.place != target) {
        code_.emit(span, {from.isStatic ? Op::LoadStatic : Op::Move, 0, target, from.place});
    }
}

void ExpressionGenerator::throwError(Span span, Error error, const std::string& detail) {
    code_.emit(span, {Op::ThrowError, 0, static_cast<int>(error), program_.constant(StaticValue(toUtf16(detail)))});
}

void ExpressionGenerator::into(const Expression& expression, int target) {
    const FunctionBuilder::Scope scope(code_);
    if (const auto direct = inPlace(expression)) {
        move(expression.span, *direct, target);
    } else if (const auto* variable = expression.as<expression::Variable>()) {
        generate(expression, *variable->reference, target);
    } else if (const auto* function = expression.as<expression::FunctionLiteral>()) {
        generate(expression, *function->reference, target);
    } else if (const auto* call = expression.as<expression::Call>()) {
        generate(expression, *call, target);
    } else if (const auto* literal = expression.as<expression::ArrayLiteral>()) {
        generate(expression, *literal, target);
    } else if (const auto* chain = expression.as<expression::Chain>()) {
        generate(expression, *chain, target);
    } else if (const auto* member = expression.as<expression::Member>()) {
        generate(expression, *member, target);
    } else if (const auto* creation = expression.as<expression::New>()) {
        generate(expression, *creation, target);
    } else if (const auto* test = expression.as<expression::Is>()) {
        generate(expression, *test, target);
    } else if (const auto* unary = expression.as<expression::Unary>()) {
        const Op bitwiseOrLogical = unary->op.kind == Tilde ? Op::BitNot : Op::Not;
        const int value = inRegister(*unary->operand);
        code_.emit(expression.span, {unary->op.kind == Minus ? Op::Negate : bitwiseOrLogical, 0, target, value});
    } else {
        read(element(expression, Calls::Nothing), target);
    }
}

void ExpressionGenerator::discard(const Expression& expression) {
    const FunctionBuilder::Scope scope(code_);
    const auto* call = expression.as<expression::Call>();
    const mshell::Function* callee = call != nullptr ? knownCallee(*call) : nullptr;
    if (callee && callee->native && callee->native->instruction() == Op::Append && call->arguments.size() == 2) {
        const int array = inRegister(call->arguments[0], call->arguments[1].calls);
        const int value = inRegister(call->arguments[1]);
        code_.emit(expression.span, {Op::Append, 0, array, value});
    } else {
        push(expression);
    }
}

void ExpressionGenerator::generate(const Expression& expression, const Reference& reference, int target) {
    if (const auto* computed = std::get_if<binding::ComputedConstant>(&reference.variable)) {
        callNative(expression.span, computed->getter, {}, target);
    } else if (std::holds_alternative<binding::Field>(reference.variable)) {
        read(field(expression, Calls::Nothing), target);
    } else {
        throwError(expression.span, Error::ExcNotAvailable, std::get<binding::Unavailable>(reference.variable).reason);
    }
}

const mshell::Function* ExpressionGenerator::knownCallee(const expression::Call& call) {
    const bool isKnown = std::holds_alternative<std::monostate>(call.callee->variable);
    return isKnown ? &program_.function(*call.callee->function) : nullptr;
}

void ExpressionGenerator::callNative(Span span, FunctionId function, std::span<const Expression> arguments,
                                     int target) {
    const FunctionBuilder::Scope scope(code_);
    const int count = program_.function(function).native->shortcut().argumentCount;
    if (count > 0 && count == std::ssize(arguments) && function.index <= UINT16_MAX) {
        const int one = inRegister(arguments.front(), count > 1 ? arguments.back().calls : Calls::Nothing);
        const int other = count > 1 ? inRegister(arguments.back()) : one;
        code_.emit(span, {Op::CallShortcut, static_cast<std::uint16_t>(function.index), target, one, other});
        return;
    }
    const int first = code_.top();
    code_.emit(span, {Op::CallNative, pushAll(arguments), target, first, function.index});
}

void ExpressionGenerator::generate(const Expression& expression, const expression::Call& call, int target) {
    const Reference& callee = *call.callee;
    const mshell::Function* known = knownCallee(call);
    if (std::holds_alternative<binding::Unavailable>(callee.variable)) {
        generate(expression, callee, target);
    } else if (known == nullptr) {
        const int function = pushCallee(callee);
        const int first = code_.top();
        // A variable may stand in for a function that has a result type.
        const int result = expression.type != nullptr ? first : target;
        code_.emit(expression.span, {Op::CallValue, pushAll(call.arguments), result, first, function});
        check(expression.span, result, expression.type);
        move(expression.span, {result}, target);
    } else if (known->native == nullptr) {
        const int first = code_.top();
        code_.emit(expression.span, {Op::Call, 0, target, first, known->entryFor(pushAll(call.arguments))});
    } else if (known->native->instruction() == Op::Length) {
        code_.emit(expression.span, {Op::Length, 0, target, inRegister(call.arguments[0])});
    } else {
        callNative(expression.span, *callee.function, call.arguments, target);
    }
}

int ExpressionGenerator::pushCallee(const Reference& callee) {
    if (const auto* local = std::get_if<binding::Local>(&callee.variable); local != nullptr && !callee.function) {
        return local->reg;
    }
    const int chosen = code_.takeRegister();
    fetch(callee, chosen);
    if (!callee.function) {
        return chosen;
    }
    // The name is both a variable and a function. The variable wins if it holds a function.
    Label done;
    code_.emitJump(callee.span, {Op::JumpIfFunction, 0, chosen}, done);
    move(callee.span, constant(*callee.function), chosen);
    code_.place(done);
    return chosen;
}

std::optional<KeyList> ExpressionGenerator::sharedKeysOf(const expression::ArrayLiteral& literal) {
    KeyList keys;
    for (const ExpressionPointer& key : literal.keys) {
        const auto* text = key ? constantOf<std::u16string>(*key) : nullptr;
        if (text == nullptr) {
            return std::nullopt;
        }
        keys.push_back(program_.constant(StaticValue(*text)));
    }
    return std::set(keys.begin(), keys.end()).size() == keys.size() ? std::optional(keys) : std::nullopt;
}

void ExpressionGenerator::generate(const Expression& expression, const expression::ArrayLiteral& literal, int target) {
    const int first = code_.top();
    if (literal.values.size() <= mostElementsAtOnce) {
        if (std::ranges::all_of(literal.keys, [](const ExpressionPointer& key) { return !key; })) {
            code_.emit(expression.span, {Op::NewArray, pushAll(literal.values), target, first});
            return;
        }
        if (const auto keys = sharedKeysOf(literal)) {
            const int model = program_.constant(StaticValue(*keys));
            code_.emit(expression.span, {Op::NewRecord, pushAll(literal.values), target, first, model});
            return;
        }
    }
    const int array = code_.takeRegister();
    code_.emit(expression.span, {Op::NewArray, 0, array, array});
    for (std::size_t position = 0; position < literal.values.size(); ++position) {
        const FunctionBuilder::Scope scope(code_);
        const Expression& value = literal.values[position];
        if (const ExpressionPointer& key = literal.keys[position]) {
            const int keyRegister = inRegister(*key, value.calls);
            code_.emit(key->span, {Op::AppendKeyed, 0, array, keyRegister, inRegister(value)});
        } else {
            code_.emit(value.span, {Op::Append, 0, array, inRegister(value)});
        }
    }
    move(expression.span, {array}, target);
}

Element ExpressionGenerator::element(const Expression& indexing, Calls later) {
    if (indexing.as<expression::Index>() == nullptr) {
        return field(indexing, later);
    }
    const auto& [container, index] = *indexing.as<expression::Index>();
    const int array = inRegister(*container, std::max(later, index->calls));
    if (const auto* key = constantOf<std::u16string>(*index)) {
        return {indexing.span, array, Element::Kind::AtKey, program_.constant(StaticValue(*key))};
    }
    if (const auto* position = constantOf<double>(*index); position && *position <= INT32_MAX) {
        return {indexing.span, array, Element::Kind::AtPosition, static_cast<int>(*position)};
    }
    return {indexing.span, array, Element::Kind::Indexed, inRegister(*index, later)};
}

void ExpressionGenerator::read(const Element& element, int target) {
    if (element.kind == Element::Kind::NamedField) {
        accessByName(element, std::nullopt, target);
        return;
    }
    constexpr std::array ops{Op::GetIndexed, Op::GetElement, Op::GetKeyed, Op::GetField};
    code_.emit(element.span, {ops.at(static_cast<std::size_t>(element.kind)), 0, target, element.array, element.index});
}

void ExpressionGenerator::write(const Element& element, int value) {
    if (element.kind == Element::Kind::NamedField) {
        accessByName(element, value, code_.top());
        return;
    }
    constexpr std::array ops{Op::SetIndexed, Op::SetElement, Op::SetKeyed, Op::SetField};
    code_.emit(element.span, {ops.at(static_cast<std::size_t>(element.kind)), 0, element.array, element.index, value});
}

} // namespace mshell::m
