#pragma once

#include <QStringList>

#include <memory>

struct UBreakIterator;

namespace mshell {

/// Splits text into words for searching: runs of letters and digits, with case and compatibility forms folded away.
/// Scripts that are written without spaces are split by ICU's dictionaries.
class WordSplitter {
public:
    WordSplitter();

    /// Each word once, in no particular order.
    QStringList words(const QString& text);

private:
    std::unique_ptr<UBreakIterator, void (*)(UBreakIterator*)> boundaries_;
};

} // namespace mshell
