#include "interpreter/basic/snippet.h"

#include "interpreter/basic/statement_generator.h"
#include "interpreter/basic/support.h"

namespace mshell::basic {
namespace {

class SnippetCompiler {
public:
    SnippetCompiler(const SnippetRequest& request, const Program& program, const VariableTable& variables)
        : request_(request), variables_(variables), builder_(ProgramBuilder::beside(program)),
          function_(builder_.addFunction({}, 0, 0)),
          code_(builder_, *program.library, function_, std::make_shared<Source>("<expression>", request.text),
                request.firstFree),
          expressions_(code_, variables) {
        code_.addEntryPoint();
        code_.function().scope = request.function->scope;
    }

    Snippet compile(const NameSet& arrays) && {
        Line line{.tokens = lexLine(request_.text, 0, arrays)};
        const bool hasValue = request_.kind != SnippetKind::Statements || !startsStatement(line.tokens);
        const int result =
            hasValue ? expression(parseExpression(lexExpression(request_.text, arrays))) : statements(line);
        code_.emit({}, {Op::Return, 0, result});
        return {std::move(builder_).finish(function_), {}, hasValue};
    }

private:
    static bool startsStatement(const std::vector<Token>& tokens) {
        if (tokens.size() < 2 || tokens[0].kind != Token::Kind::Name) {
            return !tokens.empty() && tokens[0].kind == Token::Kind::Word &&
                   keywordOf(tokens[0].word).kind == Keyword::Kind::Command;
        }
        const std::size_t after = tokens[1].is(Word::OpenBracket) ? closerOf(tokens, 1) + 1 : 1;
        return after < tokens.size() && tokens[after].is(Word::Equal);
    }

    void check(const Expression& whole) const {
        forEachExpression(whole, [this](const Expression& part) {
            const VariableTable::Variable* variable = part.isTarget() ? variables_.find(part.text) : nullptr;
            if (part.isTarget() && variable == nullptr) {
                throw SyntaxFault{.detail = "the program has no variable " + inBackquotes(part.text)};
            }
            if (variable != nullptr && part.kind == Expression::Kind::Element && !variable->isArray) {
                throw SyntaxFault{.detail = inBackquotes(part.text) + " is no array"};
            }
            if (request_.kind == SnippetKind::Lookup && part.kind == Expression::Kind::Operation &&
                keywordOf(part.word).kind == Keyword::Kind::Function) {
                throw SyntaxFault{.detail = "this would call a function"};
            }
        });
    }

    int expression(const Expression& expression) {
        check(expression);
        if (expression.kind == Expression::Kind::Variable) {
            return expressions_.variableOf(expression).slot;
        }
        const int value = expressions_.value(expression, expression.type);
        if (expression.type == ValueType::Number) {
            code_.call(expression.span, value, support::unwrap, {value});
        }
        return value;
    }

    int statements(Line& line) {
        if (const std::optional<SyntaxFault> fault = parseLine(line)) {
            throw SyntaxFault(*fault);
        }
        for (const Statement& statement : line.statements) {
            if (!StatementGenerator::takes(statement)) {
                throw SyntaxFault{.detail =
                                      inBackquotes(keywordOf(statement.word).name) + " works only in the program"};
            }
            std::ranges::for_each(statement.operands, [this](const Expression& operand) { check(operand); });
            StatementGenerator(code_, expressions_).generate(statement);
        }
        return code_.constant({});
    }

    const SnippetRequest& request_;
    const VariableTable& variables_;
    ProgramBuilder builder_;
    FunctionId function_;
    CodeWriter code_;
    ExpressionGenerator expressions_;
};

} // namespace

Snippet compileSnippet(const SnippetRequest& request, const Program& program, const VariableTable& variables,
                       const NameSet& arrays) {
    try {
        return SnippetCompiler(request, program, variables).compile(arrays);
    } catch (const SyntaxFault& fault) {
        return {std::nullopt, fault.detail};
    }
}

} // namespace mshell::basic
