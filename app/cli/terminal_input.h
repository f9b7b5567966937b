#pragma once

#include "app/cli/dialog_prompt.h"
#include "emulator/scenario/run.h"

#include <QSocketNotifier>

namespace mshell {

class StandardStreams;

/// Feeds standard input to the scripts, a line at a time and only when one asks: to its console, or as the answer to
/// a dialog, which is put as a prompt on standard error.
class TerminalInput : public QObject {
    Q_OBJECT

public:
    TerminalInput(Phone& phone, Run& run, StandardStreams& streams);
    ~TerminalInput() override;

    /// Who gets the next line: a script with a dialog, or else one that reads its console, the one in front first.
    /// Beside a shell, only that one may read.
    Script* askingScript() const;
    bool mayCome() const { return askingScript() != nullptr && (!isAtEnd_ || !unread_.isEmpty()); }
    /// Posts an event to this script.
    void enter(const Script& script, const Event& event);
    /// For a dialog that is about to be withdrawn.
    void dropQuestion() { prompt_.reset(); }
    /// From now on it reads nothing for a shell's prompt.
    void leavePromptToOthers() { servesPrompt_ = false; }

private:
    void serve();
    /// Returns false if it must wait for more input.
    bool serve(const Script& script);
    void answer(const Script& script, const QString& line);
    void readMore();
    std::optional<QString> takeLine();

    Phone& phone_;
    StandardStreams& streams_;
    QSocketNotifier notifier_;
    QByteArray unread_;
    bool isAtEnd_ = false;
    bool servesPrompt_ = true;
    std::optional<DialogPrompt> prompt_;
    /// Whose dialog that is.
    const Script* prompted_ = nullptr;
};

} // namespace mshell
