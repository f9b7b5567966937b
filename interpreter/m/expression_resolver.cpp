#include "interpreter/m/expression_resolver.h"

#include "interpreter/m/declarer.h"
#include "interpreter/m/remedies.h"

#include <algorithm>

namespace mshell::m {
namespace {

constexpr std::string_view superName = "super";

ExpressionPointer variableNamed(const Name& name) {
    auto reference = std::make_unique<Reference>(Reference{.span = name.span, .name = name});
    return std::make_unique<Expression>(Expression{name.span, expression::Variable{std::move(reference)}});
}

/// Makes a variable or a call into that member of the variable `object`.
void makeMember(Expression& expression, const Name& object) {
    expression::Member member{variableNamed(object)};
    if (auto* call = std::get_if<expression::Call>(&expression.node)) {
        member.name = std::move(call->callee);
        member.arguments = std::move(call->arguments);
    } else {
        member.name = std::move(std::get<expression::Variable>(expression.node).reference);
    }
    member.name->span = member.name->name.span;
    member.name->prefix = Reference::Prefix::None;
    expression.node = std::move(member);
}

} // namespace

Calls ExpressionResolver::resolve(Expression& expression) {
    separateMember(expression);
    reshapeCall(expression);
    const auto [calls, type] = std::visit([this](auto& node) { return this->resolve(node); }, expression.node);
    expression.type = type;
    return expression.calls = calls;
}

Calls ExpressionResolver::resolve(std::vector<Expression>& expressions) {
    Calls calls = Calls::Nothing;
    for (Expression& expression : expressions) {
        calls = std::max(calls, resolve(expression));
    }
    return calls;
}

void ExpressionResolver::separateMember(Expression& expression) {
    const auto* call = expression.as<expression::Call>();
    const auto* variable = expression.as<expression::Variable>();
    Reference* reference = call != nullptr       ? call->callee.get()
                           : variable != nullptr ? variable->reference.get()
                                                 : nullptr;
    if (reference == nullptr || !scope_.startsWithVariable(*reference, isForDebugger_)) {
        return;
    }
    if (const ClassName type = std::move(reference->className)) {
        module_.errors.add(type->span, "a field gets its type in its class");
    }
    makeMember(expression, Name(reference->module));
}

/// Tells the calls of methods and of classes from those of functions.
void ExpressionResolver::reshapeCall(Expression& expression) {
    auto* call = std::get_if<expression::Call>(&expression.node);
    if (call == nullptr) {
        return;
    }
    Reference& callee = *call->callee;
    const ClassType self = scope_.self();
    const bool inherits = self != nullptr && (self->base != nullptr || self->isIncomplete);
    if (isMethodCall(*call) || (inherits && callee.module.text == superName)) {
        makeMember(expression,
                   {thisName, callee.prefix == Reference::Prefix::Module ? callee.module.span : callee.span});
    } else if ((callee.type = scope_.classCalledBy(callee)) != nullptr) {
        expression::New creation{std::move(call->callee), std::move(call->arguments)};
        expression.node = std::move(creation);
    }
}

bool ExpressionResolver::isMethodCall(const expression::Call& call) const {
    const ClassType self = call.callee->prefix == Reference::Prefix::None ? scope_.self() : nullptr;
    const DeclaredClass::Method* method = self != nullptr ? self->methods.find(call.callee->name.text) : nullptr;
    if (method == nullptr) {
        return false;
    }
    // A phone reads a class from the top, so there a method does not hide a function from the methods above it.
    const bool isBelow = method->owner == self && method->function.declaration.begin > call.callee->span.begin;
    return !isBelow ||
           program_.function(method->function.id).arity.accepts(static_cast<int>(call.arguments.size()) + 1) ||
           !scope_.hasFunction(*call.callee);
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::Variable& variable) {
    scope_.bindVariable(*variable.reference);
    const bool isBound = !std::holds_alternative<std::monostate>(variable.reference->variable);
    return {Calls::Nothing, isBound ? variable.reference->type : unavailableClass()};
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::FunctionLiteral& literal) {
    if (scope_.startsWithVariable(*literal.reference, false)) {
        module_.errors.add(literal.reference->span, "a method can only be called", "refer to a function that calls it");
    }
    scope_.bindFunction(*literal.reference);
    return {};
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::Call& call) {
    Reference& callee = *call.callee;
    scope_.bindCallee(callee);
    Outcome outcome{Calls::Script, callee.type == unavailableClass() ? callee.type : nullptr};
    if (callee.function) {
        outcome.type = module_.types->signatureOf(*callee.function).result;
        // A variable of the same name could hold another function, unless it is for instances.
        callee.variable = callee.type != nullptr ? Binding() : callee.variable;
    }
    if (callee.function && std::holds_alternative<std::monostate>(callee.variable)) {
        const Function& function = program_.function(*callee.function);
        checkArgumentCount(callee.span, function.name, function.arity, call.arguments.size(),
                           function.native != nullptr ? "it is " + code(function.native->signature()) : "");
        outcome.calls = function.native != nullptr ? Calls::Native : Calls::Script;
    }
    outcome.calls = std::max(outcome.calls, resolve(call.arguments));
    return outcome;
}

void ExpressionResolver::checkArgumentCount(Span span, const std::string& name, const Arity& arity, std::size_t count,
                                            const std::string& note) {
    if (!arity.accepts(static_cast<int>(count))) {
        module_.errors.add(span, code(name) + " takes " + arity.text() + ", not " + std::to_string(count), note);
    }
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::Index& index) {
    const Calls calls = resolve(*index.container);
    return {std::max(calls, resolve(*index.index))};
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::ArrayLiteral& literal) {
    Calls calls = resolve(literal.values);
    for (const ExpressionPointer& key : literal.keys) {
        calls = key ? std::max(calls, resolve(*key)) : calls;
    }
    return {calls};
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::Member& member) {
    Reference& name = *member.name;
    Outcome outcome{resolve(*member.object)};
    ClassType type = name.className ? scope_.bindClass(name.className) : member.object->type;
    const auto* object = member.object->as<expression::Variable>();
    const bool isInherited = name.module.text == superName && object->reference->name.text == thisName;
    if (isInherited) {
        type = type->base != nullptr ? type->base : unavailableClass();
    }
    const DeclaredClass::Method* method =
        type != nullptr && member.arguments ? type->methods.find(name.name.text) : nullptr;
    outcome.type = method != nullptr ? bindMethod(member, *method, isInherited) : bindField(member, type);
    if (member.arguments) {
        resolve(*member.arguments);
        outcome.calls = Calls::Script;
    }
    return outcome;
}

ClassType ExpressionResolver::bindMethod(const expression::Member& member, const DeclaredClass::Method& method,
                                         bool isInherited) {
    Reference& name = *member.name;
    const Function& function = program_.function(method.function.id);
    checkArgumentCount(name.span, function.name, withoutThis(function.arity), member.arguments->size());
    name.variable = binding::Method{method.position};
    if (isInherited) {
        name.function = method.function.id;
    }
    return module_.types->signatureOf(method.function.id).result;
}

ClassType ExpressionResolver::bindField(const expression::Member& member, ClassType type) {
    Reference& name = *member.name;
    if (const auto* field = type != nullptr ? type->fields.find(name.name.text) : nullptr) {
        name.variable = binding::Field{field->position};
        name.type = field->type;
        return member.arguments ? nullptr : field->type;
    }
    if (isForDebugger_ && !member.arguments && !name.className) {
        name.variable = binding::NamedField{};
        return nullptr;
    }
    if ((type == nullptr || !type->isIncomplete) && module_.errors.accepts(name.span)) {
        reportMember(member, type);
    }
    name.variable = binding::Unavailable{"the class of " + code(name.name.text) + " could not be loaded"};
    return unavailableClass();
}

void ExpressionResolver::reportMember(const expression::Member& member, ClassType type) {
    constexpr std::size_t longestQuoted = 40;
    const Name& name = member.name->name;
    const Span object = member.object->span;
    const std::string_view written = module_.source->text(object);
    const bool isBrief = written.size() <= longestQuoted && written.find_first_of("\r\n") == std::string_view::npos;
    std::string note;
    std::string message;
    if (type == nullptr) {
        message = "the class of " + (isBrief ? code(written) : "this value") + " is not known here";
        note = remedies::forUntypedValue(isBrief ? written : "value", name.text, module_);
    } else if (type->isForwardOnly) {
        message = "the class " + code(type->name) + " is only declared forward here";
        note = "its members can be used below its definition; a method can be declared `forward` and be defined there";
    } else {
        message =
            "the class " + code(type->name) + " has no " + (member.arguments ? "method " : "field ") + code(name.text);
        note = remedies::forMember(name.text, member.arguments.has_value(), *type, module_);
    }
    if (module_.errors.lineOf({object.end, object.end}) != module_.errors.lineOf(name.span)) {
        note = "if a new statement starts here, end the one before with `;`";
    }
    module_.errors.add(name.span, message, note);
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::New& creation) {
    Reference& name = *creation.className;
    const DeclaredClass& type = *name.type;
    const DeclaredClass::Method* init = type.methods.find("init");
    if (type.isForwardOnly) {
        module_.errors.add(name.span, "the class " + code(type.name) + " is only declared forward here",
                           "instances can be made below its definition");
    } else if (init != nullptr) {
        name.function = init->function.id;
        checkArgumentCount(name.span, type.name, withoutThis(program_.function(init->function.id).arity),
                           creation.arguments.size());
    } else if (!creation.arguments.empty() && !type.isIncomplete) {
        module_.errors.add(name.span,
                           code(type.name) + " takes no arguments, not " + std::to_string(creation.arguments.size()),
                           "the class has no method `init`");
    }
    resolve(creation.arguments);
    return {Calls::Script, &type};
}

ExpressionResolver::Outcome ExpressionResolver::resolve(expression::Is& test) {
    const Calls calls = resolve(*test.value);
    scope_.bindClass(test.className);
    return {calls};
}

} // namespace mshell::m
