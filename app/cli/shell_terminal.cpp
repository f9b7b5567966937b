#include "app/cli/shell_terminal.h"

#include "app/cli/standard_streams.h"
#include "emulator/phone/phone_error.h"

#include <sys/signalfd.h>
#include <unistd.h>

#include <csignal>

namespace mshell {

ShellTerminal::ShellTerminal(Phone& phone, TerminalRun& terminal, StandardStreams& streams)
    : phone_(phone), run_(terminal.run()), input_(*terminal.input()), streams_(streams),
      editor_([&phone](const QString& line) { return Shell::on(phone)->complete(line); }) {
    watchSignals();
    input_.leavePromptToOthers();
    streams.setBeforeOutput([this] { editor_.hide(); });
    askSoon_.setSingleShot(true);
    askSoon_.callOnTimeout(this, &ShellTerminal::ask);
    connect(&phone.scheduler(), &Scheduler::started, this, &ShellTerminal::onStarted);
    connect(&phone.scheduler(), &Scheduler::ended, this, &ShellTerminal::onEnded);
    connect(&phone.scheduler(), &Scheduler::yielded, this, &ShellTerminal::onYielded);
    connect(&phone, &Phone::editRequested, this, [this](const QString& hostPath) {
        streams_.printError(tr("There is no editor here. The file is %1\n").arg(hostPath));
    });
    streams.printError(tr("Tab completes, Ctrl-C stops a statement, and Ctrl-D ends the shell.\n"));
}

ShellTerminal::~ShellTerminal() {
    streams_.setBeforeOutput({});
    signalNotifier_.setEnabled(false);
    ::close(static_cast<int>(signalNotifier_.socket()));
}

void ShellTerminal::watchSignals() {
    sigset_t watched;
    sigemptyset(&watched);
    for (const int number : {SIGINT, SIGWINCH, SIGCONT}) {
        sigaddset(&watched, number);
    }
    const int descriptor = ::signalfd(-1, &watched, SFD_CLOEXEC | SFD_NONBLOCK);
    if (descriptor < 0) {
        throw UserError(tr("cannot watch for Ctrl-C: %1").arg(qt_error_string(errno)));
    }
    ::pthread_sigmask(SIG_BLOCK, &watched, nullptr);
    signalNotifier_.setSocket(descriptor);
    signalNotifier_.setEnabled(true);
    connect(&signalNotifier_, &QSocketNotifier::activated, this, &ShellTerminal::onSignal);
}

void ShellTerminal::onSignal() {
    signalfd_siginfo signal{};
    if (::read(static_cast<int>(signalNotifier_.socket()), &signal, sizeof signal) != sizeof signal) {
        return;
    }
    if (signal.ssi_signo == SIGINT) {
        onInterrupt();
    } else if (signal.ssi_signo == SIGWINCH) {
        editor_.noteResize();
    } else {
        editor_.noteResume();
    }
}

void ShellTerminal::onInterrupt() {
    if (editor_.isReading()) {
        editor_.withdraw(false);
    } else {
        streams_.printError(u"\n");
        streams_.noteLineEnded();
    }
    Shell* shell = Shell::on(phone_);
    Script* asking = input_.askingScript();
    input_.dropQuestion();
    if (shell == nullptr) {
        run_.finish(Verdict::Done);
    } else if (asking != nullptr && asking != &shell->script()) {
        phone_.scheduler().stop(*asking);
    } else {
        shell->interrupt();
    }
}

void ShellTerminal::onStarted(const Script& script) {
    if (const Shell* shell = Shell::of(script)) {
        connect(shell, &Shell::cleared, this, [this] { streams_.printError(u"\x1b[H\x1b[2J"); });
    }
}

void ShellTerminal::onEnded(const Script& script) {
    if (!script.isShell()) {
        return;
    }
    editor_.withdraw(true);
    QStringList names;
    for (const Script* other : phone_.scheduler().scripts()) {
        names << other->name();
    }
    if (!names.isEmpty()) {
        streams_.printError(tr("Still running, until Ctrl-C: %1\n").arg(names.join(", ")));
    }
}

bool ShellTerminal::isShellAsking() const {
    const Shell* shell = Shell::on(phone_);
    return shell != nullptr && shell->isPrompting() && input_.askingScript() == &shell->script();
}

void ShellTerminal::onYielded() {
    if (!isShellAsking()) {
        editor_.withdraw(true);
    } else if (isAsking_) {
        streams_.endLine();
        streams_.flush();
        editor_.show();
    } else {
        askSoon_.start(0);
    }
}

void ShellTerminal::ask() {
    if (!isShellAsking()) {
        return;
    }
    streams_.endLine();
    streams_.flush();
    isAsking_ = true;
    const LineEditor::Result result = editor_.read(Shell::on(phone_)->prompt(), Shell::on(phone_)->draft());
    isAsking_ = false;
    if (Shell* shell = Shell::on(phone_); shell != nullptr && result.kind == LineEditor::Result::Kind::Line) {
        input_.enter(shell->script(), event::ConsoleLine{result.line});
    } else if (shell != nullptr && result.kind == LineEditor::Result::Kind::EndOfInput) {
        shell->endInput();
    }
    phone_.scheduler().stir();
}

} // namespace mshell
