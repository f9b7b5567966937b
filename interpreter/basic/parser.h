#pragma once

#include "interpreter/basic/fault.h"
#include "interpreter/basic/syntax.h"

namespace mshell::basic {

/// How deep an expression may be, in brackets and in operators that follow each other.
constexpr int maxExpressionDepth = 400;

struct SyntaxFault {
    Fault fault = Fault::Syntax;
    Span span;
    std::string detail;
};

/// Fills in the number and the statements of a line that has its span and its tokens, and notes in those what each `=`
/// means. Returns the first error.
std::optional<SyntaxFault> parseLine(Line& line);
/// All the tokens must be one expression. Throws SyntaxFault.
Expression parseExpression(std::vector<Token> tokens);

} // namespace mshell::basic
