#include "interpreter/m/assist/shape.h"

#include "interpreter/m/formatter.h"

#include <algorithm>
#include <array>
#include <utility>

namespace mshell::m {
namespace {

using enum TokenKind;

/// A token with its neighbours, which tell whether a word of classes is meant as one.
struct Word {
    bool isName(std::string_view name) const { return token.kind == TokenKind::Name && text == name; }
    bool leadsName() const { return following.kind == TokenKind::Name && !following.startsLine; }
    bool opensClass() const {
        return isName("class") && leadsName() && (token.startsLine || previous < LeftParen || previous == Semicolon);
    }
    bool isOperatorIs() const {
        return isName("is") && (leadsName() || following.kind == DotDot) &&
               (previous == TokenKind::Name || previous == RightParen || previous == RightBracket);
    }

    TokenKind previous = EndOfFile;
    Token token;
    Token following;
    std::string_view text;
};

class Words {
public:
    Words(std::string_view text, int commentDepth) : text_(text), lexer_(text, commentDepth) {
        word_.following = lexer_.next();
    }

    /// Null at the end.
    const Word* next() {
        word_.previous = word_.text.empty() ? EndOfFile : word_.token.kind;
        word_.token = word_.following;
        if (word_.token.kind == EndOfFile) {
            return nullptr;
        }
        word_.following = lexer_.next();
        word_.text = text_.substr(word_.token.span.begin, word_.token.span.end - word_.token.span.begin);
        return &word_;
    }
    int commentDepth() const { return lexer_.commentDepth(); }

private:
    std::string_view text_;
    Lexer lexer_;
    Word word_;
};

/// Follows how blocks and brackets nest, from the tokens alone.
struct Nesting {
    enum class Part : std::uint8_t { None, Opener, Middle, Closer };

    static constexpr int deepest = 511;

    static Nesting unpack(int state) {
        return {state & deepest,        state >> 9 & deepest,   state >> 18 & deepest, (state >> 27 & 1) != 0,
                (state >> 28 & 1) != 0, (state >> 29 & 1) != 0, (state >> 30 & 1) != 0};
    }

    int pack() const {
        return std::min(blocks, deepest) | std::min(brackets, deepest) << 9 | std::min(comments, deepest) << 18 |
               static_cast<int>(awaitsDo) << 27 | static_cast<int>(awaitsModule) << 28 |
               static_cast<int>(followsModule) << 29 | static_cast<int>(isInClass) << 30;
    }

    int depth() const { return blocks + brackets + (comments > 0 ? 1 : 0); }

    Part follow(const Word& word) {
        const TokenKind kind = word.token.kind;
        if (word.opensClass()) {
            *this = {.blocks = 1, .comments = comments, .isInClass = true};
            return Part::Opener;
        }
        if (kind == Comment || kind == UnclosedComment) {
            return Part::None;
        }
        const bool isInUse = awaitsModule;
        awaitsModule = kind == Use || (kind == Try && isInUse) || ((kind == Comma || kind == As) && followsModule);
        followsModule = isInUse && kind == TokenKind::Name;
        if (kind == LeftParen || kind == LeftBracket) {
            ++brackets;
            return Part::Opener;
        }
        if (kind == RightParen || kind == RightBracket) {
            return leave(brackets);
        }
        const Part part = isInUse && kind == Try ? Part::None : followWord(kind);
        // A bracket that was left open does not outlast its statement.
        brackets = part != Part::None || kind == Semicolon ? 0 : brackets;
        isInClass = isInClass && blocks > 0;
        return part;
    }

    Part followWord(TokenKind kind) {
        switch (kind) {
        case TokenKind::Function:
            // It stands outside all blocks but a class, so a missing `end` above does no harm below.
            blocks = isInClass ? 1 : 0;
            [[fallthrough]];
        case If:
        case Case:
        case Try:
        case While:
        case For:
            awaitsDo = kind == While || kind == For;
            ++blocks;
            return Part::Opener;
        case Do:
            if (std::exchange(awaitsDo, false)) {
                return Part::Middle;
            }
            ++blocks;
            return Part::Opener;
        case In:
            return awaitsDo ? Part::None : Part::Middle;
        case Then:
        case Elsif:
        case Else:
        case Catch:
            return Part::Middle;
        case End:
        case Until:
        case Forward:
            awaitsDo = false;
            return leave(blocks);
        default:
            return Part::None;
        }
    }

    static Part leave(int& count) {
        if (count == 0) {
            return Part::None;
        }
        --count;
        return Part::Closer;
    }

