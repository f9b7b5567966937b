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

/// An operation's opcodes, by where the operands are. Not all have the form whose first operand is a static.
struct Forms {
    Op registers;
    Op staticSecond;
    std::optional<Op> staticFirst;
};

Forms arithmeticForms(TokenKind kind) {
    switch (kind) {
    case Plus:
        return {Op::Add, Op::AddRS, Op::AddSR};
    case Minus:
        return {Op::Subtract, Op::SubtractRS, Op::SubtractSR};
    case Star:
        return {Op::Multiply, Op::MultiplyRS, Op::MultiplySR};
    case Slash:
        return {Op::Divide, Op::DivideRS, Op::DivideSR};
    case Percent:
        return {Op::Remainder, Op::RemainderRS, Op::RemainderSR};
    case Ampersand:
        return {Op::BitAnd, Op::BitAndRS};
    case Bar:
        return {Op::BitOr, Op::BitOrRS};
    case Caret:
        return {Op::BitXor, Op::BitXorRS};
    case Shl:
        return {Op::ShiftLeft, Op::ShiftLeftRS};
    default:
        return {Op::ShiftRight, Op::ShiftRightRS};
    }
}

/// `>` and `>=` use those of `<` and `<=`, with the operands swapped.
Forms jumpForms(TokenKind kind, bool when) {
    if (kind == Equal || kind == NotEqual) {
        return when == (kind == Equal) ? Forms{Op::JumpIfEqual, Op::JumpIfEqualRS}
                                       : Forms{Op::JumpUnlessEqual, Op::JumpUnlessEqualRS};
    }
    if (kind == Less || kind == Greater) {
        return when ? Forms{Op::JumpIfLess, Op::JumpIfLessRS, Op::JumpIfLessSR}
                    : Forms{Op::JumpUnlessLess, Op::JumpUnlessLessRS, Op::JumpUnlessLessSR};
    }
    return when ? Forms{Op::JumpIfLessOrEqual, Op::JumpIfLessOrEqualRS, Op::JumpIfLessOrEqualSR}
                : Forms{Op::JumpUnlessLessOrEqual, Op::JumpUnlessLessOrEqualRS, Op::JumpUnlessLessOrEqualSR};
}

bool needsFirstInRegister(const Forms& forms, Operand left, Operand right) {
    return left.isStatic && (right.isStatic || !forms.staticFirst);
}

Op opFor(const Forms& forms, Operand left, Operand right) {
    if (left.isStatic) {
        return *forms.staticFirst;
    }
    return right.isStatic ? forms.staticSecond : forms.registers;
}

bool isLogic(TokenKind kind) {
    return kind == And || kind == Or;
}

bool isComparison(TokenKind kind) {
    return kind >= Equal && kind <= GreaterOrEqual;
}

bool isSwapped(TokenKind kind) {
    return kind == Greater || kind == GreaterOrEqual;
}

template <class T>
const T* constantOf(const Expression& expression) {
    const auto* constant = expression.as<expression::Constant>();
    return constant != nullptr ? std::get_if<T>(&constant->value) : nullptr;
}

/// How many operands from `first` on one Join can add to what stands before them, given that the first sum is a string.
/// A call ends the run, since it could change an array whose text has not been taken yet.
std::size_t joinableCount(const expression::Chain& chain, std::size_t first) {
    std::size_t count = 1;
    while (first + count < chain.operands.size() && count + 1 < mostJoined &&
           chain.operators[first + count - 1].kind == Plus && chain.operands[first + count].calls == Calls::Nothing) {
        ++count;
    }
    return count;
}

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

void ExpressionGenerator::generate(const Expression& expression, const expression::Chain& chain, int target) {
    if (isComparison(chain.operators.front().kind)) {
        comparison(chain, target);
    } else if (!isLogic(chain.operators.front().kind)) {
        arithmeticChain(chain, target);
    } else {
        Label isFalse;
        Label done;
        branchOnLogic(chain, false, isFalse);
        move(expression.span, constant(true), target);
        code_.emitJump(expression.span, {Op::Jump}, done);
        code_.place(isFalse);
        move(expression.span, constant(false), target);
        code_.place(done);
    }
}

