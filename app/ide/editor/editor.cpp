#include "app/ide/editor/editor.h"

#include "app/ide/editor/joined_edits.h"
#include "app/ide/editor/m_highlighter.h"
#include "emulator/screen/theme_painter.h"

#include <QFileInfo>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QToolTip>
#include <Qsci/qscicommandset.h>

namespace mshell {
namespace {

constexpr int errorIndicator = 8;
constexpr int errorMarker = 10;
/// Above the highlighter's styles and Scintilla's own.
constexpr int errorStyle = 64;
constexpr QRgb errorColor = 0xd6333e;

QsciScintilla::EolMode lineEndOf(std::string_view text) {
    const std::size_t first = text.find_first_of("\r\n");
    if (first == std::string_view::npos || text[first] == '\n') {
        return QsciScintilla::EolUnix;
    }
    return text.substr(first).starts_with("\r\n") ? QsciScintilla::EolWindows : QsciScintilla::EolMac;
}

/// Scintilla takes the keys that it has commands for, and these belong to the window's menus.
void freeMenuKeys(QsciScintilla& editor) {
    for (const QKeyCombination key :
         {Qt::CTRL | Qt::Key_Slash, Qt::CTRL | Qt::Key_Backslash, Qt::CTRL | Qt::Key_BracketLeft,
          Qt::CTRL | Qt::Key_BracketRight, Qt::CTRL | Qt::Key_L, Qt::CTRL | Qt::Key_T, Qt::CTRL | Qt::Key_Plus,
          Qt::CTRL | Qt::Key_Minus, Qt::CTRL | Qt::SHIFT | Qt::Key_L, Qt::CTRL | Qt::SHIFT | Qt::Key_T}) {
        if (QsciCommand* command = editor.standardCommands()->boundTo(key.toCombined())) {
            command->setKey(0);
        }
    }
}

} // namespace

Editor::Editor(QWidget* parent) : QsciScintilla(parent) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSize(std::max(font.pointSize(), 11));
    const QColor paper = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    setAccessibleName(tr("Script editor"));
    setFrameShape(QFrame::NoFrame);
    setUtf8(true);
    freeMenuKeys(*this);
    setLexer(new MHighlighter(font, palette(), this));

    setAutoIndent(true);
    setIndentationsUseTabs(false);
    setTabWidth(2);
    setBackspaceUnindents(true);
    setCaretForegroundColor(ink);
    setCaretWidth(2);
    setCaretLineVisible(true);
    setCaretLineBackgroundColor(mixed(paper, palette().color(QPalette::Highlight), 0.07));
    setScrollWidth(1);
    setScrollWidthTracking(true);
    setExtraAscent(1);
    setExtraDescent(1);

    setMarginsFont(font);
    setMarginsBackgroundColor(paper);
    setMarginsForegroundColor(mixed(paper, ink, 0.45));
    setMarginLineNumbers(0, true);
    SendScintilla(SCI_SETMARGINMASKN, 0UL, 1L << errorMarker);
    setMarginMarkerMask(1, 0x3ff);
    fitLineNumbers();

    indicatorDefine(SquiggleIndicator, errorIndicator);
    setIndicatorForegroundColor(errorColor, errorIndicator);
    markerDefine(LeftRectangle, errorMarker);
    setMarkerBackgroundColor(errorColor, errorMarker);
    setMarkerForegroundColor(errorColor, errorMarker);
    setAnnotationDisplay(AnnotationIndented);
    SendScintilla(SCI_STYLESETFORE, errorStyle, mixed(errorColor, ink, 0.3));
    SendScintilla(SCI_STYLESETBACK, errorStyle, mixed(paper, errorColor, 0.1));
    SendScintilla(SCI_STYLESETSIZE, errorStyle, font.pointSize() - 1);

    connect(this, &QsciScintilla::linesChanged, this, &Editor::fitLineNumbers);
    connect(this, &QsciScintilla::textChanged, this, &Editor::clearErrors);
}

void Editor::keyPressEvent(QKeyEvent* event) {
    // Tools that type for the user send a line feed for a new line, which Scintilla would drop.
    if (event->text() == "\n" && event->modifiers() == Qt::NoModifier) {
        SendScintilla(SCI_NEWLINE);
    } else {
        QsciScintilla::keyPressEvent(event);
    }
}

void Editor::fitLineNumbers() {
    setMarginWidth(0, QString::number(std::max(lines(), 10) * 10));
}

void Editor::load(const QString& path) {
    TextFile file{path};
    setContents(file.load());
    file_ = file;
    Q_EMIT fileChanged();
}

void Editor::setContents(const std::string& utf8, const QString& suggestedName) {
    suggestedName_ = suggestedName;
    setEolMode(lineEndOf(utf8));
    SendScintilla(SCI_SETTEXT, utf8.c_str());
    SendScintilla(SCI_EMPTYUNDOBUFFER);
    setModified(false);
    Q_EMIT fileChanged();
}

void Editor::replaceText(std::string_view utf8) {
    const std::vector<TextEdit> edits = editsTowards(*this, utf8);
    beginUndoAction();
    // Backwards, so that the offsets stay true.
    std::for_each(edits.rbegin(), edits.rend(),
                  [this](const TextEdit& edit) { replaceSpan(edit.span, edit.replacement); });
    endUndoAction();
    if (lines() > 1) {
        setEolMode(lineEndOf(utf8));
    }
}

