#include "app/ide/editor/editor.h"

#include "app/ide/editor/editor_look.h"
#include "app/ide/editor/highlighter.h"
#include "app/ide/editor/joined_edits.h"
#include "app/ide/editor/line_edits.h"
#include "app/ide/editor/line_numbers.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QToolTip>
#include <Qsci/qscicommandset.h>

namespace mshell {
namespace {

QsciScintilla::EolMode lineEndOf(std::string_view text) {
    const std::size_t first = text.find_first_of("\r\n");
    if (first == std::string_view::npos || text[first] == '\n') {
        return QsciScintilla::EolUnix;
    }
    return text.substr(first).starts_with("\r\n") ? QsciScintilla::EolWindows : QsciScintilla::EolMac;
}

/// Where a place in the text lies once the edits are made.
std::uint32_t offsetAfter(const std::vector<TextEdit>& edits, std::uint32_t offset) {
    std::uint32_t moved = offset;
    for (const auto& [span, replacement] : edits) {
        if (span.begin < offset) {
            const std::size_t before = std::min(span.end, offset) - span.begin;
            moved += (span.end <= offset ? replacement.size() : std::min(before, replacement.size())) - before;
        }
    }
    return moved;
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
    setAccessibleName(tr("Script editor"));
    setUtf8(true);
    freeMenuKeys(*this);
    setUpView(*this);
    applyColors(*this);
    fitLineNumbers();
    new Highlighter(*this);
    connect(this, &QsciScintilla::linesChanged, this, &Editor::fitLineNumbers);
    connect(this, &QsciScintilla::SCN_ZOOM, this, &Editor::fitLineNumbers);
    connect(this, &QsciScintilla::textChanged, this, &Editor::clearErrors);
}

void Editor::keyPressEvent(QKeyEvent* event) {
    const bool isPlain = !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    // Tools that type for the user send a line feed for a new line.
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->text() == "\n";
    if (isEnter && isPlain && !isReadOnly()) {
        noteNumbering(breakLine(*this));
        return;
    }
    QsciScintilla::keyPressEvent(event);
    if (isPlain && !event->text().isEmpty() && event->text().front().isPrint()) {
        indentAfterTyping(*this);
        noteNumbering(isReadOnly() || numberAfterTyping(*this));
    }
}

void Editor::noteNumbering(bool hadRoom) {
    if (!hadRoom) {
        Q_EMIT notice(tr("No line number is free here. Edit > Renumber makes room."));
    }
}

void Editor::fitLineNumbers() {
    const int width =
        SendScintilla(SCI_TEXTWIDTH, STYLE_LINENUMBER, QByteArray::number(std::max(lines(), 10) * 10).constData());
    // Setting it draws all anew.
    if (width != marginWidth(0)) {
        setMarginWidth(0, width);
    }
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
    const std::uint32_t top = lineSpan(SendScintilla(SCI_DOCLINEFROMVISIBLE, firstVisibleLine())).begin;
    beginUndoAction();
    // Backwards, so that the offsets stay true.
    std::for_each(edits.rbegin(), edits.rend(),
                  [this](const TextEdit& edit) { replaceSpan(edit.span, edit.replacement); });
    endUndoAction();
    // A large edit takes its lines away for a moment, and the view is pulled up with them.
    setFirstVisibleLine(SendScintilla(SCI_VISIBLEFROMDOCLINE, lineAt(offsetAfter(edits, top))));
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

void Editor::setCursorOffset(std::size_t offset) {
    SendScintilla(SCI_GOTOPOS, static_cast<long>(offset));
    SendScintilla(SCI_CHOOSECARETX);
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
        applyColors(*this);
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
    const Span span = underlineFor(*this, error.location);
    addOverlay(*this, Overlay::Failure, span);
    const std::string text = " " + error.message + (error.note.empty() ? " " : " \n " + error.note + " ");
    annotate(lineAt(span.end), QString::fromStdString(text), failureStyle);
    hasErrors_ = true;
}

void Editor::clearErrors() {
    if (std::exchange(hasErrors_, false)) {
        clearOverlay(*this, Overlay::Failure);
        clearAnnotations();
    }
}

void Editor::goToCharacter(qint64 index) {
    goTo(positionOf(text().left(std::max<qint64>(index, 0)).toUtf8().size()));
}

void Editor::goTo(Position position) {
    const std::uint32_t offset = offsetOf(position);
    ensureLineVisible(lineAt(offset));
    const long row = SendScintilla(SCI_VISIBLEFROMDOCLINE, lineAt(offset)) - firstVisibleLine();
    setCursorOffset(offset);
    // A message may stand in the two rows below.
    if (row < 0 || row + 2 >= SendScintilla(SCI_LINESONSCREEN)) {
        SendScintilla(SCI_VERTICALCENTRECARET);
    }
    setFocus();
}

} // namespace mshell
