#include "interpreter/m/resolver.h"

#include "interpreter/m/declarer.h"
#include "interpreter/m/expression_resolver.h"
#include "interpreter/m/tree_walk.h"

#include <algorithm>
#include <functional>
#include <set>
#include <span>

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

/// The first type that an assignment names holds in the variable's whole scope.
void expectType(Variable& variable, const Reference& assigned) {
    if (assigned.className && variable.pendingType == nullptr) {
        variable.pendingType = assigned.className.get();
    }
}

class Resolver {
public:
    Resolver(Module& module, ModuleRegistry& registry, ProgramBuilder& program, bool isForDebugger)
        : module_(module), program_(program), scope_(module, registry, program), declarer_(module, scope_, program),
          expressions_(module, scope_, program, isForDebugger), isScript_(&module == &registry.script()) {}

    void run() {
        declareGlobals();
        resolve(module_.tree.statements);
    }

    void runInScope(Variables* locals, ClassType self) {
        scope_.setLocals(locals, self);
        resolve(module_.tree.statements);
    }

private:
    void declareGlobals();
    void resolveBody(statement::Function& function);
    Variables localsOf(const statement::Function& function, const Signature& signature);
    void checkOptions(const statement::Function& function);
    void resolveTarget(Reference& target, const statement::Assign* assignment = nullptr);
    void resolveType(Reference& target, const Expression* value = nullptr);
    void resolveBound(Reference& variable) {
        resolveTarget(variable);
        resolveType(variable);
    }
    void checkVersionAssignment(const Reference& target, const statement::Assign* assignment);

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
    void resolve(statement::Class& declared);
    void resolve(Expression& expression) { expressions_.resolve(expression); }
    void resolve(std::vector<Expression>& expressions) { expressions_.resolve(expressions); }

    Module& module_;
    ProgramBuilder& program_;
    NameScope scope_;
    Declarer declarer_;
    ExpressionResolver expressions_;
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
            if (!scope_.isOwnGlobal(variable, isInFunction) || name == "version") {
                return;
            }
            if (!module_.globals.contains(name)) {
                module_.globals[name] = {program_.addGlobal(), variable.span, isConst};
            }
            expectType(module_.globals[name], variable);
        };
        for (const Statement& statement : module_.tree.statements) {
            if (isDeclaration(statement) == isInFunction) {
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
                           variable != nullptr && isHere ? "it is declared " + placeIn(module_, variable->declaration)
                                                         : "");
    } else if (target.name.text == "version" && std::holds_alternative<binding::Global>(target.variable)) {
        checkVersionAssignment(target, assignment);
    } else if (isConst && variable != nullptr && !declares) {
        module_.errors.add(target.span, name + " is already a variable", "`const` must stand at the first assignment");
    } else if (isConst && std::holds_alternative<binding::Field>(target.variable)) {
        module_.errors.add(target.span, name + " is a field, and cannot be a constant");
    }
}

