#include "app/ide/editor/line_edits.h"

#include "app/ide/editor/editor.h"
#include "app/ide/editor/highlighter.h"
#include "app/ide/editor/line_numbers.h"

namespace mshell {
namespace {

/// All that stands before a line's code: its indent, or its number.
Span indentSpan(const Editor& editor, int line) {
    const std::uint32_t begin = editor.lineSpan(line).begin;
    if (const auto number = static_cast<std::uint32_t>(lengthOfLineNumber(editor, line))) {
        return {begin, begin + number};
    }
    return {begin, static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETLINEINDENTPOSITION, line))};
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

bool startsWithComment(std::string_view code, const Language& language) {
    const std::string_view mark = language.lineComment();
    const QLatin1String text(code.data(), std::ssize(code));
    // A mark that is a word is no mark at the start of a longer one.
    const bool goesOn =
        code.size() > mark.size() && QChar::fromLatin1(mark.back()).isLetter() && code[mark.size()] != ' ';
    return !goesOn && text.startsWith(QLatin1String(mark.data(), std::ssize(mark)), Qt::CaseInsensitive);
}

bool breakNumberedLine(Editor& editor) {
    // A second Enter takes the number back, and leaves an empty line.
    dropLoneNumber(editor);
    editor.SendScintilla(Editor::SCI_NEWLINE);
    return textAfterIndent(editor, editor.lineAt(editor.cursorOffset()) - 1).empty() || numberLine(editor);
}

void breakIndentedLine(Editor& editor) {
    editor.SendScintilla(Editor::SCI_NEWLINE);
    const int line = editor.lineAt(editor.cursorOffset());
    if (!indentLine(editor, line)) {
        editor.replaceSpan(indentSpan(editor, line), std::string(editor.view(indentSpan(editor, line - 1))) +
                                                         std::string(editor.view(indentSpan(editor, line))));
    }
    if (textAfterIndent(editor, line - 1).empty()) {
        editor.replaceSpan(editor.lineSpan(line - 1), "");
    }
    editor.setCursorOffset(indentSpan(editor, line).end);
}

} // namespace

bool breakLine(Editor& editor) {
    bool hadRoom = true;
    editor.beginUndoAction();
    if (languageOrUsual(editor.sourcePath()).numbering() != nullptr) {
        hadRoom = breakNumberedLine(editor);
    } else {
        breakIndentedLine(editor);
    }
    editor.endUndoAction();
    return hadRoom;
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
        areComments = areComments && startsWithComment(textAfterIndent(editor, line), *language);
        column = std::min(column, indentSpan(editor, line).end - indentSpan(editor, line).begin);
    }
    editor.beginUndoAction();
    for (const int line : lines) {
        const auto [begin, text] = indentSpan(editor, line);
        if (areComments) {
            const std::size_t size =
                mark.size() + (textAfterIndent(editor, line).substr(mark.size()).starts_with(' ') ? 1 : 0);
            editor.replaceSpan({text, static_cast<std::uint32_t>(text + size)}, "");
        } else {
            const std::uint32_t place = language->numbering() != nullptr ? text : begin + column;
            editor.replaceSpan({place, place}, mark + ' ');
        }
    }
    editor.endUndoAction();
}

} // namespace mshell
