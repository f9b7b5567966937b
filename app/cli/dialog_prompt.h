#pragma once

#include "emulator/phone/event.h"

namespace mshell {

class Field;

/// An open dialog as questions on a terminal: one for each field of a form, and one for any other dialog. An empty line
/// keeps what the dialog shows, and `/cancel` cancels it. The dialog must outlive the prompt.
class DialogPrompt {
    Q_DECLARE_TR_FUNCTIONS(DialogPrompt)

public:
    explicit DialogPrompt(const Dialog& dialog);

    QString question() const;
    /// Returns the event once the dialog is answered in full. Throws ScriptError for a line that is no answer.
    std::optional<Event> enter(const QString& line);

private:
    QString heading() const;
    QString formQuestion() const;
    std::optional<Event> enterField(const QString& line);

    const Dialog& dialog_;
    /// Those of a form that can be edited.
    std::vector<const Field*> fields_;
    std::size_t next_ = 0;
    FieldChanges changes_;
};

} // namespace mshell
