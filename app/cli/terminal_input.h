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

private:
    View* askingView() const;
    bool mayCome() const { return askingView() != nullptr && (!isAtEnd_ || !unread_.isEmpty()); }
    void serve();
    void readMore();
    std::optional<QString> takeLine();

    Phone& phone_;
    StandardStreams& streams_;
    QSocketNotifier notifier_;
    QByteArray unread_;
    bool isAtEnd_ = false;
    std::optional<DialogPrompt> prompt_;
};

} // namespace mshell
