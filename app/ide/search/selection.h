#pragma once

#include "app/ide/editor/editor.h"

namespace mshell {

/// Selects these bytes, and unfolds and scrolls so that they show with some lines around them.
inline void showRange(Editor& editor, long begin, long end) {
    const long line = editor.SendScintilla(Editor::SCI_LINEFROMPOSITION, begin);
    editor.SendScintilla(Editor::SCI_ENSUREVISIBLE, line);
    const long row = editor.SendScintilla(Editor::SCI_VISIBLEFROMDOCLINE, line) - editor.firstVisibleLine();
    editor.SendScintilla(Editor::SCI_SETSEL, begin, end);
    if (row < 0 || row >= editor.SendScintilla(Editor::SCI_LINESONSCREEN)) {
        editor.SendScintilla(Editor::SCI_VERTICALCENTRECARET);
    }
}

} // namespace mshell
