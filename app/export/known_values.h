#pragma once

#include "emulator/modules/call_site.h"
#include "interpreter/m/module.h"

#include <functional>
#include <map>

namespace mshell {

/// What `left+right` can give.
Possibilities concatenated(const Possibilities& left, const Possibilities& right);

/// The function that some code stands in, or null for main code.
using CodeScope = const m::statement::Function*;

/// Visits every statement of a module, at any depth.
void forEachStatementIn(const m::Module& module, const std::function<void(const m::Statement&, CodeScope)>& visit);

/// Tells what the expressions of a resolved program can give. It follows literals through `+`, variables and
/// parameters, without regard to the order of the statements: a variable can hold whatever is assigned to it anywhere.
class KnownValues {
public:
    /// The modules must outlive it.
    explicit KnownValues(const std::vector<const m::Module*>& modules);

    Possibilities of(const m::Expression& expression, CodeScope scope);

private:
    struct Origin {
        /// Null if the value comes from where it cannot be followed.
        const m::Expression* expression = nullptr;
        CodeScope scope = nullptr;
    };

    struct Variable {
        std::vector<Origin> origins;
        bool isAppendedTo = false;
        std::optional<Possibilities> result;
    };

    Variable* variableOf(const m::Reference& reference, CodeScope scope);
    void noteAssignments(const m::Statement& statement, CodeScope scope);
    void noteArguments(const m::Expression& expression, CodeScope scope);
    Possibilities ofVariable(Variable& variable);
    Possibilities ofNode(const m::Expression& expression, CodeScope scope);

    std::map<FunctionId, CodeScope> functions_;
    /// By function and register, or for a global by null and its slot.
    std::map<std::pair<CodeScope, int>, Variable> variables_;
    int depth_ = 0;
};

} // namespace mshell
