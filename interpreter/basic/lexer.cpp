#include "interpreter/basic/lexer.h"

#include "interpreter/basic/fault.h"

#include <algorithm>

namespace mshell::basic {
namespace {

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

std::string remedyFor(std::string_view character) {
    if (character == "\t") {
        return "only blanks may separate words, not tabs";
    }
    if (character == "\u00a0") {
        return "this is a no-break space, as web pages have them: only plain blanks may separate words";
    }
    if (character == ";") {
        return "there is no `;`: join texts with `+` and STR$, and statements with `:`";
    }
    if (character == ".") {
        return "a number needs a digit before its point";
    }
    if (character == "'") {
        return "a comment starts with REM";
    }
    const bool isControl = static_cast<unsigned char>(character.front()) < ' ' || character == "\x7f";
    return (isControl ? "a control character" : inBackquotes(character)) + " may stand only in a string, REM or DATA";
}

/// Cuts a line into tokens, and leaves every word a name but REM and DATA.
class Cutter {
public:
    Cutter(std::string_view line, std::uint32_t offset)
        : line_(line.substr(0, line.find_last_not_of(" \t") + 1)), offset_(offset) {}

    std::vector<Token> cut() && {
        while (skipBlanks()) {
            if (isDigit(peek())) {
                number();
            } else if (isNameCharacter(peek())) {
                name();
            } else if (peek() == '"') {
                string();
            } else {
                sign();
            }
        }
        return std::move(tokens_);
    }

private:
    char peek(std::size_t ahead = 0) const { return at_ + ahead < line_.size() ? line_[at_ + ahead] : '\0'; }
    std::string_view taken() const { return line_.substr(start_, at_ - start_); }

    void skipWhile(bool (*holds)(char)) {
        while (at_ < line_.size() && holds(peek())) {
            ++at_;
        }
    }

    bool skipBlanks() {
        skipWhile([](char character) { return character == ' '; });
        start_ = at_;
        return at_ < line_.size();
    }

    void add(Token::Kind kind, std::string_view text, Word word = Word::Stop) {
        const Span span{static_cast<std::uint32_t>(offset_ + start_), static_cast<std::uint32_t>(offset_ + at_)};
        tokens_.push_back({kind, span, std::string(text), word});
    }

    void number() {
        skipWhile(isDigit);
        // The number of a line ends at its digits, whatever follows.
        const bool mayBeFloat = !tokens_.empty() || peek() == '.';
        if (peek() == '.') {
            ++at_;
            skipWhile(isDigit);
        }
        if (mayBeFloat && (peek() == 'E' || peek() == 'e')) {
            const bool hasSign = peek(1) == '+' || peek(1) == '-';
            at_ += hasSign ? 2 : 1;
            const bool hasDigits = isDigit(peek());
            skipWhile(isDigit);
            if (!hasSign || !hasDigits) {
                add(Token::Kind::Invalid, "an exponent needs a sign and digits, as in `1E+3`");
                return;
            }
        }
        add(Token::Kind::Number, upperCase(taken()));
    }

    void name() {
        skipWhile(isNameCharacter);
        at_ += peek() == '$' || peek() == '%' ? 1 : 0;
        std::string text = upperCase(taken());
        if (text != "REM" && text != "DATA") {
            add(Token::Kind::Name, text);
            return;
        }
        add(Token::Kind::Word, {}, text == "REM" ? Word::Rem : Word::Data);
        skipBlanks();
        at_ = line_.size();
        add(Token::Kind::Rest, taken());
    }

    void string() {
        std::string content;
        for (++at_; at_ < line_.size() && peek() != '"'; ++at_) {
            at_ += peek() == '\\' && at_ + 1 < line_.size() ? 1 : 0;
            content += peek();
        }
        if (at_ == line_.size()) {
            add(Token::Kind::Invalid, "this string lacks its closing quote");
            return;
        }
        ++at_;
        add(Token::Kind::String, content);
    }

    void sign() {
        for (const std::size_t length : {2, 1}) {
            if (const Keyword* found = findKeyword(line_.substr(at_, length))) {
                at_ += found->name.size();
                add(Token::Kind::Word, {}, found->word);
                return;
            }
        }
        ++at_;
        skipWhile(isUtf8Continuation);
        add(Token::Kind::Invalid, remedyFor(taken()));
    }

    std::string_view line_;
    std::uint32_t offset_;
    std::size_t start_ = 0;
    std::size_t at_ = 0;
    std::vector<Token> tokens_;
};

/// Decides what each word and sign means from those around it.
class WordReader {
public:
    WordReader(std::vector<Token>& tokens, const NameSet& arrays) : tokens_(tokens), arrays_(arrays) {}

