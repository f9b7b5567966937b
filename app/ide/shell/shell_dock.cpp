#include "app/ide/shell/shell_dock.h"

#include "app/ide/editor/language.h"
#include "app/ide/look/tool_button.h"
#include "app/ide/run/log_view.h"
#include "app/ide/shell/shell_input.h"
#include "emulator/phone/application.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace mshell {

ShellDock::ShellDock(Phone& phone, const QString& historyFile, QWidget* parent)
    : QDockWidget(tr("Shell"), parent), phone_(phone), log_(new LogView(this)), prompt_(new QLabel(this)),
      input_(new ShellInput(
          historyFile, [this](const QString& line) { return complete(line); }, this)),
      languages_(new QComboBox(this)) {
    setObjectName("shell");
    log_->setObjectName("shellLog");
    log_->setAccessibleName(tr("What the shell has shown"));
    prompt_->setObjectName("shellPrompt");
    prompt_->setTextFormat(Qt::PlainText);
    prompt_->setFont(log_->font());
    prompt_->setMinimumWidth(prompt_->fontMetrics().horizontalAdvance("m>"));
    input_->setAccessibleName(tr("Line for the shell"));
    input_->setFont(log_->font());
    languages_->setObjectName("shellLanguage");
    languages_->setAccessibleName(tr("Language of the shell"));
    languages_->setToolTip(tr("Another language starts a new shell."));
    for (const Language* language : languages()) {
        languages_->addItem(language->script().title(), language->script().id());
    }
    stop_ = addButton("shellStop", "stop", tr("Stop"), tr("Stops the statement, and keeps all variables (Esc)"));
    reset_ = addButton("shellReset", "shell-reset", tr("Reset"),
                       tr("Ends the shell. The next one has no variables, and reads modules afresh."));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 2, 2);
    row->setSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{prompt_, input_, languages_, stop_, reset_}) {
        row->addWidget(widget);
    }
    setWidget(new QWidget(this));
    auto* column = new QVBoxLayout(widget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(log_);
    column->addLayout(row);
    widget()->setFocusProxy(input_);

    connect(input_, &ShellInput::entered, this, &ShellDock::enter);
    // By the time of the first Tab, it then knows its commands.
    connect(input_, &ShellInput::textEdited, this, &ShellDock::startedShell);
    connect(input_, &ShellInput::stopRequested, this, &ShellDock::stop);
    connect(languages_, &QComboBox::currentIndexChanged, this, &ShellDock::changeLanguage);
    connect(languages_, &QComboBox::activated, input_, qOverload<>(&QWidget::setFocus));
    connect(stop_, &QToolButton::clicked, this, &ShellDock::stop);
    connect(reset_, &QToolButton::clicked, this, &ShellDock::reset);
    connect(&phone.scheduler(), &Scheduler::started, this, &ShellDock::onStarted);
    connect(&phone.scheduler(), &Scheduler::ended, this, &ShellDock::onEnded);
    connect(&phone.scheduler(), &Scheduler::yielded, this, &ShellDock::feed);
    showState();
}

QToolButton* ShellDock::addButton(const QString& name, const QString& icon, const QString& text, const QString& help) {
    QToolButton* button = makeToolButton(icon, text, this);
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(help);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

void ShellDock::setLanguage(const QString& id) {
    languages_->setCurrentIndex(std::max(languages_->findData(id), 0));
}

const Language& ShellDock::language() const {
    return *languages().at(languages_->currentIndex());
}

void ShellDock::changeLanguage() {
    if (shell_) {
        phone_.scheduler().stop(shell_->script());
    }
    showState();
    Q_EMIT languageChanged(language().script().id());
}

Shell* ShellDock::startedShell() {
    try {
        const QScopedValueRollback starting(isStarting_, true);
        phone_.application().runShell(language().script(), Placing::Behind);
    } catch (const ScriptError& error) {
        log_->remark(tr("The shell cannot start: %1.").arg(reasonOf(error)), Tone::Error);
    }
    return shell_;
}

Shell::Completion ShellDock::complete(const QString& beforeCursor) {
    Shell* shell = startedShell();
    return shell != nullptr ? shell->complete(beforeCursor) : Shell::Completion{beforeCursor};
}

void ShellDock::onStarted(const Script& script) {
    if (!script.isShell()) {
        return;
    }
    if (!isStarting_) {
        // The phone's list of scripts starts a shell in the usual language.
        languages_->setCurrentIndex(0);
    }
    shell_ = Shell::of(script);
    connect(shell_, &Shell::prompted, this, [this] {
        if (!shell_->draft().isEmpty()) {
            input_->setText(shell_->draft());
        }
    });
    connect(shell_, &Shell::written, log_, &LogView::print);
    connect(shell_, &Shell::cleared, log_, &LogView::erase);
    connect(shell_, &Shell::failed, this, [this](const QString& report) { log_->remark(report, Tone::Error); });
    connect(shell_, &Shell::lineTaken, this,
            [this](const QString& prompt, const QString& line) { log_->remark(prompt + line, Tone::Accent); });
}

void ShellDock::onEnded(const Script& script) {
    if (script.isShell()) {
        shell_ = nullptr;
        typedAhead_.clear();
        log_->remark(tr("The shell has ended. The next line starts a new one."), Tone::Muted);
        showState();
    }
}

void ShellDock::enter(const QString& line) {
    if (startedShell() != nullptr) {
        typedAhead_.push_back(line);
        log_->verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
        feed();
    }
}

void ShellDock::feed() {
    View* view = shell_ ? &shell_->script().view() : nullptr;
    if (view != nullptr && !typedAhead_.empty() && view->console().isReading() && !view->console().hasLine()) {
        const QString line = std::move(typedAhead_.front());
        typedAhead_.pop_front();
        if (!shell_->isPrompting()) {
            log_->print(QString(line + u'\n'));
        }
        // What the line draws or asks must be seen.
        phone_.screen().setFront(view);
        phone_.post(event::ConsoleLine{line});
    }
    showState();
}

void ShellDock::stop() {
    typedAhead_.clear();
    if (!shell_ || !shell_->interrupt()) {
        input_->clear();
    }
    input_->setFocus();
}

void ShellDock::reset() {
    if (shell_) {
        phone_.scheduler().stop(shell_->script());
    }
    input_->setFocus();
}

void ShellDock::showState() {
    const bool isBusy = shell_ && !shell_->isPrompting();
    const Language::ShellWords words = language().shellWords();
    if (const QString hint = tr("%1\nTab completes, and Up recalls earlier lines.").arg(words.hint);
        hint != log_->placeholderText()) {
        log_->setPlaceholderText(hint);
    }
    prompt_->setText(!shell_ ? words.prompt : isBusy ? QString() : shell_->prompt());
    input_->setPlaceholderText(isBusy                           ? tr("A statement is running.")
                               : shell_ && shell_->isMidInput() ? tr("Go on to the end of the block.")
                                                                : QString());
    stop_->setEnabled(isBusy || (shell_ && shell_->isMidInput()));
    reset_->setEnabled(shell_ != nullptr);
}

} // namespace mshell
