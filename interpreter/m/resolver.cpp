#include "interpreter/m/resolver.h"

#include "interpreter/m/name_scope.h"
#include "interpreter/m/tree_walk.h"

#include <algorithm>
#include <functional>
#include <set>

namespace mshell::m {
namespace {

using OnAssignment = std::function<void(const Reference& variable, bool isConst)>;

void forEachAssignment(const Statement& root, const OnAssignment& found) {
    forEachStatement(root, [&](const Statement& statement) {
        const auto* assignment = statement.as<statement::Assign>();
        if (const Reference* bound = boundVariableOf(statement)) {
            found(*bound, false);
        } else if (const auto* variable =
                       assignment != nullptr ? assignment->target.as<expression::Variable>() : nullptr) {
            found(*variable->reference, assignment->isConst);
        }
    });
}

int requiredCount(const std::vector<Parameter>& parameters) {
    return static_cast<int>(std::ranges::count(
        parameters, false, [](const Parameter& parameter) { return parameter.defaultValue.has_value(); }));
}

class Resolver {
public:
    Resolver(Module& module, ModuleRegistry& registry, ProgramBuilder& program)
        : module_(module), program_(program), scope_(module, registry, program),
          isScript_(&module == &registry.script()) {}

    void run() {
        declareGlobals();
        resolve(module_.tree.statements);
    }

    void runInScope(const Variables* locals) {
        scope_.setLocals(locals);
        resolve(module_.tree.statements);
    }

private:
    void declareGlobals();
    void declare(statement::Function& function);
    Variables localsOf(const statement::Function& function);
    void checkOptions(const statement::Function& function);
    void checkArgumentCount(const expression::Call& call);
    void resolveTarget(Reference& target, const statement::Assign* assignment = nullptr);
    void checkVersionAssignment(const Reference& target, const statement::Assign* assignment);
    std::string onLine(Span span) const {
        return span.begin == earlierInput.begin ? "in an earlier input"
                                                : "on line " + std::to_string(module_.errors.lineOf(span));
    }

    void resolve(Block& block) {
        for (Statement& statement : block) {
            statementSpan_ = statement.span;
            std::visit([this](auto& node) { this->resolve(node); }, statement.node);
        }
    }
    void resolveLoopBody(Block& body) {
        ++loopDepth_;
        resolve(body);
        --loopDepth_;
    }
    void resolve(statement::Evaluate& evaluation) { resolve(evaluation.expression); }
    void resolve(statement::Assign& assignment);
    void resolve(statement::If& choice);
    void resolve(statement::While& loop);
    void resolve(statement::DoUntil& loop);
    void resolve(statement::ForRange& loop);
    void resolve(statement::ForEach& loop);
    void resolve(statement::Case& choice);
    void resolve(statement::Break& /*exit*/);
    void resolve(statement::Return& exit);
    void resolve(statement::Throw& exit) { resolve(exit.value); }
    void resolve(statement::Try& attempt);
    void resolve(statement::Print& print) { resolve(print.values); }
    void resolve(statement::Use& clause);
    void resolve(statement::Function& function);

    Calls resolve(Expression& expression) {
        return expression.calls = std::visit([this](auto& node) { return this->resolve(node); }, expression.node);
    }
    Calls resolve(std::vector<Expression>& expressions);
    static Calls resolve(expression::Missing& /*missing*/) { return Calls::Nothing; }
    static Calls resolve(expression::Constant& /*constant*/) { return Calls::Nothing; }
    Calls resolve(expression::Variable& variable);
    Calls resolve(expression::FunctionLiteral& literal);
    Calls resolve(expression::Call& call);
    Calls resolve(expression::Index& index);
    Calls resolve(expression::ArrayLiteral& literal);
    Calls resolve(expression::Unary& unary) { return resolve(*unary.operand); }
    Calls resolve(expression::Chain& chain) { return resolve(chain.operands); }

