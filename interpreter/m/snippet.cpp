#include "interpreter/m/snippet.h"

#include "interpreter/m/expression_parser.h"
#include "interpreter/m/generator.h"
#include "interpreter/m/resolver.h"
#include "interpreter/m/tree_walk.h"

#include <algorithm>

namespace mshell::m {
namespace {

/// The modules of a running program, made again from their symbols.
class RunningModules : public ModuleRegistry {
public:
    RunningModules(const Program& program, const Symbols& own) : library_(*program.library) {
        std::map<std::string, const Symbols*> all;
        for (const Function& function : program.functions) {
            if (const auto* symbols = dynamic_cast<const Symbols*>(function.scope.get())) {
                all[symbols->name()] = symbols;
            }
        }
        all[own.name()] = &own;
        for (const auto& [name, symbols] : all) {
            symbols->restore(modules_[name]);
        }
        for (const NativeModule& native : library_.modules) {
            Module& module = native.name().empty() ? builtins_ : modules_[std::string(native.name())];
            module.name = native.name();
            module.native = &native;
        }
    }

    Lookup load(const std::string& name) override {
        const auto found = modules_.find(name);
        return {found == modules_.end() ? nullptr : &found->second};
    }
    Module& script() override { return modules_[""]; }
    const Module& builtins() const override { return builtins_; }
    const Library& library() const override { return library_; }
    Target target() const override { return {}; }

    /// What the module uses, and then all others whose names are free.
    statement::Use everythingFor(const Symbols& own) const {
        statement::Use clause;
        for (const Symbols::Use& use : own.uses()) {
            clause.imports.push_back(
                {{use.module}, use.alias.empty() ? std::nullopt : std::optional(Name{use.alias}), use.isOptional});
        }
        for (const auto& [name, module] : modules_) {
            if (!name.empty() && std::ranges::count(own.uses(), name, &Symbols::Use::alias) == 0) {
                clause.imports.push_back({{name}});
            }
        }
        return clause;
    }

private:
    const Library& library_;
    std::map<std::string, Module> modules_;
    Module builtins_;
};

Block parseExpression(Module& module) {
    Block statements;
    try {
        TokenStream tokens(*module.source, module.errors);
        Expression expression = ExpressionParser(tokens).expression();
        if (!tokens.at(TokenKind::EndOfFile)) {
            tokens.failExpecting("the end of the expression");
        }
        const Span span = expression.span;
        statements.push_back({span, statement::Evaluate{std::move(expression)}});
    } catch (const TokenStream::GiveUp&) {
        statements.clear();
    }
    return statements;
}

Block parseStatements(Module& module) {
    Block statements = parse(*module.source, module.errors).statements;
    for (const Statement& statement : statements) {
        if (isDeclaration(statement) || statement.as<statement::Use>() != nullptr) {
            module.errors.add(statement.span, "a paused script cannot be given functions, classes or modules");
        }
    }
    return statements;
}

/// Makes the last statement return its value, if it is an expression.
const Expression* returnLast(Block& statements) {
    auto* last = statements.empty() ? nullptr : std::get_if<statement::Evaluate>(&statements.back().node);
    if (last == nullptr) {
        return nullptr;
    }
    statement::Return exit{std::move(last->expression)};
    return &*statements.back().node.emplace<statement::Return>(std::move(exit)).value;
}

Snippet refusal(const Module& module) {
    std::vector<Diagnostic> errors;
    module.errors.appendTo(errors);
    const Diagnostic& first = errors.front();
    return {std::nullopt, first.message + (first.note.empty() ? "" : " (" + first.note + ")")};
}

} // namespace

Snippet compileSnippet(const Symbols& module, const SnippetRequest& request, const Program& program) {
    RunningModules modules(program, module);
    Module& own = *modules.load(module.name()).module;
    own.source = std::make_shared<Source>("", request.text);
    own.errors = ErrorList(own.source);
    Block& statements = own.tree.statements;
    statements = request.kind == SnippetKind::Statements ? parseStatements(own) : parseExpression(own);
    if (!own.errors.isEmpty()) {
        return refusal(own);
    }

    ProgramBuilder builder = ProgramBuilder::beside(program);
    const bool isInMainCode = isMainCode(*request.function);
    Variables locals;
    const Signature& signature = own.types->signatureOf(idIn(program, *request.function));
    for (int place = 0; const std::string& name : request.function->variables) {
        locals[name] = {.place = place,
                        .type = place < std::ssize(signature.variables) ? signature.variables[place] : nullptr};
        ++place;
    }
    int firstFree = request.firstFree;
    for (const Statement& root : statements) {
        forEachStatement(root, [&](const Statement& statement) {
            Variables& scope = isInMainCode ? own.globals : locals;
            if (const Reference* bound = boundVariableOf(statement); bound && !scope.contains(bound->name.text)) {
                scope[bound->name.text] = {.place = isInMainCode ? builder.addGlobal() : firstFree++,
                                           .pendingType = bound->className.get()};
            }
        });
    }

    // The modules are only named: their main code must not run.
    statements.insert(statements.begin(), {{}, modules.everythingFor(module)});
    const Expression* value = returnLast(statements);
    resolveInScope(own, isInMainCode ? nullptr : &locals, signature.owner, modules, builder);
    statements.front().node = statement::Use();
    if (request.kind == SnippetKind::Lookup && value != nullptr && value->calls != Calls::Nothing) {
        own.errors.add(value->span, "this would call a function");
    }
    if (!own.errors.isEmpty()) {
        return refusal(own);
    }
    const FunctionId id = generateSnippet(own, statements, isInMainCode, firstFree, builder);
    return {std::move(builder).finish(id), {}, value != nullptr};
}

} // namespace mshell::m
