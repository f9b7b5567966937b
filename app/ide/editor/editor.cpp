#include "app/ide/editor/editor.h"

#include "app/ide/editor/m_highlighter.h"
#include "emulator/screen/theme_painter.h"

#include <QFileInfo>
#include <QFontDatabase>
#include <QKeyEvent>

namespace mshell {
namespace {

constexpr int errorIndicator = 8;
constexpr int errorMarker = 1;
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

} // namespace

Editor::Editor(QWidget* parent) : QsciScintilla(parent) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSize(std::max(font.pointSize(), 11));
    const QColor paper = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    setAccessibleName(tr("Script editor"));
    setFrameShape(QFrame::NoFrame);
    setUtf8(true);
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
    fitLineNumbers();

    indicatorDefine(SquiggleIndicator, errorIndicator);
    setIndicatorForegroundColor(errorColor, errorIndicator);
    markerDefine(Circle, errorMarker);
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

std::string Editor::contents() const {
    return {static_cast<const char*>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER)),
            static_cast<std::size_t>(length())};
}

void Editor::saveAs(const TextFile& file) {
    file.save(contents());
    file_ = file;
    setModified(false);
    Q_EMIT fileChanged();
}

QString Editor::displayName() const {
    if (!file_.path.isEmpty()) {
        return QFileInfo(file_.path).fileName();
    }
    return suggestedName_.isEmpty() ? tr("untitled.m") : suggestedName_;
}

long Editor::offsetOf(Position position) const {
    const long line = std::min(position.line, lines()) - 1;
    const long start = SendScintilla(SCI_POSITIONFROMLINE, line);
    const long offset = SendScintilla(SCI_POSITIONRELATIVE, start, position.column - 1);
    return std::clamp(offset, start, SendScintilla(SCI_GETLINEENDPOSITION, line));
}

void Editor::showError(const Diagnostic& error) {
    const Position position = error.location.position();
    const long end = offsetOf(error.location.source->positionOf(error.location.span.end));
    // Where something is missing, the character before the gap is underlined.
    const long begin = std::min(offsetOf(position), SendScintilla(SCI_POSITIONBEFORE, end));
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
    SendScintilla(SCI_GOTOPOS, offsetOf(position));
    setFocus();
}

} // namespace mshell
