#include "interpreter/basic/assist/insight.h"

#include "interpreter/basic/assist/keyword_symbols.h"
#include "interpreter/basic/assist/shape.h"
#include "interpreter/basic/listing.h"

#include <algorithm>
#include <charconv>

namespace mshell::basic {
namespace {

bool opensStatement(std::span<const Token> tokens, std::size_t index) {
    return index == 0 || (index == 1 && tokens.front().kind == Token::Kind::Number) ||
           tokens[index - 1].is(Word::Colon) || tokens[index - 1].is(Word::Then);
}

/// Whether the name there is given its value or its size.
bool isDefinedAt(std::span<const Token> tokens, std::size_t index) {
    if (opensStatement(tokens, index)) {
        return true;
    }
    const Token& before = tokens[index - 1];
    return before.is(Word::Dim) || before.is(Word::For) || before.is(Word::Read);
}

std::size_t countStartingBefore(std::span<const Token> tokens, std::uint32_t offset) {
    return std::ranges::count_if(tokens, [offset](const Token& token) { return token.span.begin < offset; });
}

/// Empty unless the line is nothing but a comment.
std::string_view remarkOf(const Line& line) {
    return line.tokens.size() == 3 && line.tokens[1].is(Word::Rem) ? line.tokens[2].text : std::string_view();
}

class ListingInsight : public Insight {
public:
    ListingInsight(std::shared_ptr<const Source> source, std::shared_ptr<const Library> library)
        : listing_(std::move(source)), library_(std::move(library)) {
        for (const Line& line : listing_.lines) {
            for (std::size_t index = 0; index < line.tokens.size(); ++index) {
                noteToken(line.tokens, index);
            }
        }
    }

    std::vector<OutlineEntry> outline() const override {
        std::vector<OutlineEntry> entries;
        for (const Line& line : listing_.lines) {
            if (sections_.contains(&line)) {
                entries.push_back({sectionSymbol(line), line.span});
            } else if (!entries.empty()) {
                entries.back().extent.end = line.span.end;
            }
        }
        for (const auto& [name, variable] : variables_) {
            if (variable.role == Role::Dimensioned) {
                entries.push_back({variableSymbol(name), variable.span});
            }
        }
        std::ranges::sort(entries, {}, [](const OutlineEntry& entry) { return entry.extent.begin; });
        return entries;
    }

    Completions completionsAt(std::uint32_t offset) const override {
        const std::span<const Token> tokens = tokensAt(offset);
        std::size_t index = countStartingBefore(tokens, offset);
        Completions completions{offset};
        if (index > 0 && (offset <= tokens[index - 1].span.end || takesRestOfLine(tokens[index - 1]))) {
            const Token& last = tokens[index - 1];
            const bool isWord = last.kind == Token::Kind::Name || last.kind == Token::Kind::Word;
            if (!isWord || offset > last.span.end) {
                return completions;
            }
            if (isNameCharacter(listing_.source->text()[last.span.begin])) {
                completions.begin = last.span.begin;
                --index;
            }
        }
        addVariables(completions);
        const bool wantsVariable = index > 0 && (tokens[index - 1].is(Word::For) || tokens[index - 1].is(Word::Next) ||
                                                 tokens[index - 1].is(Word::Dim) || tokens[index - 1].is(Word::Read));
        if (!wantsVariable) {
            addKeywords(completions, tokens, index);
        }
        return completions;
    }

    std::optional<CallTip> callAt(std::uint32_t offset) const override {
        struct Open {
            /// Null for a bracket that no function comes before.
            const Token* callee = nullptr;
            int argument = 0;
        };
        const std::span<const Token> tokens = tokensAt(offset);
        std::vector<Open> open(1);
        for (std::size_t index = 0, count = countStartingBefore(tokens, offset); index < count; ++index) {
            const Token& token = tokens[index];
            if (token.is(Word::Colon) || token.is(Word::Then) || token.is(Word::Rem)) {
                open.assign(1, {});
            } else if (token.is(Word::OpenBracket)) {
                open.push_back(
                    {index > 0 && hasKind(tokens[index - 1], Keyword::Kind::Function) ? &tokens[index - 1] : nullptr});
            } else if (token.is(Word::CloseBracket) && open.size() > 1) {
                open.pop_back();
            } else if (token.is(Word::Comma)) {
                ++open.back().argument;
            } else if (hasKind(token, Keyword::Kind::Command) && offset > token.span.end) {
                open.assign(1, {&token});
            }
        }
        const auto call = std::find_if(open.rbegin(), open.rend(), [](Open one) { return one.callee != nullptr; });
        if (call == open.rend()) {
            return std::nullopt;
        }
        CallTip tip{symbolOf(keywordOf(call->callee->word), *library_), call->callee->span.begin, call->argument};
        // No bracket closes a command, so its tip goes once the last argument has been begun.
        const Token& last = tokens[countStartingBefore(tokens, offset) - 1];
        const bool mayClose = call->callee == open.front().callee && !call->callee->is(Word::For) &&
                              &last != call->callee && !last.is(Word::Comma);
        const auto count = std::ssize(tip.function.forms.back());
        return count == 0 || (mayClose && tip.argument + 1 >= count) ? std::nullopt : std::optional(std::move(tip));
    }

