#include "app/ide/debugger/debug_console_dock.h"

#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace mshell {
namespace {

constexpr int linesInTranscript = 2000;

} // namespace

DebugConsoleDock::DebugConsoleDock(Inspection& inspection, QWidget* parent)
    : QDockWidget(tr("Debug Console"), parent), inspection_(inspection), transcript_(new QPlainTextEdit(this)),
      prompt_(new QLineEdit(this)) {
    setObjectName("debugConsole");
    transcript_->setAccessibleName(tr("Debug console's transcript"));
    transcript_->setReadOnly(true);
    transcript_->setFrameShape(QFrame::NoFrame);
    transcript_->setMaximumBlockCount(linesInTranscript);
    prompt_->setAccessibleName(tr("Evaluate in the chosen frame"));
    prompt_->installEventFilter(this);
    setWidget(new QWidget(this));
    widget()->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    widget()->setFocusProxy(prompt_);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(transcript_);
    layout->addWidget(prompt_);
    showHint();

    flushing_.setSingleShot(true);
    flushing_.setInterval(std::chrono::milliseconds(100));
    flushing_.callOnTimeout(this, &DebugConsoleDock::flushLog);
    Debugger& debugger = inspection.debugger();
    connect(prompt_, &QLineEdit::returnPressed, this, &DebugConsoleDock::enter);
    connect(&inspection, &Inspection::frameChanged, this, &DebugConsoleDock::showHint);
    connect(&debugger, &Debugger::logged, this, &DebugConsoleDock::log);
    connect(&debugger, &Debugger::paused, this, [this, &debugger] {
        flushLog();
        if (const Debugger::Stop& stop = *debugger.stop(); !stop.message.isEmpty()) {
            append((stop.message + u'\n' + stop.note).trimmed(), Tone::Error);
        }
    });
}

void DebugConsoleDock::showHint() {
    const auto frame = inspection_.frame();
    prompt_->setPlaceholderText(frame ? tr("Evaluate in %1").arg(inspection_.debugger().frame(*frame).title())
                                      : tr("Pause a script to evaluate in it"));
}

void DebugConsoleDock::enter() {
    const QString text = prompt_->text().trimmed();
    if (text.isEmpty()) {
        return;
    }
    history_.removeAll(text);
    history_ << text;
    historyIndex_ = history_.size();
    prompt_->clear();
    append("> " + text, Tone::Muted);
    Debugger& debugger = inspection_.debugger();
    // It also reaches the script's console, which a dialog or the canvas may hide.
    QString printed;
    const QObject listener;
    connect(debugger.phone(), &Phone::printed, &listener, [&printed](QStringView more) {
        constexpr qsizetype mostShown = 10'000;
        printed += more.left(mostShown - printed.size());
    });
    QString result;
    std::optional<Tone> tone;
    try {
        const auto value =
            debugger.variables().evaluate(inspection_.frame().value_or(FrameId()), text, SnippetKind::Statements);
        result = value ? value->value : QString();
    } catch (const UserError& error) {
        result = error.what();
        tone = Tone::Error;
    }
    append(printed.endsWith(u'\n') ? printed.chopped(1) : printed);
    append(result, tone);
    transcript_->verticalScrollBar()->setValue(transcript_->verticalScrollBar()->maximum());
    inspection_.noteEdit();
}

void DebugConsoleDock::log(const QString& message) {
    unshown_ << message;
    if (unshown_.size() > linesInTranscript) {
        unshown_.removeFirst();
    }
    if (!flushing_.isActive()) {
        flushing_.start();
    }
}

void DebugConsoleDock::flushLog() {
    append(std::exchange(unshown_, {}).join(u'\n'));
}

void DebugConsoleDock::append(const QString& text, std::optional<Tone> tone) {
    if (text.isEmpty()) {
        return;
    }
    QScrollBar& bar = *transcript_->verticalScrollBar();
    const bool isAtEnd = bar.value() == bar.maximum();
    QTextCharFormat format;
    if (tone) {
        format.setForeground(colorOf(*tone, palette()));
    }
    QTextCursor cursor(transcript_->document());
    cursor.movePosition(QTextCursor::End);
    cursor.insertText(transcript_->document()->isEmpty() ? text : u'\n' + text, format);
    if (isAtEnd) {
        bar.setValue(bar.maximum());
    }
}

bool DebugConsoleDock::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down) {
        return QDockWidget::eventFilter(watched, event);
    }
    historyIndex_ = std::clamp<qsizetype>(historyIndex_ + (key == Qt::Key_Up ? -1 : 1), 0, history_.size());
    prompt_->setText(history_.value(historyIndex_));
    return true;
}

} // namespace mshell
