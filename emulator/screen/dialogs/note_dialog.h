#pragma once

#include "emulator/screen/dialogs/dialog.h"

namespace mshell {

/// A message or an error, which any key dismisses unless it has two buttons, or a question to answer with yes or no.
class NoteDialog : public Dialog {
    Q_DECLARE_TR_FUNCTIONS(mshell::NoteDialog)

public:
    /// `kind` is Message, Error or Confirm. An error with no title gets the usual one.
    NoteDialog(Kind kind, QString text, const QString& title = {});

    int rowCount() const override { return 1; }
    Row row(int index) const override;
    void press(KeyId id, Uptime now) override;
    void tap(int row, int textPosition) override;

private:
    /// Whether there is a button to cancel it.
    bool isQuestion() const { return !softKeys().right.isEmpty(); }
    SoftKeys usualButtons() const override;
    void enter(const Answer& answer) override;
};

/// The note of `ui.busy`. It only shows, and takes no input.
class BusyNote : public Sheet {
public:
    explicit BusyNote(QString text) : Sheet(Shape::Dialog, {}), text_(std::move(text)) {}

    int rowCount() const override { return 1; }
    Row row(int /*index*/) const override { return {Row::Kind::Text, text_, Symbol::Busy}; }
    SoftKeys softKeys() const override { return {}; }
    void press(KeyId /*id*/, Uptime /*now*/) override {}

private:
    QString text_;
};

} // namespace mshell
