#include "interpreter/m/warnings.h"

#include "interpreter/m/tree_walk.h"

#include <algorithm>
#include <set>
#include <span>

namespace mshell::m {
namespace {

const Reference* referenceIn(const Expression& expression) {
    if (const auto* variable = expression.as<expression::Variable>()) {
        return variable->reference.get();
    }
    if (const auto* call = expression.as<expression::Call>()) {
        return call->callee.get();
    }
    const auto* literal = expression.as<expression::FunctionLiteral>();
    return literal != nullptr ? literal->reference.get() : nullptr;
}

/// A register, or the negative number of a static.
std::optional<int> placeOf(const Reference* reference) {
    if (const auto* local = reference != nullptr ? std::get_if<binding::Local>(&reference->variable) : nullptr) {
        return local->reg;
    }
    const auto* global = reference != nullptr ? std::get_if<binding::Global>(&reference->variable) : nullptr;
    return global != nullptr ? std::optional(global->slot) : std::nullopt;
}

/// How the variables of some statements are used, by place.
struct Uses {
    void add(const Statement& root) {
        forEachStatement(root, [this](const Statement& statement) {
            const auto* assignment = statement.as<statement::Assign>();
            if (const auto place = placeOf(boundVariableOf(statement))) {
                read.insert(*place);
                firstAssignments.try_emplace(*place, &statement);
            } else if (const auto target = placeOf(assignment != nullptr ? referenceIn(assignment->target) : nullptr)) {
                firstAssignments.try_emplace(*target, &statement);
            }
            forEachExpression(statement, [&](const Expression& expression) {
                const auto place = placeOf(referenceIn(expression));
                if (place && (assignment == nullptr || &expression != &assignment->target)) {
                    read.insert(*place);
                }
            });
        });
    }

    /// The variable of a `for` or a `catch` counts as read, since it cannot be left out.
    std::set<int> read;
    std::map<int, const Statement*> firstAssignments;
};

bool isLoop(const Statement& statement) {
    return statement.as<statement::While>() != nullptr || statement.as<statement::DoUntil>() != nullptr ||
           statement.as<statement::ForRange>() != nullptr || statement.as<statement::ForEach>() != nullptr;
}

/// Whether it is or holds a `break` of the loop that it stands in.
bool mayBreak(const Statement& statement) {
    const auto holdsBreak = [](const Block* block) { return std::ranges::any_of(*block, mayBreak); };
    return statement.as<statement::Break>() != nullptr ||
           (!isLoop(statement) && std::ranges::any_of(blocksOf(statement), holdsBreak));
}

bool isAlways(bool truth, const Expression& condition) {
    const auto* constant = condition.as<expression::Constant>();
    return constant != nullptr && constant->value == Literal(truth);
}

bool leavesForGood(const Statement& statement) {
    if (const auto* loop = statement.as<statement::While>()) {
        return isAlways(true, loop->condition) && std::ranges::none_of(loop->body, mayBreak);
    }
    if (const auto* loop = statement.as<statement::DoUntil>()) {
        return isAlways(false, loop->condition) && std::ranges::none_of(loop->body, mayBreak);
    }
    if (statement.as<statement::If>() == nullptr && statement.as<statement::Case>() == nullptr &&
        statement.as<statement::Try>() == nullptr) {
        return statement.as<statement::Return>() != nullptr || statement.as<statement::Throw>() != nullptr ||
               statement.as<statement::Break>() != nullptr;
    }
    return std::ranges::all_of(blocksOf(statement),
                               [](const Block* block) { return std::ranges::any_of(*block, leavesForGood); });
}

bool isWordCharacter(char character) {
    return (character >= '0' && character <= '9') || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z') ||
           character == '_';
}

/// `text` lies between the quotes.
bool looksLikePath(std::string_view text) {
    const bool hasDrive = text.size() > 4 &&
                          std::string_view("cdez").find(static_cast<char>(text[0] | 0x20)) != std::string_view::npos &&
                          text.substr(1, 2) == ":\\" && (isWordCharacter(text[4]) || text[3] == '\\');
    const std::string_view extension = text.substr(std::min(text.rfind('.'), text.size()));
    return hasDrive ||
           (text.find(' ') == std::string_view::npos && extension.size() >= 2 && extension.size() <= 5 &&
            (extension[1] | 0x20) >= 'a' && std::all_of(extension.begin() + 1, extension.end(), isWordCharacter));
}

class Warner {
public:
    Warner(const Module& module, const std::vector<const Module*>& others) : module_(module), others_(others) {}

    std::vector<Diagnostic> run() && {
        checkEscapes();
        checkReach(module_.tree.statements);
        for (const Statement& topLevel : module_.tree.statements) {
            forEachStatement(topLevel, [this](const Statement& statement) { visit(statement); });
        }
        for (const Statement* function : functionsIn(module_.tree.statements)) {
            checkLocals(*function, *function->as<statement::Function>());
        }
        checkImports();
        // Anyone may read the globals of a module.
        if (module_.name.empty()) {
            checkGlobals();
        }
        std::vector<Diagnostic> warnings;
        found_.appendTo(warnings);
        for (Diagnostic& warning : warnings) {
            warning.severity = Severity::Warning;
        }
        return warnings;
    }

private:
    void visit(const Statement& statement) {
        for (const Block* block : blocksOf(statement)) {
            checkReach(*block);
        }
        forEachReference(statement, [this](const Reference& reference) {
            if (reference.prefix == Reference::Prefix::Module) {
                prefixes_.insert(lowerCase(reference.module.text));
            }
        });
    }

