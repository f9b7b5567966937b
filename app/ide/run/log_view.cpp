#include "app/ide/run/log_view.h"

#include "emulator/phone/script_language.h"

#include <QFontDatabase>
#include <QMouseEvent>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSyntaxHighlighter>

namespace mshell {
namespace {

QString suffixPattern() {
    QStringList suffixes{".mm"};
    for (const ScriptLanguage* language : scriptLanguages()) {
        suffixes << language->suffixes();
    }
    return "(?:" + suffixes.replaceInStrings(".", "\\.").join(u'|') + u')';
}

/// A name may have spaces where a diagnostic or a call stack puts it, and is one word anywhere else.
const QRegularExpression& placePattern() {
    static const QRegularExpression pattern(
        QString(R"((?|^(\S.*?%1):(\d+):(\d+)(?=: (?:error|warning): )|^  in .*? at \K(.+%1):(\d+)|)"
                R"((?<![^\s("'`])([^\s("'`]+%1):(\d+)(?::(\d+))?))")
            .arg(suffixPattern()),
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    return pattern;
}

} // namespace

/// Colours each line by the tone in its block's state, so that all follows the theme.
class LogView::Painter : public QSyntaxHighlighter {
public:
    explicit Painter(LogView& view) : QSyntaxHighlighter(view.document()), view_(view) {}

protected:
    void highlightBlock(const QString& text) override {
        if (currentBlockState() >= 0) {
            setFormat(0, static_cast<int>(text.size()),
                      colorOf(static_cast<Tone>(currentBlockState()), view_.palette()));
        }
        if (!text.contains(u':')) {
            return;
        }
        QTextCharFormat link;
        link.setForeground(view_.palette().link());
        link.setFontUnderline(true);
        for (const QRegularExpressionMatch& match : placePattern().globalMatch(text)) {
            setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()), link);
        }
    }

private:
    const LogView& view_;
};

LogView::LogView(QWidget* parent) : QPlainTextEdit(parent), painter_(new Painter(*this)) {
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFrameShape(QFrame::NoFrame);
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextBrowserInteraction | Qt::TextSelectableByKeyboard);
    setMaximumBlockCount(mostLines);
    viewport()->setMouseTracking(true);
    flushTimer_.setSingleShot(true);
    flushTimer_.callOnTimeout(this, &LogView::flush);
}

void LogView::print(QStringView text) {
    add(text, std::nullopt);
}

void LogView::remark(const QString& text, Tone tone) {
    QString lines = text.endsWith(u'\n') ? text : text + u'\n';
    if (!folder_.isEmpty()) {
        lines.remove(folder_ + u'/');
    }
    if (column_ > 0) {
        print(u"\n");
    }
    add(lines, tone);
}

void LogView::add(QStringView text, std::optional<Tone> tone) {
    while (!text.isEmpty()) {
        const qsizetype room = longestLine - column_;
        const qsizetype lineEnd = text.left(room + 1).indexOf(u'\n');
        qsizetype taken = lineEnd >= 0 ? lineEnd : std::min(room, text.size());
        taken -= taken > 0 && taken < text.size() && text[taken].isLowSurrogate() ? 1 : 0;
        pending_.back().text += text.left(taken);
        pending_.back().tone = tone;
        column_ += taken;
        if (taken < text.size()) {
            pending_.emplace_back();
            column_ = 0;
        }
        if (pending_.size() > mostLines) {
            pending_.pop_front();
            hasDroppedLines_ = true;
        }
        text = text.mid(taken + (lineEnd >= 0 ? 1 : 0));
    }
    if (!flushTimer_.isActive() && isVisible()) {
        flushTimer_.start(30);
    }
}

void LogView::erase() {
    pending_.assign(1, {});
    column_ = 0;
    clear();
}

void LogView::flush() {
    // In a flood only the latest lines are worth laying out. The rest follows when it has ended.
    constexpr std::size_t mostAtOnce = 200;
    const bool isFlood = pending_.size() > mostAtOnce && std::exchange(hasDroppedLines_, false);
    const bool followsEnd = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    if (isFlood || std::exchange(showsGlimpse_, false)) {
        clear();
    }
    QTextCursor cursor(document());
    cursor.movePosition(QTextCursor::End);
    cursor.beginEditBlock();
    for (auto line = isFlood ? pending_.end() - mostAtOnce : pending_.begin(); line != pending_.end(); ++line) {
        cursor.block().setUserState(line->tone ? static_cast<int>(*line->tone) : -1);
        cursor.insertText(line->text);
        if (line + 1 != pending_.end()) {
            cursor.insertBlock();
        }
    }
    cursor.endEditBlock();
    showsGlimpse_ = isFlood;
    if (isFlood) {
        flushTimer_.start(100);
    } else {
        pending_.assign(1, {});
    }
    if (followsEnd) {
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
    }
}

std::optional<LogView::Link> LogView::firstLinkIn(const QString& text) const {
    const QRegularExpressionMatch match = placePattern().match(text);
    return match.hasMatch() ? std::optional(linkOf(match)) : std::nullopt;
}

LogView::Link LogView::linkOf(const QRegularExpressionMatch& match) const {
    return {folder_.isEmpty() ? match.captured(1) : QDir::cleanPath(QDir(folder_).filePath(match.captured(1))),
            std::max(1, match.captured(2).toInt()), std::max(1, match.captured(3).toInt())};
}

std::optional<LogView::Link> LogView::linkAt(QPoint position) const {
    const QTextCursor cursor = cursorForPosition(position);
    // Beside and below the text, the nearest character is not under the pointer.
    const int slack = fontMetrics().averageCharWidth();
    if (cursorRect(cursor).adjusted(-slack, 0, slack, 0).contains(position)) {
        for (const QRegularExpressionMatch& match : placePattern().globalMatch(cursor.block().text())) {
            if (cursor.positionInBlock() >= match.capturedStart() && cursor.positionInBlock() <= match.capturedEnd()) {
                return linkOf(match);
            }
        }
    }
    return std::nullopt;
}

void LogView::mouseMoveEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseMoveEvent(event);
    viewport()->setCursor(linkAt(event->pos()) ? Qt::PointingHandCursor : Qt::IBeamCursor);
}

void LogView::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (const auto link = linkAt(event->pos());
        link && event->button() == Qt::LeftButton && !textCursor().hasSelection()) {
        Q_EMIT linkChosen(*link);
    }
}

void LogView::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (const auto link = firstLinkIn(textCursor().block().text()); link && isEnter) {
        Q_EMIT linkChosen(*link);
        return;
    }
    QPlainTextEdit::keyPressEvent(event);
}

void LogView::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        painter_->rehighlight();
    }
}

void LogView::showEvent(QShowEvent* event) {
    QPlainTextEdit::showEvent(event);
    flushTimer_.start(0);
}

} // namespace mshell
