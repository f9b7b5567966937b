#include "interpreter/m/statement_parser.h"

namespace mshell::m {
namespace {

using enum TokenKind;

bool endsBlock(TokenKind kind) {
    return kind == End || kind == Else || kind == Elsif || kind == Until || kind == Catch || kind == In ||
           kind == TokenKind::Function || kind == Use || kind == EndOfFile;
}

bool opensBlock(TokenKind kind) {
    return kind == If || kind == While || kind == For || kind == Case || kind == Try;
}

bool isAssignmentOperator(TokenKind kind) {
    return kind == Equal || kind == PlusEqual || kind == MinusEqual || kind == PlusPlus || kind == MinusMinus;
}

bool isAssignable(const Expression& target) {
    const Expression* root = &target;
    while (const auto* index = root->as<expression::Index>()) {
        root = index->container.get();
    }
    const auto* member = root->as<expression::Member>();
    return root->as<expression::Variable>() != nullptr || (member != nullptr && !member->arguments);
}

} // namespace

bool StatementParser::atClass() const {
    return tokens_.atWord("class") && tokens_.following().kind == TokenKind::Name && !tokens_.following().startsLine;
}

bool StatementParser::atBlockEnd() const {
    return endsBlock(tokens_.current().kind) || atMisspelledElsif() || atClass();
}

bool StatementParser::atMisspelledElsif() const {
    return (tokens_.atWord("elseif") || tokens_.atWord("elif")) && !isAssignmentOperator(tokens_.following().kind);
}

/// After `print` or `return`, a `print` on a new line is the next statement, and no variable.
bool StatementParser::atOptionalValue() const {
    return expressions_.atExpression() && !(tokens_.atWord("print") && tokens_.current().startsLine);
}

bool StatementParser::acceptElsif() {
    if (atMisspelledElsif()) {
        const Token word = tokens_.advance();
        tokens_.report(word.span, code(tokens_.text(word)) + " is not a word of m", "m writes `elsif`");
        return true;
    }
    return tokens_.accept(Elsif);
}

bool StatementParser::skipSemicolons() {
    const bool found = tokens_.at(Semicolon);
    while (tokens_.accept(Semicolon)) {
    }
    return found;
}

/// After an error, goes on to where another statement is likely to start.
void StatementParser::skipRestOfStatement(std::uint32_t start) {
    if (!tokens_.isLost()) {
        return;
    }
    if (tokens_.current().span.begin == start) {
        tokens_.advance();
    }
    while (!tokens_.at(Semicolon) && !atBlockEnd() && !opensBlock(tokens_.current().kind) &&
           !(tokens_.current().startsLine && tokens_.previous().kind != Comma)) {
        tokens_.advance();
    }
    tokens_.recover();
}

/// Takes the word that ends a header, like `then`. An error in the header does not spill into the body.
void StatementParser::endHeader(TokenKind keyword) {
    if (!tokens_.at(keyword) && tokens_.current().startsLine) {
        const std::uint32_t end = tokens_.previous().span.end;
        tokens_.fail({end, end}, "expected " + code(spellingOf(keyword)));
    } else if (!tokens_.expect(keyword)) {
        while (!tokens_.current().startsLine && !tokens_.at(End) && !tokens_.at(EndOfFile) &&
               tokens_.advance().kind != keyword) {
        }
    }
    tokens_.recover();
}

Block StatementParser::block() {
    const TokenStream::Nesting nesting(tokens_);
    Block statements;
    for (bool isSeparated = skipSemicolons(); !atBlockEnd(); isSeparated = skipSemicolons()) {
        if (!isSeparated && !statements.empty()) {
            const std::uint32_t end = tokens_.previous().span.end;
            tokens_.report({end, end}, "expected `;` after this statement",
                           "inside a block, statements need `;` between them");
        }
        statements.push_back(statement());
    }
    return statements;
}

void StatementParser::closeBlock(const Token& opener, TokenKind closer) {
    const Token token = tokens_.current();
    if (tokens_.accept(closer)) {
        if (!suspect_ && token.startsLine && indentOf(token) < indentOf(opener)) {
            suspect_ = opener;
        }
        return;
    }
    std::string note = describeBlock(opener) + " is still open";
    if (suspect_ && suspect_->span.begin > opener.span.begin) {
        note += "; by the indentation, it is " + describeBlock(*suspect_) + " that lacks its `end`";
    } else if (token.kind == TokenKind::Function || token.kind == Use || atClass()) {
        note += ", and " + code(tokens_.text(token)) + " can stand only outside all blocks";
    }
    tokens_.expect(closer, std::move(note));
    tokens_.recover();
}

std::string StatementParser::describeBlock(const Token& opener) const {
    return "the " + code(tokens_.text(opener)) + " on line " +
           std::to_string(tokens_.source().lineOf(opener.span.begin));
}

std::size_t StatementParser::indentOf(const Token& token) const {
    const Source& source = tokens_.source();
    return source.text(source.lineSpan(source.lineOf(token.span.begin))).find_first_not_of(" \t");
}

Statement StatementParser::statement() {
    const Span start = tokens_.current().span;
    StatementNode node = statementNode();
    Statement parsed{tokens_.since(start), std::move(node)};
    skipRestOfStatement(start.begin);
    return parsed;
}

StatementNode StatementParser::statementNode() {
    const Token first = tokens_.current();
    switch (first.kind) {
    case Const:
        return constant();
    case If:
        return ifStatement();
    case For:
        return forStatement();
    case Case:
        return caseStatement();
    case Try:
        return tryStatement();
    case While: {
        tokens_.advance();
        statement::While loop{expressions_.expression()};
        endHeader(Do);
        loop.body = block();
        closeBlock(first);
        return loop;
    }
    case Do: {
        tokens_.advance();
        statement::DoUntil loop{block()};
        closeBlock(first, Until);
        if (tokens_.previous().kind == Until) {
            loop.condition = expressions_.expression();
        }
        return loop;
    }
    case Break:
        tokens_.advance();
        return statement::Break{};
    case Return:
        tokens_.advance();
        return statement::Return{atOptionalValue() ? std::optional(expressions_.expression()) : std::nullopt};
    case Throw:
        tokens_.advance();
        return statement::Throw{expressions_.expression()};
    default:
        break;
    }
    if (tokens_.atWord("print") && !isAssignmentOperator(tokens_.following().kind)) {
        tokens_.advance();
        return statement::Print{atOptionalValue() ? expressions_.list() : std::vector<Expression>()};
    }
    return assignmentOrExpression();
}

StatementNode StatementParser::assignmentOrExpression() {
    if (!expressions_.atExpression()) {
        const bool isHash = tokens_.text(tokens_.current()) == "#";
        tokens_.failExpecting("a statement", isHash ? "a comment starts with `//`" : "");
        return statement::Evaluate{};
    }
    if (!expressions_.atReference()) {
        return statement::Evaluate{expressions_.expression()};
    }
    Expression target = expressions_.designator();
    if (const auto* variable = target.as<expression::Variable>(); variable != nullptr && tokens_.at(Colon)) {
        variable->reference->className = expressions_.optionalType();
        if (!tokens_.at(Equal)) {
            tokens_.failExpecting("`=`", "a variable gets its type with a value, which may be `null`");
            return statement::Evaluate{};
        }
    }
    if (!isAssignmentOperator(tokens_.current().kind)) {
        return statement::Evaluate{expressions_.continueFrom(std::move(target))};
    }
    const Token op = tokens_.advance();
    const bool takesValue = op.kind != PlusPlus && op.kind != MinusMinus;
    Expression value = takesValue ? expressions_.expression() : Expression{op.span, expression::Constant{1.0}};
    if (!isAssignable(target)) {
        tokens_.report(target.span, "only a variable, a field or their elements can be assigned to");
        return statement::Evaluate{std::move(value)};
    }
    const TokenKind arithmetic = op.kind == PlusEqual || op.kind == PlusPlus ? Plus : Minus;
    return statement::Assign{std::move(target), {op.kind == Equal ? Equal : arithmetic, op.span}, std::move(value)};
}

StatementNode StatementParser::constant() {
    tokens_.advance();
    std::unique_ptr<Reference> name = expressions_.reference();
    name->className = expressions_.optionalType();
    tokens_.expect(Equal, tokens_.at(LeftBracket) ? "an element cannot be a constant" : "");
    const Operator op{Equal, tokens_.previous().span};
    const Span span = name->span;
    return statement::Assign{{span, expression::Variable{std::move(name)}}, op, expressions_.expression(), true};
}

StatementNode StatementParser::ifStatement() {
    const Token opener = tokens_.advance();
    statement::If choice;
    do {
        Expression condition = expressions_.expression();
        endHeader(Then);
        choice.branches.push_back({std::move(condition), block()});
    } while (acceptElsif());
    if (tokens_.accept(Else)) {
        choice.otherwise = block();
    }
    closeBlock(opener);
    return choice;
}

std::unique_ptr<Reference> StatementParser::plainVariable() {
    auto variable = std::make_unique<Reference>();
    variable->name = tokens_.expectName("the name of a variable");
    variable->span = variable->name.span;
    variable->className = expressions_.optionalType();
    return variable;
}

StatementNode StatementParser::forStatement() {
    const Token opener = tokens_.advance();
    std::unique_ptr<Reference> variable = plainVariable();
    const auto withBody = [&](auto loop) {
        endHeader(Do);
        loop.body = block();
        closeBlock(opener);
        return loop;
    };
    if (tokens_.accept(In)) {
        return withBody(statement::ForEach{std::move(variable), expressions_.expression()});
    }
    if (!tokens_.accept(Equal)) {
        tokens_.failExpecting("`=` or `in`");
    }
    statement::ForRange loop{std::move(variable), expressions_.expression()};
    tokens_.expect(To, "a range is written `for i=1 to 9 by 2 do`");
    loop.last = expressions_.expression();
    if (tokens_.accept(By)) {
        loop.step = std::make_unique<Expression>(expressions_.expression());
    } else if (tokens_.atWord("step")) {
        tokens_.expect(Do, "m writes `by` before the step");
    }
    return withBody(std::move(loop));
}

StatementNode StatementParser::caseStatement() {
    const Token opener = tokens_.advance();
    statement::Case choice{expressions_.expression()};
    skipSemicolons();
    while (tokens_.accept(In)) {
        std::vector<Expression> tags = expressions_.list();
        endHeader(Colon);
        choice.branches.push_back({std::move(tags), block()});
    }
    if (tokens_.accept(Else)) {
        choice.otherwise = block();
    } else if (!atBlockEnd()) {
        tokens_.expect(In, "each branch of a `case` starts like `in 1, 2:`");
    }
    closeBlock(opener);
    return choice;
}

StatementNode StatementParser::tryStatement() {
    const Token opener = tokens_.advance();
    statement::Try attempt{block()};
    if (!tokens_.at(Catch)) {
        closeBlock(opener, Catch);
        tokens_.accept(End);
        attempt.exception = std::make_unique<Reference>();
        return attempt;
    }
    tokens_.advance();
    attempt.exception = plainVariable();
    endHeader(By);
    attempt.handler = block();
    closeBlock(opener);
    return attempt;
}

} // namespace mshell::m
