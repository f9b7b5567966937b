#include "app/ide/shell/shell_input.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QScrollBar>
#include <QStringListModel>

namespace mshell {

ShellInput::ShellInput(const QString& historyFile, Completer complete, QWidget* parent)
    : QLineEdit(parent), history_(historyFile), complete_(std::move(complete)), choices_(new QCompleter(this)),
      candidates_(new QStringListModel(this)) {
    // A paste must never be cut off in the middle of a statement.
    setMaxLength(INT_MAX);
    choices_->setModel(candidates_);
    choices_->setWidget(this);
    choices_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    choices_->popup()->setAccessibleName(tr("Completions of the line"));
    connect(choices_, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& candidate) { replaceBeforeCursor(stem_ + candidate); });
    connect(this, &QLineEdit::textEdited, this, [this] {
        choices_->popup()->hide();
        enterLines();
    });
}

bool ShellInput::event(QEvent* event) {
    // On an empty line, Tab moves the focus as it does elsewhere.
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Tab &&
        !text().isEmpty()) {
        if (choices_->popup()->isVisible()) {
            event->ignore();
        } else {
            completeWord();
        }
        return true;
    }
    return QLineEdit::event(event);
}

void ShellInput::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (choices_->popup()->isVisible() && (isEnter || key == Qt::Key_Escape)) {
        // They are the popup's.
        event->ignore();
    } else if (isEnter) {
        setText(text() + u'\n');
        enterLines();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        setText(key == Qt::Key_Up ? history_.older(text()) : history_.newer(text()));
    } else if (key == Qt::Key_Escape || (event->matches(QKeySequence::Copy) && !hasSelectedText())) {
        Q_EMIT stopRequested();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

/// All that have their line end.
void ShellInput::enterLines() {
    QStringList lines = text().replace("\r\n", "\n").replace(u'\r', u'\n').split(u'\n');
    if (lines.size() > 1) {
        setText(lines.takeLast());
        for (const QString& line : lines) {
            history_.add(line);
            Q_EMIT entered(line);
        }
    }
}

void ShellInput::completeWord() {
    const Shell::Completion completion = complete_(text().left(cursorPosition()));
    replaceBeforeCursor(completion.line);
    if (completion.candidates.isEmpty()) {
        return;
    }
    stem_ = completion.stem;
    candidates_->setStringList(completion.candidates);
    QAbstractItemView* popup = choices_->popup();
    popup->setFont(font());
    QRect place = cursorRect();
    place.translate(-fontMetrics().horizontalAdvance(completion.line.mid(stem_.size())), 0);
    place.setWidth(popup->sizeHintForColumn(0) + 2 * popup->verticalScrollBar()->sizeHint().width());
    choices_->complete(place);
    popup->setCurrentIndex(popup->model()->index(0, 0));
}

void ShellInput::replaceBeforeCursor(const QString& start) {
    setText(start + text().mid(cursorPosition()));
    setCursorPosition(static_cast<int>(start.size()));
}

} // namespace mshell
