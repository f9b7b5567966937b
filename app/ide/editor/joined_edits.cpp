#include "app/ide/editor/joined_edits.h"

#include "app/ide/editor/editor.h"

#include <set>

namespace mshell {
namespace {

constexpr std::size_t mostSeparateEdits = 200;

std::set<int> linesThatMustStay(const Editor& editor) {
    const long top = editor.SendScintilla(Editor::SCI_DOCLINEFROMVISIBLE, editor.firstVisibleLine());
    std::set<int> lines{editor.lineAt(editor.cursorOffset()), static_cast<int>(top)};
    for (int line = editor.markerFindNext(0, ~0U); line >= 0; line = editor.markerFindNext(line + 1, ~0U)) {
        lines.insert(line);
    }
    return lines;
}

} // namespace

std::vector<TextEdit> editsTowards(const Editor& editor, std::string_view wanted) {
    std::vector<TextEdit> edits = editsBetween(editor.view(), wanted);
    if (edits.size() <= mostSeparateEdits) {
        return edits;
    }
    const std::set<int> staying = linesThatMustStay(editor);
    const auto crossesOne = [&](std::uint32_t begin, std::uint32_t end) {
        const auto next = staying.lower_bound(editor.lineAt(begin));
        return next != staying.end() && *next <= editor.lineAt(end);
    };
    std::vector<TextEdit> joined;
    // Where the last joined edit begins and ends in the wanted text.
    std::size_t begin = 0;
    std::size_t end = 0;
    for (const TextEdit& edit : edits) {
        end += edit.span.begin - (joined.empty() ? 0 : joined.back().span.end);
        if (joined.empty() || crossesOne(joined.back().span.begin, edit.span.end)) {
            joined.push_back(edit);
            begin = end;
        }
        end += edit.replacement.size();
        joined.back().span.end = edit.span.end;
        joined.back().replacement = wanted.substr(begin, end - begin);
    }
    return joined;
}

} // namespace mshell
