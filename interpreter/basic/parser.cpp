#include "interpreter/basic/parser.h"

#include "interpreter/basic/expression_parser.h"

#include <charconv>

namespace mshell::basic {
namespace {

class LineParser {
public:
    explicit LineParser(Line& line) : line_(line), tokens_(line.tokens) {}

    void parse() {
        if (tokens_.at(Token::Kind::Number)) {
            line_.number = lineNumber();
            if (tokens_.atEnd()) {
                return;
            }
        }
        do {
            while (addStatement() == Word::If) {
            }
        } while (tokens_.accept(Word::Colon));
        if (!tokens_.atEnd()) {
            refuseRest();
        }
    }

private:
    int lineNumber() {
        const std::string& digits = tokens_.peek().text;
        int number = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
        if (error != std::errc() || *end != '\0' || number > Line::highestNumber) {
            tokens_.refuse(Fault::Syntax, "the number of a line is a whole one from 0 to 65535");
        }
        tokens_.take();
        return number;
    }

    bool atName(std::string_view name) const { return tokens_.at(Token::Kind::Name) && tokens_.peek().text == name; }
    bool atEndOfStatement() const { return tokens_.atEnd() || tokens_.at(Word::Colon); }

    [[noreturn]] void refuseRest() const {
        if (tokens_.at(Word::CloseBracket)) {
            tokens_.refuse(Fault::ParenthesisNesting, "this `)` has no `(`");
        }
        if (tokens_.at(Word::Comma)) {
            const Keyword& keyword = keywordOf(line_.statements.back().word);
            tokens_.refuse(Fault::Syntax, keyword.word == Word::Print
                                              ? "PRINT takes one value: join several with `+` and STR$"
                                              : "this statement takes no more");
        }
        tokens_.refuse(Fault::Syntax, atName("ELSE") ? "there is no ELSE: use a second IF, or GOTO"
                                                     : "the statement is complete before this; is a `:` missing?");
    }

    Word addStatement() {
        const std::size_t first = tokens_.position();
        Statement parsed = statement();
        parsed.span = tokens_.spanFrom(first);
        return line_.statements.emplace_back(std::move(parsed)).word;
    }

    Statement statement() {
        if (atEndOfStatement()) {
            tokens_.refuse(Fault::Syntax, "a statement is missing here");
        }
        const bool followsThen = !line_.statements.empty() && line_.statements.back().word == Word::If;
        if (followsThen && tokens_.at(Token::Kind::Number)) {
            return {Word::Goto, {}, {tokens_.expression()}};
        }
        if (!tokens_.at(Token::Kind::Word) || !keywordOf(tokens_.peek().word).mayStartStatement()) {
            return assignment();
        }
        const Keyword& keyword = keywordOf(tokens_.take().word);
        switch (keyword.word) {
        case Word::Rem:
        case Word::Data:
            return restOfLine(keyword.word);
        case Word::If:
            return condition();
        case Word::For:
            return loop();
        case Word::Next:
            return {Word::Next, {}, {loopVariable()}};
        case Word::Dim:
            return dimension();
        default:
            return {keyword.word, {}, arguments(keyword)};
        }
    }

    Statement assignment() {
        const bool isLet = atName("LET");
        Expression target = tokens_.target();
        if (!tokens_.at(Word::Equal)) {
            throw SyntaxFault{Fault::Syntax, target.span,
                              isLet ? "there is no LET: write the assignment alone"
                                    : inBackquotes(target.text) + " is no command, and no `=` follows it"};
        }
        tokens_.take().word = Word::Assign;
        Expression value = tokens_.expression();
        ExpressionParser::adapt(value, target.type);
        return {Word::Assign, {}, {std::move(target), std::move(value)}};
    }

    Statement restOfLine(Word word) {
        if (word == Word::Data && tokens_.peek().text.empty()) {
            tokens_.refuse(Fault::Syntax, "DATA needs at least one value");
        }
        return {word, {}, {}, tokens_.take().text};
    }

    Statement condition() {
        Statement statement{Word::If, {}, {tokens_.expression()}};
        if (tokens_.at(Word::CloseBracket)) {
            refuseRest();
        }
        tokens_.expect(Word::Then, Fault::Syntax, "THEN must follow the condition");
        return statement;
    }

    Expression loopVariable() {
        Expression variable = tokens_.target();
        if (variable.kind != Expression::Kind::Variable || variable.type == ValueType::String) {
            throw SyntaxFault{Fault::IntegerExpected, variable.span, "a loop counts in a plain variable for numbers"};
        }
        return variable;
    }

    Statement loop() {
        const std::string usage = "it is written `FOR I%=first TO last`, perhaps with `STEP n`";
        Statement statement{Word::For, {}, {loopVariable()}};
        tokens_.expect(Word::Equal, Fault::Syntax, usage).word = Word::ForEqual;
        statement.operands.push_back(tokens_.expression());
        tokens_.expect(Word::To, Fault::Syntax, usage);
        statement.operands.push_back(tokens_.expression());
        if (tokens_.accept(Word::Step)) {
            statement.operands.push_back(tokens_.expression());
        }
        return statement;
    }

    Statement dimension() {
        Statement statement{Word::Dim, {}, {tokens_.target()}};
        if (statement.operands.front().kind != Expression::Kind::Element) {
            tokens_.refuse(Fault::Syntax, "it is written `DIM name(count)`");
        }
        return statement;
    }

    bool isAllInBrackets() const {
        const std::size_t after = closerOf(line_.tokens, tokens_.position()) + 1;
        return tokens_.at(Word::OpenBracket) && (after >= line_.tokens.size() || line_.tokens[after].is(Word::Colon));
    }

    std::vector<Expression> arguments(const Keyword& keyword) {
        if (keyword.kind == Keyword::Kind::Function && isAllInBrackets()) {
            return tokens_.argumentsInBrackets(keyword);
        }
        const std::size_t first = tokens_.position() - 1;
        const Form& longest = keyword.forms.back();
        std::vector<Expression> arguments;
        while (arguments.size() < longest.parameters.size() &&
               !(atEndOfStatement() && keyword.formFor(arguments.size()) != nullptr)) {
            const Parameter::Passing passing = longest.at(arguments.size()).passing;
            if (!arguments.empty() && !tokens_.accept(Word::Comma)) {
                tokens_.refuse(Fault::CommaExpected, "it is written " + usageOf(keyword));
            }
            if (passing == Parameter::Passing::Channel && !tokens_.accept(Word::Hash)) {
                tokens_.refuse(Fault::HashExpected, "it is written " + usageOf(keyword));
            }
            arguments.push_back(passing == Parameter::Passing::Target ? tokens_.target() : tokens_.expression());
        }
        ExpressionParser::fit(keyword, arguments, tokens_.spanFrom(first));
        return arguments;
    }

    Line& line_;
    ExpressionParser tokens_;
};

} // namespace

std::optional<SyntaxFault> parseLine(Line& line) {
    try {
        LineParser(line).parse();
        return std::nullopt;
    } catch (const SyntaxFault& fault) {
        return fault;
    }
}

Expression parseExpression(std::vector<Token> tokens) {
    ExpressionParser parser(tokens);
    Expression expression = parser.expression();
    if (!parser.atEnd()) {
        parser.refuse(Fault::Syntax, "the expression is complete before this");
    }
    return expression;
}

} // namespace mshell::basic
