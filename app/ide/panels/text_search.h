#pragma once

#include <QStringList>

namespace mshell {

class Collator;

/// What was typed into a search field. Text matches if it has each of the words somewhere, whatever the letter case
/// and the accents.
class TextSearch {
public:
    explicit TextSearch(const QString& typed) : words_(folded(typed).split(u' ', Qt::SkipEmptyParts)) {}

    /// The form in which text is searched.
    static QString folded(const QString& text);

    bool isEmpty() const { return words_.isEmpty(); }
    /// Takes folded text. A word may be in either.
    bool matches(const QString& text, const QString& other = {}) const;

private:
    QStringList words_;
};

/// As people sort names. Gives -1, 0 or 1.
int compareTexts(const Collator& collator, QStringView left, QStringView right);

} // namespace mshell
