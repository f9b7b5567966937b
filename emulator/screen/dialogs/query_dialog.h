#pragma once

#include "emulator/screen/dialogs/field.h"

namespace mshell {

/// Asks for the value of one field. A first text or number is selected, so that typing replaces it.
class QueryDialog : public Dialog {
    Q_DECLARE_TR_FUNCTIONS(mshell::QueryDialog)

public:
    QueryDialog(const QString& prompt, QString title, QString value);
    QueryDialog(const QString& prompt, QString title, double value);
    /// The field's label is the prompt.
    QueryDialog(QString title, Field field);

    /// Holds the result. Unlike a form, a query also closes on a `Number` that is not valid.
    const Field& field() const { return field_; }

    int rowCount() const override { return 2; }
    Row row(int index) const override;
    bool canMoveFocus() const override { return false; }
    void press(KeyId id, Uptime now) override;
    void paste(const QString& text) override;
    void tap(int row, int textPosition) override;

private:
    void enter(const Answer& answer) override;

    Field field_;
};

} // namespace mshell