    void checkReach(const Block& block) {
        const auto exit = std::ranges::find_if(block, leavesForGood);
        const auto isCode = [](const Statement& statement) { return !isDeclaration(statement); };
        if (const auto next = exit == block.end() ? exit : std::find_if(exit + 1, block.end(), isCode);
            next != block.end()) {
            found_.add(next->span, "this can never run",
                       "nothing gets past the statement on line " + std::to_string(found_.lineOf(exit->span)));
        }
    }

    void checkEscapes() {
        Lexer lexer(module_.source->text());
        for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
            if (token.kind != TokenKind::String) {
                continue;
            }
            const std::string_view text = module_.source->text({token.span.begin + 1, token.span.end - 1});
            const std::string_view meant = looksLikePath(text) ? "\\\"'u" : "\\\"'ufnrt";
            for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 2)) {
                if (const auto begin = static_cast<std::uint32_t>(token.span.begin + 1 + at);
                    meant.find(text[at + 1]) == std::string_view::npos) {
                    found_.add({begin, begin + 2}, "this backslash is an escape, and will not be in the string",
                               "write `\\\\` for a backslash");
                }
            }
        }
    }

    void checkLocals(const Statement& declaration, const statement::Function& function) {
        Uses uses;
        uses.add(declaration);
        checkHiddenFields(declaration, function);
        for (const auto& [place, first] : uses.firstAssignments) {
            const auto* assignment = first->as<statement::Assign>();
            if (place < std::ssize(function.parameters) || assignment == nullptr) {
                continue;
            }
            const Name& name = referenceIn(assignment->target)->name;
            if (assignment->hidesGlobal && (!uses.read.contains(place) || readsItself(*first, place))) {
                found_.add(name.span, code(name.text) + " is a local here, which hides the global of that name",
                           "did you mean " + code(".." + std::string(name.text)) + "?");
            } else if (!uses.read.contains(place)) {
                warnUnread(name);
            }
        }
    }

    /// In `function init(x) x=x end`, both are the parameter.
    void checkHiddenFields(const Statement& declaration, const statement::Function& function) {
        const ClassType self = module_.types->signatureOf(*function.id).owner;
        forEachStatement(declaration, [&](const Statement& statement) {
            const auto* assignment = statement.as<statement::Assign>();
            const auto* target = assignment != nullptr ? assignment->target.as<expression::Variable>() : nullptr;
            if (self == nullptr || target == nullptr || assignment->op.kind != TokenKind::Equal ||
                assignment->value.as<expression::Variable>() == nullptr) {
                return;
            }
            const Name& name = target->reference->name;
            const std::optional<int> place = placeOf(target->reference.get());
            if (place >= 0 && place == placeOf(referenceIn(assignment->value)) &&
                self->fields.find(name.text) != nullptr) {
                found_.add(name.span, code(name.text) + " is the parameter here, which hides the field of that name",
                           "did you mean " + code("this." + std::string(name.text)) + "?");
            }
        });
    }

    static bool readsItself(const Statement& assignment, int place) {
        Uses uses;
        uses.add(assignment);
        return assignment.as<statement::Assign>()->op.kind != TokenKind::Equal || uses.read.contains(place);
    }

    void checkGlobals() {
        Uses uses;
        for (const Module* module : others_) {
            for (const Statement& topLevel : module->tree.statements) {
                uses.add(topLevel);
            }
        }
        for (const auto& [name, variable] : module_.globals) {
            if (!uses.read.contains(variable.place)) {
                warnUnread({name, variable.declaration});
            }
        }
    }

    void warnUnread(const Name& name) {
        if (!name.text.starts_with('_')) {
            found_.add(name.span, code(name.text) + " is assigned but never read",
                       "if that is meant, start its name with `_`");
        }
    }

    void checkImports() {
        for (const Statement& topLevel : module_.tree.statements) {
            const auto* clause = topLevel.as<statement::Use>();
            for (const Import& import : clause != nullptr ? std::span(clause->imports) : std::span<const Import>()) {
                const std::string name = lowerCase(import.module.text);
                const bool isNamed =
                    prefixes_.contains(name) || (import.alias && prefixes_.contains(lowerCase(import.alias->text)));
                if (!isNamed && !actsOnLoading(name)) {
                    found_.add(import.module.span, "nothing of the module " + code(import.module.text) + " is used");
                }
            }
        }
    }

    bool actsOnLoading(const std::string& name) const {
        const auto module = std::ranges::find(others_, name, &Module::name);
        return module != others_.end() &&
               std::ranges::any_of((*module)->tree.statements, [](const Statement& statement) {
                   return !isDeclaration(statement) && statement.as<statement::Use>() == nullptr &&
                          statement.as<statement::Assign>() == nullptr;
               });
    }

    const Module& module_;
    const std::vector<const Module*>& others_;
    ErrorList found_{module_.source};
    std::set<std::string> prefixes_;
};

} // namespace

std::vector<Diagnostic> findWarnings(const Module& module, const std::vector<const Module*>& others) {
    return Warner(module, others).run();
}

} // namespace mshell::m
