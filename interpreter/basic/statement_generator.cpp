#include "interpreter/basic/statement_generator.h"

#include "interpreter/basic/support.h"

#include <algorithm>

namespace mshell::basic {

bool StatementGenerator::takes(const Statement& statement) {
    using enum Word;
    constexpr std::array others{If,   Goto, Gosub, Return, Pop, For,   Next, Trap, Restore,
                                Data, End,  Stop,  Run,    New, Enter, Load, Edit, Bye};
    return std::ranges::find(others, statement.word) == others.end();
}

int StatementGenerator::call(const Statement& statement) {
    const Keyword& keyword = keywordOf(statement.word);
    const int result = code_.takeRegister();
    const FunctionBuilder::Scope scope(code_);
    const std::string_view name = statement.word == Word::PrintTo ? support::printTo : keyword.name;
    code_.callFrom(statement.span, result, name, expressions_.pushArguments(keyword, statement.operands));
    return result;
}

void StatementGenerator::generate(const Statement& statement) {
    const FunctionBuilder::Scope scope(code_);
    const std::vector<Expression>& operands = statement.operands;
    switch (statement.word) {
    case Word::Rem:
        return;
    case Word::Assign:
        return expressions_.assign(operands[0], operands[1]);
    case Word::Dim:
        return dimension(operands[0]);
    case Word::Print:
        return code_.call(statement.span, keywordOf(Word::Print).name, {expressions_.text(operands[0])});
    case Word::Input:
    case Word::Read:
        return storeText(statement, call(statement));
    case Word::Get:
    case Word::Note:
        return expressions_.store(operands.back(), call(statement), ValueType::Integer);
    case Word::InputFrom:
        return inputFrom(statement);
    case Word::List:
        return list(statement);
    case Word::Dir:
        return printLines(statement.span, call(statement));
    default:
        call(statement);
    }
}

void StatementGenerator::dimension(const Expression& array) {
    const int count = expressions_.value(array.operands[0], ValueType::Integer);
    code_.call(array.span, expressions_.variableOf(array).slot, keywordOf(Word::Dim).name,
               {count, code_.constant(VariableTable::emptyValueOf(array.text))});
}

void StatementGenerator::storeText(const Statement& statement, int text) {
    const Expression& target = statement.operands.back();
    if (target.type != ValueType::String) {
        code_.call(statement.span, text, support::parseNumber, {text});
    }
    expressions_.store(target, text, target.type == ValueType::String ? target.type : ValueType::Number);
}

void StatementGenerator::inputFrom(const Statement& statement) {
    const Expression& target = statement.operands.back();
    const int result = code_.takeRegister();
    const int channel = expressions_.value(statement.operands.front(), ValueType::Integer);
    code_.call(statement.span, result, support::inputFrom, {channel, code_.number(static_cast<int>(target.type))});
    expressions_.store(target, result, target.type);
}

void StatementGenerator::list(const Statement& statement) {
    const std::vector<Expression>& operands = statement.operands;
    if (operands.size() == 1 && operands[0].type == ValueType::String) {
        code_.call(statement.span, support::listToFile, {expressions_.value(operands[0], ValueType::String)});
        return;
    }
    const int lines = code_.takeRegister();
    const int first = operands.empty() ? code_.number(0) : expressions_.value(operands[0], ValueType::Integer);
    int last = operands.empty() ? code_.number(Line::highestNumber) : first;
    if (operands.size() == 2) {
        last = expressions_.value(operands[1], ValueType::Integer);
    }
    code_.call(statement.span, lines, keywordOf(Word::List).name, {first, last});
    printLines(statement.span, lines);
}

void StatementGenerator::printLines(Span span, int lines) {
    Label done;
    code_.emitJump(span, {Op::JumpIfEqual, 0, lines, code_.constant({})}, done);
    code_.call(span, keywordOf(Word::Print).name, {lines});
    code_.place(done);
}

} // namespace mshell::basic
