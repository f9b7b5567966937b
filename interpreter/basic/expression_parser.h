#pragma once

#include "interpreter/basic/parser.h"

namespace mshell::basic {

/// Reads expressions from the tokens of a line, and gives each its type. All failures throw SyntaxFault.
class ExpressionParser {
public:
    explicit ExpressionParser(std::vector<Token>& tokens) : tokens_(tokens) {}

    Expression expression();
    /// A variable or an element.
    Expression target();
    /// Expressions with commas between them, which must fit a form of the keyword.
    std::vector<Expression> argumentsInBrackets(const Keyword& keyword);
    /// Checks the arguments against the keyword's forms.
    static void fit(const Keyword& keyword, std::vector<Expression>& arguments, Span span);
    /// Lets a form that can give either a text or a number give what is wanted.
    static void adapt(Expression& expression, ValueType wanted);

    bool atEnd() const { return at_ == tokens_.size(); }
    bool at(Word word) const { return !atEnd() && tokens_[at_].is(word); }
    bool at(Token::Kind kind) const { return !atEnd() && tokens_[at_].kind == kind; }
    std::size_t position() const { return at_; }
    const Token& peek() const { return tokens_[at_]; }
    Token& take() { return tokens_[at_++]; }
    bool accept(Word word);
    Token& expect(Word word, Fault fault, const std::string& detail);
    /// From that token to the last that was taken.
    Span spanFrom(std::size_t first) const { return tokens_[first].span.to(tokens_[at_ - 1].span); }
    /// At the next token. If that is no valid one, its own fault is told.
    [[noreturn]] void refuse(Fault fault, const std::string& detail) const;

private:
    Expression binary(int weakest);
    Expression operand();
    Expression number();
    Expression prefixed();
    Expression call();
    void closeBracket();

    std::vector<Token>& tokens_;
    std::size_t at_ = 0;
    int depth_ = 0;
};

/// The type in which an operator takes two numbers.
ValueType commonNumberType(ValueType left, ValueType right);
/// `MID$(text$, start%, count%)` or `PLOT x%, y%`, with `or` between several forms.
std::string usageOf(const Keyword& keyword);

} // namespace mshell::basic
