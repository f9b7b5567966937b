#pragma once

#include "interpreter/m/expression_parser.h"

namespace mshell::m {

using StatementNode = decltype(Statement::node);

/// Parses the statements that can stand in a block, and finds its footing again after an error.
class StatementParser {
public:
    StatementParser(TokenStream& tokens, ExpressionParser& expressions) : tokens_(tokens), expressions_(expressions) {}

    /// At a `class` with a name behind it. Anywhere else the word is a name itself.
    bool atClass() const;
    bool atBlockEnd() const;
    std::size_t indentOf(const Token& token) const;

    Statement statement();
    Block block();
    void closeBlock(const Token& opener, TokenKind closer = TokenKind::End);
    void endHeader(TokenKind keyword);
    bool skipSemicolons();
    void skipRestOfStatement(std::uint32_t start);

private:
    bool atMisspelledElsif() const;
    bool atOptionalValue() const;
    bool acceptElsif();
    std::string describeBlock(const Token& opener) const;

    StatementNode statementNode();
    StatementNode assignmentOrExpression();
    StatementNode constant();
    StatementNode ifStatement();
    StatementNode forStatement();
    StatementNode caseStatement();
    StatementNode tryStatement();
    std::unique_ptr<Reference> plainVariable();

    TokenStream& tokens_;
    ExpressionParser& expressions_;
    /// The first block that took an `end` indented less than itself. If one is missing, it is likely this block's.
    std::optional<Token> suspect_;
};

} // namespace mshell::m
