#pragma once

#include <QCoreApplication>
#include <QRegularExpression>

#include <span>

namespace mshell {

/// What the user looks for.
struct Query {
    QString text;
    bool matchesCase = false;
    bool wholeWords = false;
    bool isRegex = false;
};

/// A place in a text. Offsets count its bytes as UTF-8, as an editor does.
struct Match {
    std::size_t begin = 0;
    std::size_t end = 0;
    /// From 0.
    int line = 0;
    std::size_t lineBegin = 0;
    /// What a regular expression captured, the whole match first.
    QStringList groups;
};

/// Finds and replaces what a query means. To it every kind of line end is `\n`.
class Pattern {
    Q_DECLARE_TR_FUNCTIONS(Pattern)

public:
    /// Finds nothing.
    Pattern() = default;
    /// Throws UserError for a bad regular expression.
    explicit Pattern(const Query& query);

    bool isEmpty() const { return expression_.pattern().isEmpty(); }
    /// The first matches, in order. Throws UserError if the expression is too costly for this text.
    std::vector<Match> find(std::string_view text, std::size_t most) const;

    /// With a regular expression, `\1`, `$1` and `${name}` are groups, and `\n`, `\t`, `\\` and `$$` are characters.
    /// Throws UserError for a group that it lacks.
    QString expand(const QString& replacement, const Match& match) const;
    /// The text with these of its matches replaced. Throws as `expand` does.
    std::string replace(std::string_view text, std::span<const Match> matches, const QString& replacement) const;

private:
    QString group(const QString& nameOrNumber, const Match& match) const;

    QRegularExpression expression_;
    bool isRegex_ = false;
    QRegularExpression escapes_{R"(\\([nt\\$])|\$(\$)|[\\$](\d)|\$\{(\w+)\})"};
};

} // namespace mshell
