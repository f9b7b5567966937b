#include "app/ide/panels/text_search.h"

#include "interpreter/runtime/unicode.h"

#include <algorithm>

namespace mshell {

QString TextSearch::folded(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD);
    // The combining accents of Latin, Greek and Cyrillic. The marks of other scripts make different letters.
    plain.removeIf([](QChar unit) { return unit.unicode() >= 0x300 && unit.unicode() < 0x370; });
    return std::move(plain).toCaseFolded();
}

bool TextSearch::matches(const QString& text, const QString& other) const {
    return std::all_of(words_.begin(), words_.end(),
                       [&](const QString& word) { return text.contains(word) || other.contains(word); });
}

int compareTexts(const Collator& collator, QStringView left, QStringView right) {
    return collator.compare(std::u16string_view(left.utf16(), left.size()),
                            std::u16string_view(right.utf16(), right.size()));
}

} // namespace mshell
