#pragma once

#include "app/cli/line_editor.h"
#include "app/cli/terminal_run.h"

namespace mshell {

/// The shell for a person at a terminal: a prompt that gives way to the output and the questions of scripts, and a
/// Ctrl-C that stops only what is being done.
class ShellTerminal : public QObject {
    Q_OBJECT

public:
    ShellTerminal(Phone& phone, TerminalRun& terminal, StandardStreams& streams);
    ~ShellTerminal() override;

private:
    void watchSignals();
    void onSignal();
    void onInterrupt();
    void onStarted(const Script& script);
    void onEnded(const Script& script);
    void onYielded();
    bool isShellAsking() const;
    void ask();

    Phone& phone_;
    Run& run_;
    TerminalInput& input_;
    StandardStreams& streams_;
    LineEditor editor_;
    QTimer askSoon_;
    QSocketNotifier signalNotifier_{QSocketNotifier::Read};
    bool isAsking_ = false;
};

} // namespace mshell
