#include "app/ide/editor/editor_look.h"

#include "app/ide/editor/editor.h"
#include "app/ide/look/inks.h"
#include "emulator/screen/theme_painter.h"

#include <QFontDatabase>

namespace mshell {
namespace {

constexpr int foldMargin = 2;

void setStyle(Editor& editor, int style, const QColor& ink, const QColor& paper) {
    const QFont font = codeFont();
    editor.SendScintilla(Editor::SCI_STYLESETFONT, style, font.family().toUtf8().constData());
    editor.SendScintilla(Editor::SCI_STYLESETSIZE, style, font.pointSize() - (style >= failureStyle ? 1 : 0));
    editor.SendScintilla(Editor::SCI_STYLESETFORE, style, ink);
    editor.SendScintilla(Editor::SCI_STYLESETBACK, style, paper);
}

void defineOverlay(Editor& editor, Overlay overlay, int shape, const QColor& color) {
    const auto number = static_cast<int>(overlay);
    editor.SendScintilla(Editor::SCI_INDICSETSTYLE, number, shape);
    editor.SendScintilla(Editor::SCI_INDICSETFORE, number, color);
}

void colorMarker(Editor& editor, int marker, const QColor& color) {
    editor.SendScintilla(Editor::SCI_MARKERSETFORE, marker, color);
    editor.SendScintilla(Editor::SCI_MARKERSETBACK, marker, color);
}

} // namespace

QFont codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSize(std::max(font.pointSize(), 11));
    return font;
}

void setUpView(Editor& editor) {
    editor.setFrameShape(QFrame::NoFrame);
    editor.setIndentationsUseTabs(false);
    editor.setTabWidth(2);
    editor.setBackspaceUnindents(true);
    editor.setCaretWidth(2);
    editor.setCaretLineVisible(true);
    editor.setScrollWidth(1);
    editor.setScrollWidthTracking(true);
    editor.setExtraAscent(1);
    editor.setExtraDescent(1);
    editor.setAnnotationDisplay(Editor::AnnotationIndented);
    editor.SendScintilla(Editor::SCI_STYLESETBOLD, static_cast<int>(Ink::Keyword), 1);

    editor.setMarginLineNumbers(0, true);
    editor.setMarginMarkerMask(0, 1 << errorMarker | 1 << warningMarker);
    editor.setMarginMarkerMask(1, (1 << warningMarker) - 1);
    editor.markerDefine(Editor::LeftRectangle, errorMarker);
    editor.markerDefine(Editor::LeftRectangle, warningMarker);

    editor.SendScintilla(Editor::SCI_SETMARGINLEFT, 0, 4);
    editor.setFolding(Editor::PlainFoldStyle, foldMargin);
    editor.SendScintilla(Editor::SCI_SETAUTOMATICFOLD, Editor::SC_AUTOMATICFOLD_SHOW);
    editor.SendScintilla(Editor::SCI_MARKERDEFINE, Editor::SC_MARKNUM_FOLDER, Editor::SC_MARK_ARROW);
    editor.SendScintilla(Editor::SCI_MARKERDEFINE, Editor::SC_MARKNUM_FOLDEROPEN, Editor::SC_MARK_ARROWDOWN);
}

void applyColors(Editor& editor) {
    const QPalette palette = editor.palette();
    const QColor paper = palette.color(QPalette::Active, QPalette::Base);
    const QColor ink = colorOf(Ink::Plain, palette);
    const QColor error = colorOf(Tone::Error, palette);
    const QColor warning = colorOf(Tone::Warning, palette);
    const QColor accent = colorOf(Tone::Accent, palette);

    setStyle(editor, Editor::STYLE_DEFAULT, mixed(paper, ink, 0.5), paper);
    for (int style = 0; style < inkCount; ++style) {
        setStyle(editor, style, colorOf(static_cast<Ink>(style), palette), paper);
    }
    setStyle(editor, Editor::STYLE_LINENUMBER, mixed(paper, ink, 0.5), paper);
    setStyle(editor, failureStyle, mixed(error, ink, 0.2), mixed(paper, error, 0.1));

    editor.setCaretForegroundColor(ink);
    editor.setCaretLineBackgroundColor(mixed(paper, accent, 0.07));
    editor.setSelectionBackgroundColor(mixed(paper, accent, 0.27));
    editor.resetSelectionForegroundColor();
    editor.setFoldMarginColors(paper, paper);
    colorMarker(editor, Editor::SC_MARKNUM_FOLDER, accent);
    colorMarker(editor, Editor::SC_MARKNUM_FOLDEROPEN, mixed(paper, ink, 0.25));
    colorMarker(editor, errorMarker, error);
    colorMarker(editor, warningMarker, warning);

    defineOverlay(editor, Overlay::Failure, Editor::INDIC_SQUIGGLEPIXMAP, error);
    defineOverlay(editor, Overlay::Error, Editor::INDIC_SQUIGGLEPIXMAP, error);
    defineOverlay(editor, Overlay::Warning, Editor::INDIC_SQUIGGLEPIXMAP, warning);
    defineOverlay(editor, Overlay::Partner, Editor::INDIC_ROUNDBOX, accent);
    defineOverlay(editor, Overlay::Link, Editor::INDIC_PLAIN, accent);
    defineOverlay(editor, Overlay::AddedBracket, Editor::INDIC_HIDDEN, ink);
    editor.SendScintilla(Editor::SCI_INDICSETALPHA, static_cast<int>(Overlay::Partner), 45);
}

void addOverlay(Editor& editor, Overlay overlay, Span span, int value) {
    editor.SendScintilla(Editor::SCI_SETINDICATORCURRENT, static_cast<int>(overlay));
    editor.SendScintilla(Editor::SCI_SETINDICATORVALUE, value);
    editor.SendScintilla(Editor::SCI_INDICATORFILLRANGE, span.begin, static_cast<long>(span.end - span.begin));
    editor.SendScintilla(Editor::SCI_SETINDICATORVALUE, 1);
}

void clearOverlay(Editor& editor, Overlay overlay) {
    editor.SendScintilla(Editor::SCI_SETINDICATORCURRENT, static_cast<int>(overlay));
    editor.SendScintilla(Editor::SCI_INDICATORCLEARRANGE, 0UL, static_cast<long>(editor.length()));
}

int overlayAt(const Editor& editor, Overlay overlay, std::uint32_t offset) {
    return editor.SendScintilla(Editor::SCI_INDICATORVALUEAT, static_cast<int>(overlay), static_cast<long>(offset));
}

Span underlineFor(const Editor& editor, const Location& location) {
    const std::uint32_t begin = editor.offsetOf(location.position());
    const std::uint32_t end = std::min(editor.offsetOf(location.source->positionOf(location.span.end)),
                                       editor.lineSpan(editor.lineAt(begin)).end);
    const long before = editor.SendScintilla(Editor::SCI_POSITIONBEFORE, static_cast<long>(end));
    return {std::min<std::uint32_t>(begin, before), end};
}

} // namespace mshell
