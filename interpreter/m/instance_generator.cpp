#include "interpreter/library/named_fields.h"
#include "interpreter/m/expression_generator.h"
#include "interpreter/runtime/unicode.h"

// The part of ExpressionGenerator that deals with instances and types.
namespace mshell::m {
namespace {

/// A method's first parameter.
constexpr int thisRegister = 0;

bool isChecked(ClassType type) {
    return type != nullptr && type != unavailableClass();
}

bool needsCheck(const Expression& value, ClassType type) {
    const auto* constant = value.as<expression::Constant>();
    return isChecked(type) && (value.type == nullptr || !value.type->isKindOf(type)) &&
           (constant == nullptr || constant->value != Literal());
}

ClassType castOf(const expression::Member& member) {
    return member.name->className ? member.name->className->type : nullptr;
}

} // namespace

void ExpressionGenerator::check(Span span, int value, ClassType type) {
    if (isChecked(type)) {
        code_.emit(span, {Op::CheckInstance, 0, value, value, type->id.index});
    }
}

void ExpressionGenerator::into(const Expression& expression, ClassType type, int target) {
    if (needsCheck(expression, type)) {
        const FunctionBuilder::Scope scope(code_);
        code_.emit(expression.span, {Op::CheckInstance, 0, target, inRegister(expression), type->id.index});
    } else {
        into(expression, target);
    }
}

int ExpressionGenerator::inRegister(const Expression& expression, ClassType type) {
    const int value = inRegister(expression);
    check(expression.span, value, needsCheck(expression, type) ? type : nullptr);
    return value;
}

int ExpressionGenerator::receiverFor(const Reference& variable) {
    const std::optional<Operand> place = placeOf(variable.variable);
    return place && variable.type == nullptr ? place->place : code_.takeRegister();
}

void ExpressionGenerator::pass(int receiver, const Reference& variable) {
    check(variable.span, receiver, variable.type);
    if (const std::optional<Operand> place = placeOf(variable.variable)) {
        move(variable.span, {receiver}, place->place);
    } else {
        write(field(variable.span, variable, thisRegister), receiver);
    }
}

void ExpressionGenerator::fetch(const Reference& variable, int receiver) {
    if (const std::optional<Operand> place = placeOf(variable.variable)) {
        move(variable.span, *place, receiver);
    } else {
        read(field(variable.span, variable, thisRegister), receiver);
    }
}

bool ExpressionGenerator::throwsIfUnavailable(Span span, const Reference* name) {
    const auto* missing = name != nullptr ? std::get_if<binding::Unavailable>(&name->variable) : nullptr;
    if (missing != nullptr) {
        throwError(span, Error::ExcNotAvailable, missing->reason);
    }
    return missing != nullptr;
}

Element ExpressionGenerator::field(Span span, const Reference& name, int instance) {
    if (const auto* known = std::get_if<binding::Field>(&name.variable)) {
        return {span, instance, Element::Kind::Field, known->position};
    }
    if (throwsIfUnavailable(span, &name)) {
        return {span, instance, Element::Kind::Field};
    }
    return {span, instance, Element::Kind::NamedField, program_.constant(StaticValue(toUtf16(name.name.text)))};
}

Element ExpressionGenerator::field(const Expression& access, Calls later) {
    const auto* member = access.as<expression::Member>();
    if (member == nullptr) {
        return field(access.span, *access.as<expression::Variable>()->reference, thisRegister);
    }
    const int instance = inRegister(*member->object, later);
    check(member->object->span, instance, needsCheck(*member->object, castOf(*member)) ? castOf(*member) : nullptr);
    throwsIfUnavailable(access.span, member->name->className.get());
    return field(access.span, *member->name, instance);
}

void ExpressionGenerator::accessByName(const Element& element, std::optional<int> value, int target) {
    const FunctionBuilder::Scope scope(code_);
    const int first = pushCopy(element.span, {element.array});
    pushCopy(element.span, ofStatic(element.index));
    if (value) {
        pushCopy(element.span, {*value});
    }
    const FunctionId access = program_.nativeFunction(namedFieldAccess(), {"field"});
    code_.emit(element.span,
               {Op::CallNative, static_cast<std::uint16_t>(code_.top() - first), target, first, access.index});
}

void ExpressionGenerator::generate(const Expression& expression, const expression::Member& member, int target) {
    const auto* method = std::get_if<binding::Method>(&member.name->variable);
    const int first = code_.top();
    if (!member.arguments) {
        read(field(expression, Calls::Nothing), target);
    } else if (method == nullptr) {
        read(field(expression, Calls::Nothing), first);
        code_.releaseFrom(first);
        code_.takeRegister();
        code_.emit(expression.span, {Op::CallValue, pushAll(*member.arguments), target, first + 1, first});
    } else {
        into(*member.object, castOf(member), first);
        code_.takeRegister();
        const auto count = static_cast<std::uint16_t>(1 + pushAll(*member.arguments));
        if (const std::optional<FunctionId> inherited = member.name->function) {
            code_.emit(expression.span, {Op::Call, 0, target, first, program_.function(*inherited).entryFor(count)});
        } else {
            code_.emit(expression.span, {Op::CallMethod, count, target, first, method->position});
        }
    }
}

void ExpressionGenerator::generate(const Expression& expression, const expression::New& creation, int target) {
    const Reference& type = *creation.className;
    const int instance = type.function ? code_.takeRegister() : target;
    code_.emit(expression.span, {Op::NewInstance, 0, instance, 0, type.type->id.index});
    if (type.function) {
        // `init` cannot change its `this`, so the instance is still there when the result has gone above it.
        const int entry = program_.function(*type.function).entryFor(1 + pushAll(creation.arguments));
        code_.emit(expression.span, {Op::Call, 0, instance + 1, instance, entry});
        move(expression.span, {instance}, target);
    }
}

void ExpressionGenerator::generate(const Expression& expression, const expression::Is& test, int target) {
    const int value = inRegister(*test.value);
    if (!throwsIfUnavailable(expression.span, test.className.get())) {
        code_.emit(expression.span, {Op::IsInstance, 0, target, value, test.className->type->id.index});
    }
}

} // namespace mshell::m
