#include "app/export/known_values.h"

#include "emulator/files/phone_path.h"
#include "interpreter/m/tree_walk.h"

namespace mshell {
namespace {

// Past these a value counts as unknown, which keeps the work in proportion to the source.
constexpr std::size_t mostPossibilities = 32;
constexpr int deepestOrigin = 200;

template <class Item>
void addOnce(std::vector<Item>& items, const Item& item, bool& isFull) {
    if (std::find(items.begin(), items.end(), item) != items.end()) {
        return;
    }
    if (items.size() < mostPossibilities) {
        items.push_back(item);
    } else {
        isFull = true;
    }
}

void unite(Possibilities& all, const Possibilities& more) {
    all.isUnknown = all.isUnknown || more.isUnknown;
    for (const Literal& value : more.values) {
        addOnce(all.values, value, all.isUnknown);
    }
    for (const std::u16string& beginning : more.beginnings) {
        addOnce(all.beginnings, beginning, all.isUnknown);
    }
}

Possibilities beginningWith(const std::u16string& start) {
    return start.empty() ? Possibilities::anything()
                         : Possibilities{.beginnings = {start.substr(0, PhonePath::maxLength)}};
}

} // namespace

Possibilities concatenated(const Possibilities& left, const Possibilities& right) {
    Possibilities result{.beginnings = left.beginnings, .isUnknown = left.isUnknown};
    for (const Literal& first : left.values) {
        const auto* start = std::get_if<std::u16string>(&first);
        if (start == nullptr) {
            result.isUnknown = true;
            continue;
        }
        for (const Literal& second : right.values) {
            const auto* rest = std::get_if<std::u16string>(&second);
            const bool isWhole = rest != nullptr && start->size() <= PhonePath::maxLength;
            unite(result, isWhole ? Possibilities{{*start + *rest}} : beginningWith(*start));
        }
        for (const std::u16string& middle : right.beginnings) {
            unite(result, beginningWith(*start + middle));
        }
        if (right.isUnknown) {
            unite(result, beginningWith(*start));
        }
    }
    return result;
}

void forEachStatementIn(const m::Module& module, const std::function<void(const m::Statement&, CodeScope)>& visit) {
    for (const m::Statement& outer : module.tree.statements) {
        CodeScope scope = nullptr;
        m::forEachStatement(outer, [&](const m::Statement& statement) {
            scope = statement.as<m::statement::Function>() != nullptr ? statement.as<m::statement::Function>() : scope;
            visit(statement, scope);
        });
    }
}

KnownValues::KnownValues(const std::vector<const m::Module*>& modules) {
    for (const m::Module* module : modules) {
        for (const m::Statement* statement : m::functionsIn(module->tree.statements)) {
            const CodeScope function = statement->as<m::statement::Function>();
            if (function->owner) {
                // Which method a call reaches is known only when it runs.
                for (int index = 0; index < std::ssize(function->parameters); ++index) {
                    variables_[{function, index}].origins.emplace_back();
                }
            } else if (function->id && !function->isForward) {
                functions_[*function->id] = function;
            }
        }
    }
    for (const m::Module* module : modules) {
        forEachStatementIn(*module, [this](const m::Statement& statement, CodeScope scope) {
            noteAssignments(statement, scope);
            m::forEachExpression(statement, [&](const m::Expression& expression) { noteArguments(expression, scope); });
        });
    }
}

KnownValues::Variable* KnownValues::variableOf(const m::Reference& reference, CodeScope scope) {
    if (const auto* local = std::get_if<m::binding::Local>(&reference.variable)) {
        return &variables_[{scope, local->reg}];
    }
    const auto* global = std::get_if<m::binding::Global>(&reference.variable);
    return global != nullptr ? &variables_[{nullptr, global->slot}] : nullptr;
}

void KnownValues::noteAssignments(const m::Statement& statement, CodeScope scope) {
    if (const auto* assignment = statement.as<m::statement::Assign>()) {
        const auto* target = assignment->target.as<m::expression::Variable>();
        Variable* variable = target != nullptr ? variableOf(*target->reference, scope) : nullptr;
        const bool isIncrement =
            assignment->op.kind == m::TokenKind::Plus || assignment->op.kind == m::TokenKind::Minus;
        if (variable != nullptr && isIncrement) {
            variable->isAppendedTo = true;
        } else if (variable != nullptr) {
            variable->origins.push_back({&assignment->value, scope});
        }
        return;
    }
    const m::Reference* bound = m::boundVariableOf(statement);
    Variable* variable = bound != nullptr ? variableOf(*bound, scope) : nullptr;
    if (variable == nullptr) {
        return;
    }
    const auto* loop = statement.as<m::statement::ForEach>();
    if (const auto* list = loop != nullptr ? loop->array.as<m::expression::ArrayLiteral>() : nullptr) {
        for (const m::Expression& element : list->values) {
            variable->origins.push_back({&element, scope});
        }
    } else {
        variable->origins.emplace_back();
    }
}

void KnownValues::noteArguments(const m::Expression& expression, CodeScope scope) {
    const auto* call = expression.as<m::expression::Call>();
    const auto* literal = expression.as<m::expression::FunctionLiteral>();
    if (call == nullptr && literal == nullptr) {
        return;
    }
    const std::optional<FunctionId> id = (call != nullptr ? call->callee : literal->reference)->function;
    const auto found = id ? functions_.find(*id) : functions_.end();
    if (found == functions_.end()) {
        return;
    }
    const CodeScope function = found->second;
    for (std::size_t index = 0; index < function->parameters.size(); ++index) {
        const std::optional<m::Expression>& defaultValue = function->parameters[index].defaultValue;
        Origin origin;
        if (call != nullptr && index < call->arguments.size()) {
            origin = {&call->arguments[index], scope};
        } else if (call != nullptr && defaultValue) {
            origin = {&*defaultValue, function};
        }
        variables_[{function, static_cast<int>(index)}].origins.push_back(origin);
    }
}

Possibilities KnownValues::ofVariable(Variable& variable) {
    if (variable.result) {
        return *variable.result;
    }
    // This is what the variable finds if it depends on itself.
    variable.result = Possibilities::anything();
    Possibilities all{.isUnknown = variable.origins.empty()};
    for (const Origin& origin : variable.origins) {
        unite(all, origin.expression != nullptr ? of(*origin.expression, origin.scope) : Possibilities::anything());
    }
    variable.result = variable.isAppendedTo ? concatenated(all, Possibilities::anything()) : all;
    return *variable.result;
}

Possibilities KnownValues::ofNode(const m::Expression& expression, CodeScope scope) {
    if (const auto* constant = expression.as<m::expression::Constant>()) {
        return {{constant->value}};
    }
    if (const auto* named = expression.as<m::expression::Variable>()) {
        if (const auto* constant = std::get_if<m::binding::Constant>(&named->reference->variable)) {
            return {{constant->value}};
        }
        Variable* variable = variableOf(*named->reference, scope);
        return variable != nullptr ? ofVariable(*variable) : Possibilities::anything();
    }
    if (const auto* chain = expression.as<m::expression::Chain>()) {
        Possibilities result = of(chain->operands.front(), scope);
        for (std::size_t index = 0; index < chain->operators.size(); ++index) {
            if (chain->operators[index].kind != m::TokenKind::Plus) {
                return Possibilities::anything();
            }
            result = concatenated(result, of(chain->operands[index + 1], scope));
        }
        return result;
    }
    return {.isUnknown = expression.as<m::expression::ArrayLiteral>() == nullptr};
}

Possibilities KnownValues::of(const m::Expression& expression, CodeScope scope) {
    if (depth_ >= deepestOrigin) {
        return Possibilities::anything();
    }
    ++depth_;
    Possibilities result = ofNode(expression, scope);
    --depth_;
    return result;
}

} // namespace mshell