    void read() {
        start_ = !tokens_.empty() && tokens_.front().kind == Token::Kind::Number ? 1 : 0;
        for (at_ = start_; at_ < tokens_.size(); ++at_) {
            Token& token = tokens_[at_];
            if (const Keyword* keyword = token.kind == Token::Kind::Name ? keywordMeant(token.text) : nullptr) {
                token = {Token::Kind::Word, token.span, {}, keyword->word};
            }
            if (token.kind == Token::Kind::Word) {
                token.word = refined(token.word);
            }
            start_ = token.is(Word::Colon) || token.is(Word::Then) ? at_ + 1 : start_;
        }
    }

private:
    bool has(std::size_t index, Word word) const { return index < tokens_.size() && tokens_[index].is(word); }

    bool followsOperand() const {
        const Token& last = tokens_[at_ - 1];
        return last.kind != Token::Kind::Word || last.is(Word::CloseBracket);
    }

    /// The index after the variable or element that starts at `name`.
    std::size_t endOfTarget(std::size_t name) const {
        return has(name + 1, Word::OpenBracket) ? closerOf(tokens_, name + 1) + 1 : name + 1;
    }

    const Keyword* keywordMeant(std::string_view name) const {
        if ((name == "WIDTH" || name == "HEIGHT") && has(at_ + 1, Word::OpenBracket) &&
            has(at_ + 2, Word::CloseBracket)) {
            return &keywordOf(name == "WIDTH" ? Word::ScreenWidth : Word::ScreenHeight);
        }
        const Keyword* keyword = findKeyword(name);
        if (keyword == nullptr || (name == keyword->name && !keyword->isLater())) {
            return keyword;
        }
        if (at_ == start_) {
            return keyword->mayStartStatement() && !has(endOfTarget(at_), Word::Equal) ? keyword : nullptr;
        }
        if (keyword->word == Word::Then) {
            return followsOperand() ? keyword : nullptr;
        }
        const bool isCalled = has(at_ + 1, Word::OpenBracket) && !has(at_ - 1, Word::Dim) && !arrays_.contains(name);
        return keyword->kind == Keyword::Kind::Function && isCalled ? keyword : nullptr;
    }

    Word refined(Word word) const {
        if (word == Word::Minus) {
            return at_ > start_ && followsOperand() ? word : Word::Negate;
        }
        if ((word == Word::Print || word == Word::Input) && has(at_ + 1, Word::Hash)) {
            return word == Word::Print ? Word::PrintTo : Word::InputFrom;
        }
        return word;
    }

    std::vector<Token>& tokens_;
    const NameSet& arrays_;
    /// Of the statement.
    std::size_t start_ = 0;
    std::size_t at_ = 0;
};

} // namespace

std::vector<Token> lexLine(std::string_view line, std::uint32_t offset, const NameSet& arrays) {
    std::vector<Token> tokens = Cutter(line, offset).cut();
    WordReader(tokens, arrays).read();
    return tokens;
}

std::vector<Token> lexExpression(std::string_view text, const NameSet& arrays) {
    // The sign makes it read as the value of an assignment, and its offset cancels it out.
    std::vector<Token> tokens = lexLine(std::string("=").append(text), UINT32_MAX, arrays);
    tokens.erase(tokens.begin());
    return tokens;
}

std::size_t closerOf(std::span<const Token> tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t index = open; index < tokens.size() && !tokens[index].is(Word::Colon); ++index) {
        depth += tokens[index].is(Word::OpenBracket) ? 1 : 0;
        if (tokens[index].is(Word::CloseBracket) && --depth == 0) {
            return index;
        }
    }
    return tokens.size();
}

bool isNameCharacter(char character) {
    return isDigit(character) || character == '_' || (character >= 'A' && character <= 'Z') ||
           (character >= 'a' && character <= 'z');
}

std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](unsigned char character) { return character <= ' '; };
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string upperCase(std::string_view ascii) {
    std::string upper(ascii);
    for (char& character : upper) {
        character -= character >= 'a' && character <= 'z' ? 'a' - 'A' : 0;
    }
    return upper;
}

std::string stringLiteral(std::string_view content) {
    std::string literal = "\"";
    for (const char character : content) {
        literal.append(character == '"' || character == '\\' ? "\\" : "").push_back(character);
    }
    return literal + '"';
}

} // namespace mshell::basic
