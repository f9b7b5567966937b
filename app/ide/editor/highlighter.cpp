#include "app/ide/editor/highlighter.h"

#include "app/ide/editor/editor.h"
#include "app/ide/editor/editor_look.h"

namespace mshell {
namespace {

int stateBefore(const Editor& editor, int line) {
    return line > 0 ? static_cast<int>(editor.SendScintilla(Editor::SCI_GETLINESTATE, line - 1)) : 0;
}

} // namespace

Highlighter::Highlighter(Editor& editor) : QObject(&editor), editor_(editor) {
    chooseLanguage();
    partnersTimer_.setSingleShot(true);
    partnersTimer_.setInterval(50);
    connect(&partnersTimer_, &QTimer::timeout, this, &Highlighter::markPartners);
    connect(&editor, &Editor::fileChanged, this, &Highlighter::chooseLanguage);
    connect(&editor, &Editor::SCN_STYLENEEDED, this, &Highlighter::styleUpTo);
    connect(&editor, &Editor::cursorPositionChanged, &partnersTimer_, qOverload<>(&QTimer::start));
    connect(&editor, &Editor::textChanged, &partnersTimer_, qOverload<>(&QTimer::start));
}

void Highlighter::chooseLanguage() {
    const Language* language = languageFor(editor_.sourcePath());
    if (std::exchange(language_, language) != language) {
        editor_.SendScintilla(Editor::SCI_CLEARDOCUMENTSTYLE);
        editor_.SendScintilla(Editor::SCI_STARTSTYLING);
    }
}

void Highlighter::styleUpTo(long end) {
    const int first = editor_.lineAt(editor_.SendScintilla(Editor::SCI_GETENDSTYLED));
    const int last = editor_.lineAt(end);
    const std::uint32_t start = editor_.lineSpan(first).begin;
    std::string styles(editor_.lineSpan(last).begin + editor_.lineLength(last) - start, 0);
    std::vector<int> foldLevels;
    int state = stateBefore(editor_, first);
    for (int line = first; line <= last && language_ != nullptr; ++line) {
        const Span span = editor_.lineSpan(line);
        const LineScan scan = language_->scanLine(editor_.view(span), state);
        for (const auto& [stretch, ink] : scan.stretches) {
            std::fill_n(styles.begin() + (span.begin - start + stretch.begin), stretch.end - stretch.begin,
                        static_cast<char>(ink));
        }
        state = scan.state;
        editor_.SendScintilla(Editor::SCI_SETLINESTATE, line, state);
        foldLevels.push_back((Editor::SC_FOLDLEVELBASE + scan.depthAtStart) |
                             (scan.depthAtEnd > scan.depthAtStart ? Editor::SC_FOLDLEVELHEADERFLAG : 0));
    }
    editor_.SendScintilla(Editor::SCI_STARTSTYLING, static_cast<long>(start));
    editor_.SendScintilla(Editor::SCI_SETSTYLINGEX, styles.size(), styles.c_str());
    // Last, since a fold that changes may ask for the styles of its lines.
    for (int line = first; const int level : foldLevels) {
        editor_.SendScintilla(Editor::SCI_SETFOLDLEVEL, line++, level);
    }
}

void Highlighter::markPartners() {
    clearOverlay(editor_, Overlay::Partner);
    for (const Span span : editor_.hasSelectedText() ? std::vector<Span>() : partnersAtCursor(editor_)) {
        addOverlay(editor_, Overlay::Partner, span);
    }
}

std::uint32_t anchorAbove(Editor& editor, int line) {
    const long styled = editor.SendScintilla(Editor::SCI_GETENDSTYLED);
    if (const long start = editor.lineSpan(line).begin; styled < start) {
        editor.SendScintilla(Editor::SCI_COLOURISE, styled, start);
    }
    for (; line > 0; --line) {
        if (stateBefore(editor, line) == 0 && editor.indentation(line) == 0 &&
            !editor.view(editor.lineSpan(line)).empty()) {
            break;
        }
    }
    return editor.lineSpan(line).begin;
}

std::vector<Span> partnersAtCursor(Editor& editor) {
    const Language* language = languageFor(editor.sourcePath());
    if (language == nullptr) {
        return {};
    }
    const std::uint32_t anchor = anchorAbove(editor, editor.lineAt(editor.cursorOffset()));
    std::vector<Span> spans = language->partnersAt(editor.view().substr(anchor), editor.cursorOffset() - anchor);
    for (Span& span : spans) {
        span = {span.begin + anchor, span.end + anchor};
    }
    return spans;
}

} // namespace mshell
