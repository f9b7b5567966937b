#pragma once

#include "app/ide/editor/language.h"

#include <QTimer>

namespace mshell {

class Editor;

/// Gives an editor its colours, its folds, and the marks on brackets and block words that belong together. Each line
/// remembers what is open at its end, so an edit is followed only from its own line to the end of the view.
class Highlighter : public QObject {
public:
    explicit Highlighter(Editor& editor);

private:
    void chooseLanguage();
    void styleUpTo(long end);
    void markPartners();

    Editor& editor_;
    const Language* language_ = nullptr;
    QTimer partnersTimer_;
};

/// The start of the nearest unindented line, at or above this one, before which nothing is open.
std::uint32_t anchorAbove(Editor& editor, int line);
std::vector<Span> partnersAtCursor(Editor& editor);

} // namespace mshell
