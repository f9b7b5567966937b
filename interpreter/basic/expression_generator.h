#pragma once

#include "interpreter/basic/code_writer.h"
#include "interpreter/basic/variable_table.h"

namespace mshell::basic {

/// Writes the code of expressions. All their variables must be in the table. A method that returns a register may have
/// taken it, so its caller holds a Scope.
class ExpressionGenerator {
public:
    ExpressionGenerator(CodeWriter& code, const VariableTable& variables) : code_(code), variables_(variables) {}

    /// The register that has the value as that type. As Number or Any, a float is wrapped.
    int value(const Expression& expression, ValueType wanted);
    /// The target is written last, so the expression may read it.
    void valueInto(int target, const Expression& expression, ValueType wanted);
    /// As PRINT shows it.
    int text(const Expression& expression);
    /// Jumps if the truth of the condition is `truth`.
    void jumpIf(const Expression& condition, bool truth, Label& target);

    void assign(const Expression& target, const Expression& source);
    /// Gives a variable or an element what a register holds, which has that type.
    void store(const Expression& target, int source, ValueType type);
    /// Puts the arguments that a native function takes in new registers, and returns the first.
    int pushArguments(const Keyword& keyword, std::span<const Expression> arguments);

    const VariableTable::Variable& variableOf(const Expression& target) const { return *variables_.find(target.text); }
    bool isInRegister(const Expression& expression) const {
        return expression.kind == Expression::Kind::Variable && !variableOf(expression).isArray;
    }

private:
    /// Nothing unless it is there with no code.
    std::optional<int> readyValue(const Expression& expression, ValueType wanted);
    void compute(int target, const Expression& expression);
    void convert(Span span, int target, int source, ValueType from, ValueType to);
    void load(int target, const Expression& variable);
    void operation(int target, const Expression& expression);
    void arithmetic(int target, const Expression& expression);
    void binary(Op op, int target, const Expression& expression, ValueType type);
    void truthInto(int target, const Expression& condition);
    void logic(int target, const Expression& expression);
    void compare(const Expression& comparison, bool truth, Label& target);
    void call(int target, const Expression& expression);
    void editForm(int target, const Expression& expression);
    void pushArray(const Expression& argument, ValueType type);

    CodeWriter& code_;
    const VariableTable& variables_;
};

} // namespace mshell::basic