    Module& module_;
    ProgramBuilder& program_;
    NameScope scope_;
    bool isScript_;
    int loopDepth_ = 0;
    Span statementSpan_;
};

void Resolver::declareGlobals() {
    if (!isScript_) {
        module_.globals["version"] = {program_.addGlobal(0.0)};
    }
    // The main code comes first, so that its constants are constant for the functions above them too.
    for (const bool isInFunction : {false, true}) {
        const auto declare = [&](const Reference& variable, bool isConst) {
            const std::string_view name = variable.name.text;
            if (scope_.isOwnGlobal(variable, isInFunction) && name != "version" && !module_.globals.contains(name)) {
                module_.globals[name] = {program_.addGlobal(), variable.span, isConst};
            }
        };
        for (const Statement& statement : module_.tree.statements) {
            if ((statement.as<statement::Function>() != nullptr) == isInFunction) {
                forEachAssignment(statement, declare);
            }
        }
    }
}

void Resolver::resolveTarget(Reference& target, const statement::Assign* assignment) {
    const Variable* variable = scope_.bindVariable(target);
    const std::string name = code(target.name.text);
    const bool isConst = assignment != nullptr && assignment->isConst;
    const bool isNativeConstant = std::holds_alternative<binding::Constant>(target.variable) ||
                                  std::holds_alternative<binding::ComputedConstant>(target.variable);
    const bool isHere = std::holds_alternative<binding::Local>(target.variable) || scope_.isOwnGlobal(target, false);
    const bool declares = variable != nullptr && isHere && variable->declaration.begin == target.span.begin;
    if (isNativeConstant || (variable != nullptr && variable->isConst && !declares)) {
        module_.errors.add(target.span, name + " is a constant and cannot be changed",
                           variable != nullptr && isHere ? "it is declared " + onLine(variable->declaration) : "");
    } else if (target.name.text == "version" && std::holds_alternative<binding::Global>(target.variable)) {
        checkVersionAssignment(target, assignment);
    } else if (isConst && variable != nullptr && !declares) {
        module_.errors.add(target.span, name + " is already a variable", "`const` must stand at the first assignment");
    }
}

void Resolver::checkVersionAssignment(const Reference& target, const statement::Assign* assignment) {
    const auto* constant = assignment != nullptr && assignment->op.kind == TokenKind::Equal
                               ? assignment->value.as<expression::Constant>()
                               : nullptr;
    if (!scope_.isOwnGlobal(target, false) || constant == nullptr || !std::holds_alternative<double>(constant->value)) {
        module_.errors.add(target.span, "only the module itself can set its `version`, and only to a number literal");
    }
}

void Resolver::resolve(statement::Assign& assignment) {
    Expression* root = &assignment.target;
    while (auto* index = std::get_if<expression::Index>(&root->node)) {
        root = index->container.get();
    }
    Reference& target = *std::get<expression::Variable>(root->node).reference;
    resolveTarget(target, &assignment);
    assignment.hidesGlobal = std::holds_alternative<binding::Local>(target.variable) &&
                             module_.globals.contains(target.name.text) &&
                             scope_.bindVariable(target)->declaration.begin == target.span.begin;
    resolve(assignment.target);
    resolve(assignment.value);
}

void Resolver::resolve(statement::If& choice) {
    for (auto& branch : choice.branches) {
        resolve(branch.condition);
        resolve(branch.body);
    }
    resolve(choice.otherwise);
}

void Resolver::resolve(statement::While& loop) {
    resolve(loop.condition);
    resolveLoopBody(loop.body);
}

void Resolver::resolve(statement::DoUntil& loop) {
    resolveLoopBody(loop.body);
    resolve(loop.condition);
}

void Resolver::resolve(statement::ForRange& loop) {
    resolveTarget(*loop.index);
    resolve(loop.first);
    resolve(loop.last);
    if (loop.step) {
        resolve(*loop.step);
    }
    resolveLoopBody(loop.body);
}

void Resolver::resolve(statement::ForEach& loop) {
    resolveTarget(*loop.element);
    resolve(loop.array);
    resolveLoopBody(loop.body);
}

void Resolver::resolve(statement::Case& choice) {
    resolve(choice.subject);
    for (auto& branch : choice.branches) {
        resolve(branch.tags);
        resolve(branch.body);
    }
    resolve(choice.otherwise);
}

void Resolver::resolve(statement::Break& /*exit*/) {
    if (loopDepth_ == 0) {
        module_.errors.add(statementSpan_, "`break` can stand only inside a loop");
    }
}

void Resolver::resolve(statement::Return& exit) {
    if (exit.value) {
        resolve(*exit.value);
    }
}

void Resolver::resolve(statement::Try& attempt) {
    resolve(attempt.body);
    resolveTarget(*attempt.exception);
    resolve(attempt.handler);
}

void Resolver::resolve(statement::Use& clause) {
    for (Import& import : clause.imports) {
        scope_.import(import);
    }
}

void Resolver::resolve(statement::Function& function) {
    declare(function);
    if (function.isForward) {
        return;
    }
    checkOptions(function);
    for (Parameter& parameter : function.parameters) {
        if (parameter.defaultValue) {
            resolve(*parameter.defaultValue);
        }
    }
    const Variables locals = localsOf(function);
    function.variableCount = static_cast<int>(locals.size());
    scope_.setLocals(&locals);
    resolve(function.body);
    scope_.setLocals(nullptr);
}

void Resolver::declare(statement::Function& function) {
    const Name& name = function.name;
    const int least = requiredCount(function.parameters);
    const auto most = static_cast<int>(function.parameters.size());
    const auto earlier = module_.functions.find(name.text);
    if (earlier == module_.functions.end()) {
        const std::string prefix = module_.name.empty() ? "" : module_.name + ".";
        const auto ordinal = static_cast<int>(module_.functions.size());
        function.id = program_.addFunction({prefix + std::string(name.text), module_.number, ordinal}, least, most);
        module_.functions[name.text] = {*function.id, name.span, function.isForward};
        return;
    }
    DeclaredFunction& declared = earlier->second;
    Arity arity;
    arity.allow(least, most);
    if (!declared.isForwardOnly || function.isForward) {
        module_.errors.add(name.span, "the function " + code(name.text) + " is declared twice",
                           "the first is " + onLine(declared.declaration));
    } else if (const Arity& promised = program_.function(declared.id).arity; arity != promised) {
        module_.errors.add(name.span, code(name.text) + " does not match its forward declaration",
                           "that one, " + onLine(declared.declaration) + ", takes " + promised.text());
    } else {
        function.id = declared.id;
        declared = {declared.id, name.span, false};
    }
}

Variables Resolver::localsOf(const statement::Function& function) {
    Variables locals;
    const auto add = [&](const Name& name, bool isConst) {
        return locals.try_emplace(name.text, Variable{static_cast<int>(locals.size()), name.span, isConst}).second;
    };
    for (const Parameter& parameter : function.parameters) {
        if (!add(parameter.name, false)) {
            module_.errors.add(parameter.name.span, "there are two parameters named " + code(parameter.name.text));
        }
    }
    for (const Statement& statement : function.body) {
        forEachAssignment(statement, [&](const Reference& variable, bool isConst) {
            if (variable.prefix == Reference::Prefix::None) {
                add(variable.name, isConst);
            }
        });
    }
    return locals;
}

void Resolver::checkOptions(const statement::Function& function) {
    std::set<std::string_view> letters;
    for (const auto& [letter, parameter] : function.options) {
        const auto named = std::ranges::find(function.parameters, parameter.text,
                                             [](const Parameter& candidate) { return candidate.name.text; });
        if (named == function.parameters.end() || !named->defaultValue) {
            module_.errors.add(parameter.span, code(parameter.text) + " is no optional parameter of this function");
        } else if (!letters.insert(letter.text).second) {
            module_.errors.add(letter.span, "there are two options named " + code(letter.text));
        }
    }
}

Calls Resolver::resolve(std::vector<Expression>& expressions) {
    Calls calls = Calls::Nothing;
    for (Expression& expression : expressions) {
        calls = std::max(calls, resolve(expression));
    }
    return calls;
}

Calls Resolver::resolve(expression::Variable& variable) {
    scope_.bindVariable(*variable.reference);
    return Calls::Nothing;
}

Calls Resolver::resolve(expression::FunctionLiteral& literal) {
    scope_.bindFunction(*literal.reference);
    return Calls::Nothing;
}

Calls Resolver::resolve(expression::Call& call) {
    Reference& callee = *call.callee;
    scope_.bindCallee(callee);
    const bool isKnown = callee.function && std::holds_alternative<std::monostate>(callee.variable);
    if (isKnown) {
        checkArgumentCount(call);
    }
    const bool isNative = isKnown && program_.function(*callee.function).native != nullptr;
    return std::max(resolve(call.arguments), isNative ? Calls::Native : Calls::Script);
}

void Resolver::checkArgumentCount(const expression::Call& call) {
    const Function& function = program_.function(*call.callee->function);
    if (!function.arity.accepts(static_cast<int>(call.arguments.size()))) {
        module_.errors.add(call.callee->span,
                           code(function.name) + " takes " + function.arity.text() + ", not " +
                               std::to_string(call.arguments.size()),
                           function.native != nullptr ? "it is " + code(function.native->signature()) : "");
    }
}

Calls Resolver::resolve(expression::Index& index) {
    const Calls calls = resolve(*index.container);
    return std::max(calls, resolve(*index.index));
}

Calls Resolver::resolve(expression::ArrayLiteral& literal) {
    Calls calls = resolve(literal.values);
    for (const ExpressionPointer& key : literal.keys) {
        calls = key ? std::max(calls, resolve(*key)) : calls;
    }
    return calls;
}

} // namespace

void resolve(Module& module, ModuleRegistry& registry, ProgramBuilder& program) {
    Resolver(module, registry, program).run();
}

void resolveInScope(Module& module, const Variables* locals, ModuleRegistry& registry, ProgramBuilder& program) {
    Resolver(module, registry, program).runInScope(locals);
}

} // namespace mshell::m