    std::optional<Mention> mentionAt(std::uint32_t offset) const override {
        const std::span<const Token> tokens = tokensAt(offset);
        for (std::size_t index = countStartingBefore(tokens, offset + 1);
             index-- > 0 && tokens[index].span.end >= offset;) {
            if (std::optional<CodeSymbol> symbol = meaningOf(tokens, index)) {
                return Mention{tokens[index].span, std::move(*symbol)};
            }
        }
        return std::nullopt;
    }

private:
    /// The later make the better definition.
    enum class Role : std::uint8_t { Used, Assigned, Dimensioned };

    struct Variable {
        Span span;
        Role role = Role::Used;
        int mentions = 0;
    };

    static bool hasKind(const Token& token, Keyword::Kind kind) {
        return token.kind == Token::Kind::Word && keywordOf(token.word).kind == kind;
    }

    static bool takesRestOfLine(const Token& token) {
        return token.kind == Token::Kind::Rest || token.kind == Token::Kind::Invalid || token.is(Word::Rem) ||
               token.is(Word::Data);
    }

    void noteToken(std::span<const Token> tokens, std::size_t index) {
        const Token& token = tokens[index];
        if (token.kind == Token::Kind::Name) {
            const bool followsDim = index > 0 && tokens[index - 1].is(Word::Dim);
            const Role role = followsDim ? Role::Dimensioned : isDefinedAt(tokens, index) ? Role::Assigned : Role::Used;
            Variable& variable = variables_[token.text];
            if (variable.mentions++ == 0 || role > variable.role) {
                variable.span = token.span;
                variable.role = role;
            }
        } else if (const Line* target = targetOf(tokens, index)) {
            if (tokens[index - 1].is(Word::Gosub) || !remarkOf(*target).empty()) {
                sections_.insert(target);
            }
        }
    }

    /// Null unless the token names a line that is there.
    const Line* targetOf(std::span<const Token> tokens, std::size_t index) const {
        const std::string& digits = tokens[index].text;
        int number = -1;
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
        return namesLine(tokens, index) ? listing_.find(number) : nullptr;
    }

    std::span<const Token> tokensAt(std::uint32_t offset) const {
        const Span whole = listing_.source->lineSpan(listing_.source->lineOf(offset));
        const auto line =
            std::ranges::lower_bound(listing_.lines, whole.begin, {}, [](const Line& one) { return one.span.begin; });
        return line != listing_.lines.end() && line->span.begin < whole.end ? line->tokens : std::span<const Token>();
    }

    void addVariables(Completions& completions) const {
        for (const auto& [name, variable] : variables_) {
            // The word that is being typed is no variable yet.
            if (variable.mentions > 1 || variable.span.begin != completions.begin) {
                completions.symbols.push_back(variableSymbol(name));
            }
        }
    }

    void addKeywords(Completions& completions, std::span<const Token> tokens, std::size_t index) const {
        const bool isAtStart = opensStatement(tokens, index);
        const bool followsOperand =
            !isAtStart && (tokens[index - 1].kind != Token::Kind::Word || tokens[index - 1].is(Word::CloseBracket));
        if (followsOperand) {
            completions.symbols.clear();
        }
        for (const Keyword* keyword : offeredKeywords()) {
            const bool isNot = keyword->word == Word::Not;
            if (isAtStart        ? keyword->mayStartStatement()
                : followsOperand ? keyword->kind == Keyword::Kind::Other && !isNot
                                 : keyword->kind == Keyword::Kind::Function || isNot) {
                completions.symbols.push_back(symbolOf(*keyword, *library_));
            }
        }
    }

    std::optional<CodeSymbol> meaningOf(std::span<const Token> tokens, std::size_t index) const {
        const Token& token = tokens[index];
        if (token.kind == Token::Kind::Name) {
            return variableSymbol(token.text);
        }
        if (token.kind == Token::Kind::Word && !keywordOf(token.word).help.empty()) {
            return symbolOf(keywordOf(token.word), *library_);
        }
        const Line* target = targetOf(tokens, index);
        return target != nullptr ? std::optional(sectionSymbol(*target)) : std::nullopt;
    }

    CodeSymbol variableSymbol(const std::string& name) const {
        CodeSymbol symbol{CodeSymbol::Kind::Global, name};
        symbol.declaration = Location{listing_.source, variables_.at(name).span};
        return symbol;
    }

    /// It is called by its number, and by its comment or else its statements.
    CodeSymbol sectionSymbol(const Line& line) const {
        constexpr std::size_t longest = 60;
        const std::string_view remark = remarkOf(line);
        std::string name =
            remark.empty() ? listing_.listed(line) : line.tokens.front().text + ' ' + std::string(remark);
        if (std::size_t end = longest; name.size() > end) {
            while (isUtf8Continuation(name[end])) {
                --end;
            }
            name = name.substr(0, end) + "…";
        }
        CodeSymbol symbol{CodeSymbol::Kind::Function, std::move(name)};
        symbol.declaration = Location{listing_.source, line.tokens.front().span};
        return symbol;
    }

    Listing listing_;
    std::shared_ptr<const Library> library_;
    std::map<std::string, Variable> variables_;
    /// Subroutines, and comments that are jumped to.
    std::set<const Line*> sections_;
};

} // namespace

std::unique_ptr<Insight> readInsight(std::shared_ptr<const Source> source, std::shared_ptr<const Library> library) {
    return std::make_unique<ListingInsight>(std::move(source), std::move(library));
}

} // namespace mshell::basic