/// For a variable that gets a value as a whole. That is null for a `for` or a `catch`.
void Resolver::resolveType(Reference& target, const Expression* value) {
    const std::string name = code(target.name.text);
    const ClassType written = scope_.bindClass(target.className);
    Variable* own = scope_.ownVariable(target);
    const Reference* pending = own != nullptr ? own->pendingType : nullptr;
    const auto* constant = value != nullptr ? value->as<expression::Constant>() : nullptr;
    if (scope_.self() != nullptr && target.prefix == Reference::Prefix::None && target.name.text == thisName) {
        module_.errors.add(target.span, "`this` cannot be changed");
    } else if (pending != nullptr && pending == target.className.get()) {
        own->type = target.type = written;
        own->pendingType = nullptr;
    } else if (pending != nullptr && target.type == nullptr && (constant == nullptr || constant->value != Literal())) {
        module_.errors.add(target.span, "the class of " + name + " is not known yet",
                           "it gets its type " + placeIn(module_, pending->span) +
                               "; until that class is declared, it can only be `null`");
    } else if (written != nullptr && target.type == nullptr) {
        module_.errors.add(target.className->span, name + " cannot be given a type here",
                           "write the type where it is declared");
    } else if (written != nullptr && written != target.type && written != unavailableClass() &&
               target.type != unavailableClass()) {
        module_.errors.add(target.className->span, name + " already has the type " + code(target.type->name));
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
    expressions_.separateMember(*root);
    const auto* variable = root->as<expression::Variable>();
    if (variable == nullptr) {
        resolve(assignment.target);
        resolve(assignment.value);
        return;
    }
    Reference& target = *variable->reference;
    resolveTarget(target, &assignment);
    assignment.hidesGlobal = std::holds_alternative<binding::Local>(target.variable) &&
                             module_.globals.contains(target.name.text) &&
                             scope_.bindVariable(target)->declaration.begin == target.span.begin;
    resolve(assignment.target);
    resolve(assignment.value);
    if (root == &assignment.target) {
        resolveType(target, &assignment.value);
    }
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
    resolveBound(*loop.index);
    if (loop.index->type != nullptr) {
        module_.errors.add(loop.index->span,
                           code(loop.index->name.text) + " has a class for its type, so it cannot count");
    }
    resolve(loop.first);
    resolve(loop.last);
    if (loop.step) {
        resolve(*loop.step);
    }
    resolveLoopBody(loop.body);
}

void Resolver::resolve(statement::ForEach& loop) {
    resolve(loop.array);
    resolveBound(*loop.element);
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
    resolveBound(*attempt.exception);
    resolve(attempt.handler);
}

void Resolver::resolve(statement::Use& clause) {
    for (Import& import : clause.imports) {
        scope_.import(import);
    }
}

void Resolver::resolve(statement::Function& function) {
    declarer_.declare(function);
    resolveBody(function);
}

void Resolver::resolve(statement::Class& declared) {
    declarer_.declare(declared);
    for (Statement& method : declared.body) {
        resolveBody(std::get<statement::Function>(method.node));
    }
}

void Resolver::resolveBody(statement::Function& function) {
    // Without its class, all names in a method would seem wrong.
    if (function.isForward || (function.owner && !function.id)) {
        return;
    }
    checkOptions(function);
    for (Parameter& parameter : function.parameters) {
        if (parameter.defaultValue) {
            resolve(*parameter.defaultValue);
        }
    }
    Signature refused;
    for (const Parameter& parameter : function.id ? std::span<Parameter>() : function.parameters) {
        refused.variables.push_back(scope_.bindClass(parameter.className));
    }
    Signature& signature = function.id ? module_.types->signatures.at(*function.id) : refused;
    Variables locals = localsOf(function, signature);
    function.variableCount = static_cast<int>(locals.size());
    scope_.setLocals(&locals, signature.owner);
    resolve(function.body);
    scope_.setLocals(nullptr, nullptr);
    signature.variables.resize(std::max(locals.size(), function.parameters.size()));
    for (const auto& [name, local] : locals) {
        signature.variables[local.place] = local.type;
    }
}

Variables Resolver::localsOf(const statement::Function& function, const Signature& signature) {
    Variables locals;
    const auto add = [&](const Name& name, bool isConst) {
        return locals.try_emplace(name.text, Variable{static_cast<int>(locals.size()), name.span, isConst}).second;
    };
    for (auto type = signature.variables.begin(); const Parameter& parameter : function.parameters) {
        if (!add(parameter.name, false)) {
            const bool isThis = function.owner && parameter.name.text == thisName;
            module_.errors.add(parameter.name.span, "there are two parameters named " + code(parameter.name.text),
                               isThis ? "a method has `this` without declaring it" : "");
        }
        locals[parameter.name.text].type = *type++;
    }
    const auto parameterCount = static_cast<int>(locals.size());
    for (const Statement& statement : function.body) {
        forEachAssignment(statement, [&](const Reference& variable, bool isConst) {
            if (variable.prefix != Reference::Prefix::None ||
                (signature.owner && signature.owner->fields.find(variable.name.text))) {
                return;
            }
            add(variable.name, isConst);
            if (Variable& local = locals[variable.name.text]; local.place >= parameterCount) {
                expectType(local, variable);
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

} // namespace

void resolve(Module& module, ModuleRegistry& registry, ProgramBuilder& program) {
    Resolver(module, registry, program, false).run();
}

void resolveInScope(Module& module, Variables* locals, ClassType self, ModuleRegistry& registry,
                    ProgramBuilder& program) {
    Resolver(module, registry, program, true).runInScope(locals, self);
}

} // namespace mshell::m
