#include "interpreter/m/parser.h"

#include "interpreter/m/statement_parser.h"

#include <utility>

namespace mshell::m {
namespace {

using enum TokenKind;

/// Parses a file: its main code, and the declarations that stand only at its top level.
class Parser {
public:
    Parser(const Source& source, ErrorList& errors)
        : tokens_(source, errors), expressions_(tokens_), statements_(tokens_, expressions_) {}

    void file(Block& statements);

private:
    StatementNode declaration();
    StatementNode use();
    /// `owner` is the class whose body it stands in.
    StatementNode function(std::optional<m::Name> owner);
    void readParameters(std::vector<Parameter>& list);
    std::vector<FunctionOption> options();
    StatementNode classDeclaration();
    bool atClassEnd(const Token& opener) const;
    void readField(statement::Class& declared);

    TokenStream tokens_;
    ExpressionParser expressions_;
    StatementParser statements_;
};

void Parser::file(Block& statements) {
    for (statements_.skipSemicolons(); !tokens_.at(EndOfFile); statements_.skipSemicolons()) {
        const Token first = tokens_.current();
        if (first.kind == Use || first.kind == TokenKind::Function || statements_.atClass()) {
            StatementNode node = declaration();
            statements.push_back({tokens_.since(first.span), std::move(node)});
            statements_.skipRestOfStatement(first.span.begin);
        } else if (statements_.atBlockEnd()) {
            tokens_.report(first.span, "this " + code(tokens_.text(first)) + " belongs to no block");
            tokens_.advance();
        } else {
            statements.push_back(statements_.statement());
        }
    }
}

StatementNode Parser::declaration() {
    if (tokens_.at(Use)) {
        return use();
    }
    return tokens_.at(TokenKind::Function) ? function(std::nullopt) : classDeclaration();
}

StatementNode Parser::use() {
    tokens_.advance();
    statement::Use clause;
    do {
        Import import;
        import.isOptional = tokens_.accept(Try);
        import.module = tokens_.expectName("the name of a module");
        if (tokens_.accept(As)) {
            import.alias = tokens_.expectName("another name for the module");
        }
        if (!import.module.text.empty()) {
            clause.imports.push_back(import);
        }
    } while (tokens_.accept(Comma));
    return clause;
}

StatementNode Parser::function(std::optional<m::Name> owner) {
    const Token opener = tokens_.advance();
    statement::Function declared{tokens_.expectName(owner ? "the name of a method" : "the name of a function"), owner};
    if (!owner && tokens_.accept(Dot)) {
        declared.owner = std::exchange(declared.name, tokens_.expectName("the name of a method"));
    }
    if (declared.owner) {
        declared.parameters.push_back({{thisName, declared.name.span}});
    }
    if (tokens_.expect(LeftParen, "a function needs `()` even if it has no parameters") && !tokens_.at(RightParen)) {
        readParameters(declared.parameters);
    }
    statements_.endHeader(RightParen);
    declared.result = expressions_.optionalType();
    tokens_.recover();
    statements_.skipSemicolons();
    declared.isForward = tokens_.accept(Forward);
    if (!declared.isForward) {
        declared.options = options();
        declared.body = statements_.block();
        statements_.closeBlock(opener);
    }
    return declared;
}

void Parser::readParameters(std::vector<Parameter>& list) {
    do {
        Parameter parameter{tokens_.expectName("the name of a parameter")};
        parameter.className = expressions_.optionalType();
        if (tokens_.accept(Equal)) {
            parameter.defaultValue = expressions_.expression();
        } else if (!list.empty() && list.back().defaultValue) {
            tokens_.report(parameter.name.span, code(parameter.name.text) + " needs a default",
                           "optional parameters come after all others");
        }
        list.push_back(std::move(parameter));
    } while (tokens_.accept(Comma));
}

std::vector<FunctionOption> Parser::options() {
    std::vector<FunctionOption> list;
    while (tokens_.accept(Slash)) {
        const Token letter = tokens_.current();
        if ((letter.kind != TokenKind::Name && letter.kind != Number) || tokens_.text(letter).size() != 1) {
            tokens_.failExpecting("one letter or digit", "an option is written like `/r:recursive`");
            break;
        }
        tokens_.advance();
        tokens_.expect(Colon);
        list.push_back({{tokens_.text(letter), letter.span}, tokens_.expectName("the name of a parameter")});
    }
    return list;
}

StatementNode Parser::classDeclaration() {
    const Token opener = tokens_.advance();
    statement::Class declared{tokens_.expectName("the name of a class")};
    declared.isForward = tokens_.accept(Forward);
    if (declared.isForward) {
        return declared;
    }
    if (expressions_.atIs()) {
        tokens_.advance();
        declared.base = expressions_.className();
    }
    for (statements_.skipSemicolons(); !atClassEnd(opener); statements_.skipSemicolons()) {
        const Span start = tokens_.current().span;
        if (tokens_.at(TokenKind::Function)) {
            StatementNode method = function(declared.name);
            declared.body.push_back({tokens_.since(start), std::move(method)});
        } else {
            readField(declared);
        }
        statements_.skipRestOfStatement(start.begin);
    }
    statements_.closeBlock(opener);
    return declared;
}

/// Also where the `end` seems to be missing, so that the rest of the file is not taken for members.
bool Parser::atClassEnd(const Token& opener) const {
    if (tokens_.at(TokenKind::Function)) {
        return tokens_.following().kind == TokenKind::Name && tokens_.afterFollowing().kind == Dot;
    }
    const TokenKind next = tokens_.following().kind;
    const bool mayBeField = tokens_.at(TokenKind::Name) && !statements_.atClass() && !tokens_.atWord("print") &&
                            (next == TokenKind::Name || next == Colon || next == Semicolon || next == Comma ||
                             next == TokenKind::Function || next == End);
    return tokens_.at(End) || tokens_.at(EndOfFile) ||
           (!mayBeField && tokens_.current().startsLine &&
            statements_.indentOf(tokens_.current()) <= statements_.indentOf(opener));
}

void Parser::readField(statement::Class& declared) {
    if (!tokens_.at(TokenKind::Name)) {
        tokens_.failExpecting("a field or a method", tokens_.at(Const) ? "a constant stands outside the class" : "");
        return;
    }
    declared.fields.push_back({tokens_.expectName("a field"), expressions_.optionalType()});
    const Span next = tokens_.current().span;
    if (tokens_.accept(Comma)) {
        tokens_.report(next, "fields have no commas between them", "write `x y` or `x; y`");
    } else if (tokens_.at(Equal)) {
        tokens_.fail(next, "a field cannot be given a value here", "fields start as null; set them in `init`");
    } else if (tokens_.at(LeftParen)) {
        tokens_.fail(declared.fields.back().name.span, "a method is declared with `function`");
    }
}

} // namespace

SyntaxTree parse(const Source& source, ErrorList& errors) {
    SyntaxTree tree;
    try {
        Parser(source, errors).file(tree.statements);
    } catch (const TokenStream::GiveUp&) {
        tree.isComplete = false;
    }
    return tree;
}

} // namespace mshell::m