    int blocks = 0;
    int brackets = 0;
    int comments = 0;
    /// In the header of a `while` or a `for`.
    bool awaitsDo = false;
    bool awaitsModule = false;
    bool followsModule = false;
    bool isInClass = false;
};

/// Tells the names of classes on one line: after `class` or `is`, in a cast, and as a type.
class ClassNames {
public:
    bool follow(const Word& word) {
        const TokenKind kind = word.token.kind;
        const bool isClass = isDue_ && kind == TokenKind::Name;
        isDue_ = word.opensClass() || word.isOperatorIs() || (kind == LeftParen && word.previous == Dot) ||
                 (isDue_ && (kind == Dot || kind == DotDot || (isClass && word.following.kind == Dot))) ||
                 (kind == Colon && !isAmongLabels_ && squareBrackets_ == 0 &&
                  (word.previous == TokenKind::Name || word.previous == RightParen));
        squareBrackets_ += kind == LeftBracket ? 1 : kind == RightBracket ? -1 : 0;
        // Those of a `case`, or the letter of an option.
        isAmongLabels_ =
            kind == In || kind == Slash || (isAmongLabels_ && kind != Colon && kind != Do && kind != Semicolon);
        return isClass;
    }

private:
    bool isDue_ = false;
    bool isAmongLabels_ = false;
    int squareBrackets_ = 0;
};

Ink inkOfName(const Word& word, bool isInBlock) {
    const TokenKind following = word.following.kind;
    const bool isPlain = word.previous != Dot && word.previous != DotDot;
    if (isPlain && (word.isName("print") || word.opensClass() || word.isOperatorIs() ||
                    (isInBlock && (word.isName(thisName) || (word.isName("super") && following == Dot))))) {
        return Ink::Keyword;
    }
    if (following == Dot) {
        return isPlain ? Ink::Module : Ink::Plain;
    }
    return following == LeftParen || word.previous == TokenKind::Function ? Ink::Function : Ink::Plain;
}

Ink inkOf(const Token& token) {
    switch (token.kind) {
    case True:
    case False:
    case Null:
    case Number:
        return Ink::Constant;
    case TokenKind::String:
    case UnclosedString:
        return Ink::String;
    case Comment:
    case UnclosedComment:
        return Ink::Comment;
    case BadNumber:
    case BadCharacter:
        return Ink::Fault;
    default:
        return token.isForeign ? Ink::Fault : isReservedWord(token.kind) ? Ink::Keyword : Ink::Operator;
    }
}

void addEscapes(LineScan& scan, std::string_view line, Span string) {
    for (std::uint32_t at = string.begin; at + 1 < string.end; ++at) {
        if (line[at] == '\\') {
            std::uint32_t end = std::min(at + (line[at + 1] == 'u' ? 6 : 2), string.end);
            while (end < string.end && isUtf8Continuation(line[end])) {
                ++end;
            }
            scan.stretches.push_back({{at, end}, Ink::Escape});
            at = end - 1;
        }
    }
}

/// The words of a block, or a pair of brackets, so far.
struct Partners {
    TokenKind opener;
    std::vector<Span> spans;

    bool touches(std::uint32_t offset) const {
        return std::ranges::any_of(spans, [offset](Span span) { return span.begin <= offset && offset <= span.end; });
    }

    bool isClosedBy(TokenKind closer) const {
        if (opener == LeftParen || opener == LeftBracket) {
            return closer == (opener == LeftParen ? RightParen : RightBracket);
        }
        return closer == (opener == Do ? Until : End) ||
               (closer == Forward && (opener == TokenKind::Function || opener == TokenKind::Name));
    }
};

} // namespace

LineScan scanLine(std::string_view line, int state) {
    Nesting nesting = Nesting::unpack(state);
    LineScan scan{.depthAtStart = nesting.depth()};
    Words words(line, nesting.comments);
    ClassNames classNames;
    while (const Word* word = words.next()) {
        const Token& token = word->token;
        nesting.follow(*word);
        const bool isClass = classNames.follow(*word);
        Ink ink = inkOf(token);
        if (token.kind == TokenKind::Name) {
            ink = nesting.followsModule || isClass ? Ink::Module : inkOfName(*word, nesting.blocks > 0);
        }
        if (token.kind == TokenKind::Function || word->opensClass()) {
            scan.depthAtStart = std::min(scan.depthAtStart, nesting.blocks - 1);
        }
        scan.stretches.push_back({token.span, ink});
        if (ink == Ink::String) {
            addEscapes(scan, line, token.span);
        }
    }
    nesting.comments = words.commentDepth();
    scan.state = nesting.pack();
    scan.depthAtEnd = nesting.depth();
    return scan;
}

std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) {
    Nesting nesting;
    std::vector<Partners> open;
    bool isFound = false;
    Words words(text, 0);
    while (const Word* word = words.next()) {
        const Token& token = word->token;
        if (token.span.begin > offset && (!isFound || open.empty())) {
            break;
        }
        const Nesting::Part part = nesting.follow(*word);
        // What was given up as never closed goes first.
        open.resize(nesting.depth() + (part == Nesting::Part::Opener ? -1 : part == Nesting::Part::Closer ? 1 : 0));
        if (part == Nesting::Part::Opener) {
            open.push_back({token.kind});
        }
        if (part == Nesting::Part::None || open.empty()) {
            continue;
        }
        open.back().spans.push_back(token.span);
        isFound = isFound || (token.span.begin <= offset && offset <= token.span.end);
        if (part == Nesting::Part::Closer) {
            if (open.back().touches(offset) && open.back().isClosedBy(token.kind)) {
                return open.back().spans;
            }
            open.pop_back();
        }
    }
    return {};
}

std::optional<int> indentOfLastLine(std::string_view text) {
    std::string spaced;
    for (const char character : text) {
        spaced.append(character == '\t' ? indentStep : 1, character == '\t' ? ' ' : character);
    }
    // After a whole statement `print` starts the next, and where an operand is due it is a name.
    if (spaced.find_first_not_of(' ', spaced.find_last_of("\r\n") + 1) == std::string::npos) {
        spaced += "print";
    }
    const auto source = std::make_shared<Source>("", std::move(spaced));
    ErrorList errors(source);
    const SyntaxTree tree = parse(*source, errors);
    return tree.isComplete ? indentOfLastLine(*source, tree) : std::nullopt;
}

bool changesIndent(std::string_view typed) {
    // With one more letter, such a word may turn out to be a name.
    const auto isOrWas = [typed](std::string_view word) {
        return typed.starts_with(word) && typed.size() <= word.size() + 1;
    };
    // Many names start with `in`, and should not hop about.
    return typed == ")" || typed == "]" || typed == "in " ||
           std::ranges::any_of(std::array{"end", "else", "elsif", "until", "catch", "then"}, isOrWas);
}

} // namespace mshell::m
