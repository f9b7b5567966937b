#pragma once

#include "interpreter/basic/lexer.h"

#include <optional>

namespace mshell::basic {

struct Expression {
    /// An operation is that of an operator or of a function.
    enum class Kind : std::uint8_t { Number, Text, Variable, Element, Operation };

    Kind kind = Kind::Number;
    Span span;
    /// Operands of the wrong type are no syntax error: they fail when they are reached, where TRAP can take that.
    ValueType type = ValueType::Integer;
    Word word = Word::Stop;
    double number = 0;
    /// A string's content, or a variable's name.
    std::string text;
    /// An element's is its index.
    std::vector<Expression> operands;
    int depth = 1;

    bool isTarget() const { return kind == Kind::Variable || kind == Kind::Element; }
    bool is(Word operation) const { return kind == Kind::Operation && word == operation; }
    bool isComparison() const { return kind == Kind::Operation && word >= Word::Equal && word <= Word::GreaterOrEqual; }
};

/// An IF has only its condition: the statements that it guards follow it in the line. FOR has the variable, the first
/// and the last value, and perhaps the step.
struct Statement {
    Word word = Word::Rem;
    Span span;
    std::vector<Expression> operands;
    /// Of REM and DATA.
    std::string text;
};

struct Line {
    static constexpr int highestNumber = 65'535;

    /// A line without one runs at once.
    std::optional<int> number;
    Span span;
    std::vector<Token> tokens;
    /// Those before the error, if it has one.
    std::vector<Statement> statements;

    /// A number alone removes the line that has it.
    bool isRemoval() const { return number && tokens.size() == 1; }
};

/// Visits an expression and all inside it.
template <class Visitor>
void forEachExpression(const Expression& expression, const Visitor& visit) {
    visit(expression);
    for (const Expression& operand : expression.operands) {
        forEachExpression(operand, visit);
    }
}

template <class Visitor>
void forEachExpression(const Line& line, const Visitor& visit) {
    for (const Statement& statement : line.statements) {
        for (const Expression& operand : statement.operands) {
            forEachExpression(operand, visit);
        }
    }
}

/// Which argument of EDITFORM is the text.
constexpr std::size_t editedArgument = 4;

/// Whether the number cancels a TRAP, or makes RESTORE go back to the start.
inline bool meansNoLine(Word word, int number) {
    return (word == Word::Trap && number < 0) || (word == Word::Restore && number <= 0);
}

/// The operands that name lines of the program.
inline std::span<const Expression> lineOperandsOf(const Statement& statement) {
    using enum Word;
    const Word word = statement.word;
    const bool namesLines =
        word == Goto || word == Gosub || word == Trap || word == Restore || word == Edit ||
        (word == List && !statement.operands.empty() && statement.operands.front().type != ValueType::String);
    return namesLines ? std::span(statement.operands) : std::span<const Expression>();
}

} // namespace mshell::basic
