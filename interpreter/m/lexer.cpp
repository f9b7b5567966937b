#include "interpreter/m/lexer.h"

#include "interpreter/runtime/number_text.h"

#include <algorithm>
#include <array>

namespace mshell::m {
namespace {

using enum TokenKind;

struct Spelling {
    std::string_view text;
    TokenKind kind;
    bool isForeign = false;
};

// Sorted.
constexpr auto reservedWords = std::to_array<Spelling>({
    {"and", And},       {"as", As},       {"break", Break}, {"by", By},           {"case", Case},
    {"catch", Catch},   {"const", Const}, {"do", Do},       {"else", Else},       {"elsif", Elsif},
    {"end", End},       {"false", False}, {"for", For},     {"forward", Forward}, {"function", Function},
    {"if", If},         {"in", In},       {"not", Not},     {"null", Null},       {"or", Or},
    {"return", Return}, {"shl", Shl},     {"shr", Shr},     {"then", Then},       {"throw", Throw},
    {"to", To},         {"true", True},   {"try", Try},     {"until", Until},     {"use", Use},
    {"while", While},
});

// The first that matches is taken, so the longer come first. The last of a kind is its usual spelling.
constexpr auto punctuation = std::to_array<Spelling>({
    {"!=", NotEqual, true}, {"==", Equal, true}, {"&&", And, true},
    {"||", Or, true},       {"<<", Shl, true},   {">>", Shr, true},
    {"!", Not, true},       {"<>", NotEqual},    {"<=", LessOrEqual},
    {">=", GreaterOrEqual}, {"+=", PlusEqual},   {"-=", MinusEqual},
    {"++", PlusPlus},       {"--", MinusMinus},  {"..", DotDot},
    {"(", LeftParen},       {")", RightParen},   {"[", LeftBracket},
    {"]", RightBracket},    {",", Comma},        {":", Colon},
    {";", Semicolon},       {".", Dot},          {"+", Plus},
    {"-", Minus},           {"*", Star},         {"/", Slash},
    {"%", Percent},         {"&", Ampersand},    {"|", Bar},
    {"^", Caret},           {"~", Tilde},        {"=", Equal},
    {"#", NotEqual},        {"<", Less},         {">", Greater},
});

bool isLineEnd(char character) {
    return character == '\n' || character == '\r';
}

bool isBlank(char character) {
    return character > '\0' && character <= ' ';
}

bool isNameStart(char character) {
    return ((character | 0x20) >= 'a' && (character | 0x20) <= 'z') || character == '_';
}

bool isNamePart(char character) {
    return isNameStart(character) || (character >= '0' && character <= '9');
}

TokenKind kindOfWord(std::string_view word) {
    const auto* found = std::ranges::lower_bound(reservedWords, word, {}, &Spelling::text);
    return found != reservedWords.end() && found->text == word ? found->kind : Name;
}

} // namespace

std::string_view spellingOf(TokenKind kind) {
    if (isReservedWord(kind)) {
        return std::ranges::find(reservedWords, kind, &Spelling::kind)->text;
    }
    const auto found = std::find_if(punctuation.rbegin(), punctuation.rend(),
                                    [kind](const Spelling& spelling) { return spelling.kind == kind; });
    return found != punctuation.rend() ? found->text : "";
}

Token Lexer::next() {
    Token token;
    const std::uint32_t previousEnd = offset_;
    if (commentDepth_ == 0) {
        skipWhile(isBlank);
    }
    token.startsLine =
        previousEnd == 0 || std::ranges::any_of(text_.substr(previousEnd, offset_ - previousEnd), isLineEnd);
    token.span.begin = offset_;
    token.kind = scan(token);
    token.span.end = offset_;
    return token;
}

TokenKind Lexer::scan(Token& token) {
    if (rest().empty()) {
        return EndOfFile;
    }
    if (commentDepth_ > 0 || rest().starts_with("/*")) {
        return scanBlockComment();
    }
    if (rest().starts_with("//") || (offset_ == 0 && rest().starts_with("#!"))) {
        skipWhile([](char character) { return !isLineEnd(character); });
        return Comment;
    }
    if (isNameStart(rest().front())) {
        skipWhile(isNamePart);
        return kindOfWord(text_.substr(token.span.begin, offset_ - token.span.begin));
    }
    if (const std::size_t length = numberLiteralLength(rest())) {
        offset_ += length;
        skipWhile(isNamePart);
        return offset_ == token.span.begin + length ? Number : BadNumber;
    }
    if (rest().front() == '"' || rest().front() == '\'') {
        return scanString();
    }
    return scanPunctuation(token);
}

TokenKind Lexer::scanBlockComment() {
    while (!rest().empty()) {
        if (rest().starts_with("/*")) {
            ++commentDepth_;
            offset_ += 2;
        } else if (rest().starts_with("*/")) {
            offset_ += 2;
            if (--commentDepth_ == 0) {
                return Comment;
            }
        } else {
            ++offset_;
        }
    }
    return UnclosedComment;
}

TokenKind Lexer::scanString() {
    const char quote = text_[offset_++];
    for (bool isEscaped = false; !rest().empty() && !isLineEnd(rest().front());) {
        const char character = text_[offset_++];
        if (character == quote && !isEscaped) {
            return String;
        }
        isEscaped = character == '\\' && !isEscaped;
    }
    return UnclosedString;
}

TokenKind Lexer::scanPunctuation(Token& token) {
    for (const Spelling& spelling : punctuation) {
        if (spelling.text.front() == text_[offset_] && rest().starts_with(spelling.text)) {
            offset_ += spelling.text.size();
            token.isForeign = spelling.isForeign;
            return spelling.kind;
        }
    }
    ++offset_;
    skipWhile(isUtf8Continuation);
    return BadCharacter;
}

void Lexer::skipWhile(bool (*belongs)(char)) {
    while (offset_ < text_.size() && belongs(text_[offset_])) {
        ++offset_;
    }
}

} // namespace mshell::m
