#include "interpreter/m/assist/shape.h"

#include "interpreter/m/formatter.h"

#include <algorithm>
#include <utility>

namespace mshell::m {
namespace {

using enum TokenKind;

/// Follows how blocks and brackets nest, from the tokens alone.
struct Nesting {
    enum class Part : std::uint8_t { None, Opener, Middle, Closer };

    static constexpr int deepest = 511;

    static Nesting unpack(int state) {
        return {state & deepest,        state >> 9 & deepest,   state >> 18 & deepest,
                (state >> 27 & 1) != 0, (state >> 28 & 1) != 0, (state >> 29 & 1) != 0};
    }

    int pack() const {
        return std::min(blocks, deepest) | std::min(brackets, deepest) << 9 | std::min(comments, deepest) << 18 |
               static_cast<int>(awaitsDo) << 27 | static_cast<int>(awaitsModule) << 28 |
               static_cast<int>(followsModule) << 29;
    }

    int depth() const { return blocks + brackets + (comments > 0 ? 1 : 0); }

    Part follow(TokenKind kind) {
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
        return part;
    }

    Part followWord(TokenKind kind) {
        switch (kind) {
        case TokenKind::Function:
            // It stands outside all blocks, so a missing `end` above does no harm below.
            blocks = 0;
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
};

Ink inkOfName(std::string_view name, TokenKind previous, TokenKind following) {
    if (name == "print" && previous != Dot && previous != DotDot) {
        return Ink::Keyword;
    }
    if (following == LeftParen || previous == TokenKind::Function) {
        return Ink::Function;
    }
    return following == Dot ? Ink::Module : Ink::Plain;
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
        return closer == (opener == Do ? Until : End) || (opener == TokenKind::Function && closer == Forward);
    }
};

} // namespace

LineScan scanLine(std::string_view line, int state) {
    Nesting nesting = Nesting::unpack(state);
    LineScan scan{.depthAtStart = nesting.depth()};
    Lexer lexer(line, nesting.comments);
    TokenKind previous = EndOfFile;
    for (Token token = lexer.next(); token.kind != EndOfFile;) {
        const Token following = lexer.next();
        nesting.follow(token.kind);
        Ink ink = inkOf(token);
        if (token.kind == TokenKind::Name) {
            const std::string_view name = line.substr(token.span.begin, token.span.end - token.span.begin);
            ink = nesting.followsModule ? Ink::Module : inkOfName(name, previous, following.kind);
        } else if (token.kind == TokenKind::Function) {
            scan.depthAtStart = 0;
        }
        scan.stretches.push_back({token.span, ink});
        if (ink == Ink::String) {
            addEscapes(scan, line, token.span);
        }
        previous = std::exchange(token, following).kind;
    }
    nesting.comments = lexer.commentDepth();
    scan.state = nesting.pack();
    scan.depthAtEnd = nesting.depth();
    return scan;
}

std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) {
    Nesting nesting;
    std::vector<Partners> open;
    bool isFound = false;
    Lexer lexer(text);
    for (Token token = lexer.next(); token.kind != EndOfFile; token = lexer.next()) {
        if (token.span.begin > offset && (!isFound || open.empty())) {
            break;
        }
        const Nesting::Part part = nesting.follow(token.kind);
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
