#pragma once

#include "interpreter/m/token_stream.h"

namespace mshell::m {

/// Parses expressions. Where it finds none it returns a Missing node, so the rest of the tree stays usable.
class ExpressionParser {
public:
    explicit ExpressionParser(TokenStream& tokens) : tokens_(tokens) {}

    bool atExpression() const;
    bool atReference() const;

    Expression expression();
    /// One or more, with commas between them.
    std::vector<Expression> list();
    /// A variable or a call, with any indices.
    Expression designator();
    /// The expression whose first operand has already been parsed.
    Expression continueFrom(Expression first);
    std::unique_ptr<Reference> reference();

private:
    Expression chain(Expression first, int lowestPrecedence);
    Expression factor();
    Expression operand();
    Expression stringLiteral();
    Expression arrayLiteral();
    void close(const Token& opener, TokenKind closer);

    TokenStream& tokens_;
};

} // namespace mshell::m
