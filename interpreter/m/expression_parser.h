#pragma once

#include "interpreter/m/token_stream.h"

namespace mshell::m {

/// Parses expressions. Where it finds none it returns a Missing node, so the rest of the tree stays usable.
class ExpressionParser {
public:
    explicit ExpressionParser(TokenStream& tokens) : tokens_(tokens) {}

    bool atExpression() const;
    bool atReference() const;
    /// At an `is` with a class behind it. Anywhere else the word is a name.
    bool atIs() const;

    Expression expression();
    /// One or more, with commas between them.
    std::vector<Expression> list();
    /// A variable or a call, with any indices and members.
    Expression designator();
    /// The expression whose first operand has already been parsed.
    Expression continueFrom(Expression first);
    std::unique_ptr<Reference> reference();
    ClassName className();
    /// Reads `: Class`, if that comes next.
    ClassName optionalType();

private:
    int precedence() const;
    bool atMember() const;
    std::vector<Expression> arguments();
    Expression member(Expression object);
    Expression instanceTest(Expression value);
    void reportChainedComparison();
    Expression chain(Expression first, int lowestPrecedence);
    Expression factor();
    Expression operand();
    Expression stringLiteral();
    Expression arrayLiteral();
    void close(const Token& opener, TokenKind closer);

    TokenStream& tokens_;
    /// Whether the text so far has named a class, and so cannot be m 1.17.
    bool hasClasses_ = false;
};

} // namespace mshell::m
