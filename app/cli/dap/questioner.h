#pragma once

#include "app/cli/dialog_prompt.h"
#include "emulator/phone/phone.h"

namespace mshell::dap {

/// Lets a person who has only lines of text answer what scripts ask, on their consoles and in dialogs.
class Questioner {
public:
    explicit Questioner(Phone& phone);

    bool isAsking() const { return askingView() != nullptr; }
    /// What to show before the next line is read. Empty if it has been shown, and for a console.
    QString takeQuestion();
    /// Gives the line to the script that asks. Returns why it is no answer, as a line, or else nothing.
    QString answer(const QString& line);

private:
    View* askingView() const;

    Phone& phone_;
    const Dialog* dialog_ = nullptr;
    std::optional<DialogPrompt> prompt_;
    bool hasAsked_ = false;
    QObject context_;
};

} // namespace mshell::dap