void Editor::replaceSpan(Span span, std::string_view utf8) {
    SendScintilla(SCI_SETTARGETRANGE, span.begin, static_cast<long>(span.end));
    SendScintilla(SCI_REPLACETARGET, utf8.size(), utf8.empty() ? "" : utf8.data());
}

std::string_view Editor::view(Span span) const {
    // Unlike the pointer to all characters, this moves no text unless the span lies across the last edit.
    const long size = span.end - span.begin;
    return {reinterpret_cast<const char*>(SendScintilla(SCI_GETRANGEPOINTER, span.begin, size)),
            static_cast<std::size_t>(size)};
}

void Editor::setFile(const TextFile& file) {
    file_ = file;
    Q_EMIT fileChanged();
}

QString Editor::displayName() const {
    if (!file_.path.isEmpty()) {
        return QFileInfo(file_.path).fileName();
    }
    return suggestedName_.isEmpty() ? tr("untitled.m") : suggestedName_;
}

std::uint32_t Editor::offsetOf(Position position) const {
    const Span line = lineSpan(std::clamp(position.line, 1, lines()) - 1);
    const long column = std::max(position.column, 1) - 1;
    const long offset = SendScintilla(SCI_POSITIONRELATIVE, line.begin, column);
    // Scintilla answers 0 for a place past the end of the text.
    return offset == 0 && column > 0 ? line.end : std::min<std::uint32_t>(offset, line.end);
}

Position Editor::positionOf(std::uint32_t offset) const {
    const int line = lineAt(offset);
    const long before = SendScintilla(SCI_COUNTCHARACTERS, lineSpan(line).begin, static_cast<long>(offset));
    return {line + 1, static_cast<int>(before) + 1};
}

Span Editor::lineSpan(int line) const {
    return {static_cast<std::uint32_t>(SendScintilla(SCI_POSITIONFROMLINE, line)),
            static_cast<std::uint32_t>(SendScintilla(SCI_GETLINEENDPOSITION, line))};
}

std::optional<std::uint32_t> Editor::offsetAt(QPoint point) const {
    const long offset = SendScintilla(SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), static_cast<long>(point.y()));
    return offset < 0 ? std::nullopt : std::optional<std::uint32_t>(offset);
}

QRect Editor::rectOf(Span span) const {
    const auto ask = [this](unsigned message, long offset) {
        return static_cast<int>(SendScintilla(message, 0UL, offset));
    };
    const int left = ask(SCI_POINTXFROMPOSITION, span.begin);
    return {left, ask(SCI_POINTYFROMPOSITION, span.begin), std::max(ask(SCI_POINTXFROMPOSITION, span.end) - left, 1),
            textHeight(0)};
}

void Editor::changeEvent(QEvent* event) {
    QsciScintilla::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        Q_EMIT lookChanged();
    }
}

bool Editor::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        showHover(static_cast<QHelpEvent*>(event)->pos());
        return true;
    }
    return QsciScintilla::viewportEvent(event);
}

void Editor::showHover(QPoint point) {
    const std::optional<std::uint32_t> offset = offsetAt(point);
    QString text;
    for (const HoverProvider* provider : {&hoverProvider_, &helpProvider_}) {
        if (offset && *provider && text.isEmpty()) {
            text = (*provider)(*offset);
        }
    }
    if (text.isEmpty()) {
        QToolTip::hideText();
        return;
    }
    const auto edge = [&](unsigned message) { return static_cast<std::uint32_t>(SendScintilla(message, *offset, 1L)); };
    const Span word{edge(SCI_WORDSTARTPOSITION), std::max(edge(SCI_WORDENDPOSITION), *offset + 1)};
    QToolTip::showText(viewport()->mapToGlobal(point), "<qt>" + text + "</qt>", viewport(), rectOf(word));
}

void Editor::showError(const Diagnostic& error) {
    const Position position = error.location.position();
    const long end = offsetOf(error.location.source->positionOf(error.location.span.end));
    // Where something is missing, the character before the gap is underlined.
    const long begin = std::min<long>(offsetOf(position), SendScintilla(SCI_POSITIONBEFORE, end));
    SendScintilla(SCI_SETINDICATORCURRENT, errorIndicator);
    SendScintilla(SCI_INDICATORFILLRANGE, begin, end - begin);
    markerAdd(position.line - 1, errorMarker);
    const std::string text = " " + error.message + (error.note.empty() ? " " : " \n " + error.note + " ");
    annotate(position.line - 1, QString::fromStdString(text), errorStyle);
    hasErrors_ = true;
}

void Editor::clearErrors() {
    if (std::exchange(hasErrors_, false)) {
        SendScintilla(SCI_SETINDICATORCURRENT, errorIndicator);
        SendScintilla(SCI_INDICATORCLEARRANGE, 0, length());
        markerDeleteAll(errorMarker);
        clearAnnotations();
    }
}

void Editor::goToCharacter(qint64 index) {
    const QString before = text().left(std::max<qint64>(index, 0));
    SendScintilla(SCI_GOTOPOS, static_cast<long>(before.toUtf8().size()));
    setFocus();
}

void Editor::goTo(Position position) {
    // The second line shows the message that stands below the first.
    ensureLineVisible(position.line);
    SendScintilla(SCI_GOTOPOS, static_cast<long>(offsetOf(position)));
    setFocus();
}

} // namespace mshell
