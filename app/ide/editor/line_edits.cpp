#include "app/ide/editor/line_edits.h"

#include "app/ide/editor/editor.h"
#include "app/ide/editor/highlighter.h"

namespace mshell {
namespace {

Span indentSpan(const Editor& editor, int line) {
    return {editor.lineSpan(line).begin,
            static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETLINEINDENTPOSITION, line))};
}

std::string_view textAfterIndent(const Editor& editor, int line) {
    return editor.view({indentSpan(editor, line).end, editor.lineSpan(line).end});
}

/// Returns false if the language has no opinion.
bool indentLine(Editor& editor, int line) {
    const Language* language = languageFor(editor.sourcePath());
    if (language == nullptr) {
        return false;
    }
    const std::uint32_t anchor = anchorAbove(editor, std::max(line - 1, 0));
    const std::optional<int> indent = language->indentOfLastLine(editor.view({anchor, editor.lineSpan(line).end}));
    if (indent && *indent != editor.indentation(line)) {
        editor.replaceSpan(indentSpan(editor, line), std::string(*indent, ' '));
    }
    return indent.has_value();
}

std::vector<int> selectedLinesWithText(const Editor& editor) {
    const auto begin = static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETSELECTIONSTART));
    const auto end = static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETSELECTIONEND));
    std::vector<int> lines;
    // A selection of whole lines ends at the start of the next.
    for (int line = editor.lineAt(begin); line <= editor.lineAt(end > begin ? end - 1 : end); ++line) {
        if (!textAfterIndent(editor, line).empty()) {
            lines.push_back(line);
        }
    }
    return lines;
}

} // namespace

void breakLine(Editor& editor) {
    editor.beginUndoAction();
    editor.SendScintilla(Editor::SCI_NEWLINE);
    const int line = editor.lineAt(editor.cursorOffset());
    if (!indentLine(editor, line)) {
        editor.replaceSpan(indentSpan(editor, line), std::string(editor.view(indentSpan(editor, line - 1))) +
                                                         std::string(editor.view(indentSpan(editor, line))));
    }
    if (textAfterIndent(editor, line - 1).empty()) {
        editor.replaceSpan(editor.lineSpan(line - 1), "");
    }
    editor.SendScintilla(Editor::SCI_GOTOPOS, static_cast<long>(indentSpan(editor, line).end));
    editor.SendScintilla(Editor::SCI_CHOOSECARETX);
    editor.endUndoAction();
}

void indentAfterTyping(Editor& editor) {
    const Language* language = languageFor(editor.sourcePath());
    const std::uint32_t cursor = editor.cursorOffset();
    const int line = editor.lineAt(cursor);
    const std::uint32_t start = indentSpan(editor, line).end;
    if (language != nullptr && start < cursor && language->changesIndent(editor.view({start, cursor}))) {
        indentLine(editor, line);
        editor.SendScintilla(Editor::SCI_CHOOSECARETX);
    }
}

void toggleComment(Editor& editor) {
    const Language* language = languageFor(editor.sourcePath());
    if (language == nullptr) {
        return;
    }
    const std::string mark(language->lineComment());
    const std::vector<int> lines = selectedLinesWithText(editor);
    bool areComments = true;
    std::uint32_t column = UINT32_MAX;
    for (const int line : lines) {
        areComments = areComments && textAfterIndent(editor, line).starts_with(mark);
        column = std::min(column, indentSpan(editor, line).end - indentSpan(editor, line).begin);
    }
    editor.beginUndoAction();
    for (const int line : lines) {
        const auto [begin, text] = indentSpan(editor, line);
        if (areComments) {
            const std::size_t size = mark.size() + (textAfterIndent(editor, line).starts_with(mark + ' ') ? 1 : 0);
            editor.replaceSpan({text, static_cast<std::uint32_t>(text + size)}, "");
        } else {
            editor.replaceSpan({begin + column, begin + column}, mark + ' ');
        }
    }
    editor.endUndoAction();
}

} // namespace mshell
