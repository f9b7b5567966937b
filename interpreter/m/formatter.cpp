#include "interpreter/m/formatter.h"

#include "interpreter/m/tree_walk.h"

#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace mshell::m {
namespace {

/// Indents count from the line that opened a block or a bracket, so several opened on one line indent only once.
class Formatter {
public:
    Formatter(const Source& source, const SyntaxTree& tree) : source_(source) {
        for (const Statement& topLevel : tree.statements) {
            forEachStatement(topLevel, [this](const Statement& statement) {
                const auto* function = statement.as<statement::Function>();
                opensBlock_[statement.span.begin] =
                    function != nullptr ? !function->isForward : !blocksOf(statement).empty();
            });
            if (const auto* declared = topLevel.as<statement::Class>()) {
                opensBlock_[topLevel.span.begin] = !declared->isForward;
                for (const statement::Class::Field& field : declared->fields) {
                    opensBlock_[field.name.span.begin] = false;
                }
                for (const Statement& method : declared->body) {
                    methods_.insert(method.span.begin);
                }
                classes_.insert(topLevel.span.begin);
            }
        }
    }

    std::string run() && {
        Lexer lexer(source_.text());
        for (std::uint32_t written = 0; written < source_.text().size();) {
            const Token token = lexer.next();
            writeGap(source_.text({written, token.span.begin}), token);
            follow(token);
            write(source_.text(token.span));
            written = token.span.end;
        }
        return std::move(text_);
    }

    std::optional<int> measureLastLine() && {
        const std::size_t lastLine = source_.text().find_last_of("\r\n") + 1;
        Lexer lexer(source_.text());
        Token token = lexer.next();
        for (std::uint32_t written = 0; token.kind != TokenKind::EndOfFile && token.span.begin < lastLine;) {
            write(source_.text({written, token.span.begin}));
            lineIndent_ = token.startsLine ? column_ : lineIndent_;
            follow(token);
            write(source_.text(token.span));
            written = std::exchange(token, lexer.next()).span.end;
        }
        return token.startsLine && token.kind != TokenKind::EndOfFile ? std::optional<int>(indentOf(token))
                                                                      : std::nullopt;
    }

private:
    struct OpenBlock {
        TokenKind opener;
        std::size_t indent;
    };
    struct OpenBracket {
        std::size_t indent;
        /// Of what follows it on its line, with which later lines align.
        std::optional<std::size_t> column;
    };

    void write(std::string_view text) {
        text_ += text;
        for (const char byte : text) {
            column_ = byte == '\n' || byte == '\r' ? 0 : column_ + (isUtf8Continuation(byte) ? 0 : 1);
        }
    }

    void writeGap(std::string_view gap, const Token& token) {
        const bool isLast = token.kind == TokenKind::EndOfFile;
        if (!token.startsLine && !isLast) {
            write(gap);
            return;
        }
        for (std::size_t offset = 0; offset < gap.size(); ++offset) {
            // Without the blanks between them, a CR and an LF would become one line end.
            const bool keepsApart =
                gap[offset] != '\r' && gap.substr(offset + 1).starts_with('\n') && text_.ends_with('\r');
            write(gap[offset] == '\n' || gap[offset] == '\r' || keepsApart ? gap.substr(offset, 1) : "");
        }
        // The later lines of a comment cannot move, so its first does not either.
        if (source_.text(token.span).find_first_of("\r\n") != std::string_view::npos) {
            write(gap.substr(gap.find_last_of("\r\n") + 1));
        } else if (!isLast) {
            write(std::string(indentOf(token), ' '));
        }
        lineIndent_ = column_;
    }

    std::size_t indentOf(const Token& token) const {
        using enum TokenKind;
        if (methods_.contains(token.span.begin)) {
            return classIndent_ + indentStep;
        }
        if (token.kind == TokenKind::Function || token.kind == Use || classes_.contains(token.span.begin)) {
            return 0;
        }
        if (!brackets_.empty()) {
            const OpenBracket& bracket = brackets_.back();
            const bool closes = token.kind == RightParen || token.kind == RightBracket;
            return closes ? bracket.indent : bracket.column.value_or(bracket.indent + indentStep);
        }
        const bool startsStatement = opensBlock_.contains(token.span.begin) || token.kind == Comment ||
                                     token.kind == UnclosedComment || token.kind == Semicolon;
        if (blocks_.empty()) {
            return startsStatement || token.kind == End ? 0 : statementIndent_ + indentStep;
        }
        const auto [opener, indent] = blocks_.back();
        const std::size_t labelIndent = indent + (opener == Case ? indentStep : 0);
        if (startsStatement) {
            return labelIndent + indentStep;
        }
        if (token.kind == End || token.kind == Until || token.kind == Then || token.kind == Do) {
            return indent;
        }
        const bool isLabel =
            token.kind == Else || token.kind == Elsif || token.kind == Catch || (token.kind == In && opener == Case);
        return isLabel ? labelIndent : statementIndent_ + indentStep;
    }

    void follow(const Token& token) {
        using enum TokenKind;
        if (std::exchange(isAfterOpener_, false) && !token.startsLine && token.kind != Comment) {
            brackets_.back().column = column_;
        }
        if (const auto start = opensBlock_.find(token.span.begin); start != opensBlock_.end()) {
            statementIndent_ = lineIndent_;
            classIndent_ = classes_.contains(token.span.begin) ? lineIndent_ : classIndent_;
            // In half-typed code, brackets may have been left open.
            brackets_.clear();
            if (start->second) {
                blocks_.push_back({token.kind, lineIndent_});
            }
        }
        if (token.kind == LeftParen || token.kind == LeftBracket) {
            brackets_.push_back({lineIndent_});
            isAfterOpener_ = true;
        } else if ((token.kind == RightParen || token.kind == RightBracket) && !brackets_.empty()) {
            brackets_.pop_back();
        } else if (token.kind == Semicolon) {
            brackets_.clear();
        } else if ((token.kind == End || token.kind == Until) && !blocks_.empty()) {
            statementIndent_ = blocks_.back().indent;
            blocks_.pop_back();
        } else if (token.kind == Elsif || token.kind == In) {
            statementIndent_ = lineIndent_;
        }
    }

    const Source& source_;
    /// For the offset of each statement, whether it has an `end` or an `until`.
    std::unordered_map<std::uint32_t, bool> opensBlock_;
    std::unordered_set<std::uint32_t> classes_;
    std::unordered_set<std::uint32_t> methods_;
    std::vector<OpenBlock> blocks_;
    std::vector<OpenBracket> brackets_;
    bool isAfterOpener_ = false;
    std::string text_;
    std::size_t column_ = 0;
    std::size_t lineIndent_ = 0;
    std::size_t statementIndent_ = 0;
    std::size_t classIndent_ = 0;
};

} // namespace

std::string format(const Source& source, const SyntaxTree& tree) {
    return Formatter(source, tree).run();
}

std::optional<int> indentOfLastLine(const Source& source, const SyntaxTree& tree) {
    return Formatter(source, tree).measureLastLine();
}

} // namespace mshell::m