void ExpressionGenerator::comparison(const expression::Chain& chain, int target) {
    const auto [kind, span] = chain.operators.front();
    int left = inRegister(chain.operands[0], chain.operands[1].calls);
    int right = inRegister(chain.operands[1]);
    if (isSwapped(kind)) {
        std::swap(left, right);
    }
    if (kind == Equal || kind == NotEqual) {
        code_.emit(span, {Op::Equal, kind == NotEqual, target, left, right});
    } else {
        code_.emit(span, {kind == Less || kind == Greater ? Op::Less : Op::LessOrEqual, 0, target, left, right});
    }
}

void ExpressionGenerator::arithmeticChain(const expression::Chain& chain, int target) {
    const int partial = code_.top();
    Operand left = operand(chain.operands[0], chain.operands[1].calls);
    bool isString = constantOf<std::u16string>(chain.operands[0]) != nullptr;
    for (std::size_t next = 1; next < chain.operands.size();) {
        const Operator op = chain.operators[next - 1];
        isString = op.kind == Plus && (isString || constantOf<std::u16string>(chain.operands[next]) != nullptr);
        const std::size_t count = isString ? joinableCount(chain, next) : 1;
        const int result = next + count == chain.operands.size() ? target : partial;
        if (count == 1) {
            arithmetic(op, left, operand(chain.operands[next]), result);
        } else {
            code_.releaseFrom(partial);
            pushCopy(op.span, left);
            const auto joined = static_cast<std::uint16_t>(1 + pushAll(std::span(chain.operands).subspan(next, count)));
            code_.emit(op.span, {Op::Join, joined, result, partial});
        }
        next += count;
        code_.releaseFrom(partial);
        left = {code_.takeRegister()};
    }
}

void ExpressionGenerator::arithmetic(Operator op, Operand left, Operand right, int target) {
    const FunctionBuilder::Scope scope(code_);
    const Forms forms = arithmeticForms(op.kind);
    if (needsFirstInRegister(forms, left, right)) {
        left = {pushCopy(op.span, left)};
    }
    code_.emit(op.span, {opFor(forms, left, right), 0, target, left.place, right.place});
}

void ExpressionGenerator::compareAndJump(Operator op, Operand left, Operand right, bool when, Label& target) {
    const FunctionBuilder::Scope scope(code_);
    if (isSwapped(op.kind)) {
        std::swap(left, right);
    }
    const Forms forms = jumpForms(op.kind, when);
    if (needsFirstInRegister(forms, left, right)) {
        left = {pushCopy(op.span, left)};
    }
    code_.emitJump(op.span, {opFor(forms, left, right), 0, left.place, right.place}, target);
}

void ExpressionGenerator::branch(const Expression& condition, bool when, Label& target) {
    const FunctionBuilder::Scope scope(code_);
    const auto* chain = condition.as<expression::Chain>();
    const auto* unary = condition.as<expression::Unary>();
    if (const auto* truth = constantOf<bool>(condition)) {
        if (*truth == when) {
            code_.emitJump(condition.span, {Op::Jump}, target);
        }
    } else if (unary && unary->op.kind == Not) {
        branch(*unary->operand, !when, target);
    } else if (chain && isLogic(chain->operators.front().kind)) {
        branchOnLogic(*chain, when, target);
    } else if (chain && isComparison(chain->operators.front().kind)) {
        const Operand left = operand(chain->operands[0], chain->operands[1].calls);
        compareAndJump(chain->operators.front(), left, operand(chain->operands[1]), when, target);
    } else {
        code_.emitJump(condition.span, {when ? Op::JumpIfTrue : Op::JumpIfFalse, 0, inRegister(condition)}, target);
    }
}

void ExpressionGenerator::branchOnLogic(const expression::Chain& chain, bool when, Label& target) {
    const bool decisive = chain.operators.front().kind == Or;
    Label decidedOtherwise;
    for (const Expression& operand : std::span(chain.operands).first(chain.operands.size() - 1)) {
        branch(operand, decisive, decisive == when ? target : decidedOtherwise);
    }
    branch(chain.operands.back(), when, target);
    code_.place(decidedOtherwise);
}

} // namespace mshell::m
