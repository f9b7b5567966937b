#pragma once

#include "emulator/screen/field.h"

namespace mshell {

/// Asks for one text or number. The first value is selected, so that typing replaces it.
class QueryDialog : public Dialog {
    Q_DECLARE_TR_FUNCTIONS(mshell::QueryDialog)

public:
    QueryDialog(const QString& prompt, QString title, QString value);
    QueryDialog(const QString& prompt, QString title, double value);

    /// Holds the result. Unlike a form, a query also closes on a number that is not valid.
    const Field& field() const { return field_; }

    int rowCount() const override { return 2; }
    Row row(int index) const override;
    bool canMoveFocus() const override { return false; }
    void press(KeyId id, Uptime now) override;
    void paste(const QString& text) override;
    void tap(int row, int textPosition) override;

private:
    QueryDialog(QString title, Field field);

    void enter(const Answer& answer) override;

    Field field_;
};

} // namespace mshell
