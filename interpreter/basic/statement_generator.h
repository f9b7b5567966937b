#pragma once

#include "interpreter/basic/expression_generator.h"

namespace mshell::basic {

/// Writes the code of the statements that go on with the next, whatever program they stand in.
class StatementGenerator {
public:
    StatementGenerator(CodeWriter& code, ExpressionGenerator& expressions) : code_(code), expressions_(expressions) {}

    /// False for one that jumps, ends the program, or changes it.
    static bool takes(const Statement& statement);
    void generate(const Statement& statement);
    /// Calls the keyword's native function, and returns the register of its result. The caller holds a Scope.
    int call(const Statement& statement);

private:
    void dimension(const Expression& array);
    /// Stores a text in the last operand, as the number that it spells if that is no string.
    void storeText(const Statement& statement, int text);
    void inputFrom(const Statement& statement);
    void list(const Statement& statement);
    /// Null stands for no lines at all.
    void printLines(Span span, int lines);

    CodeWriter& code_;
    ExpressionGenerator& expressions_;
};

} // namespace mshell::basic
