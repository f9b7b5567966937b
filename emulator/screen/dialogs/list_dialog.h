#pragma once

#include "emulator/screen/dialogs/dialog.h"

namespace mshell {

/// Lets the user choose one item, or mark any number of them.
class ListDialog : public Dialog {
    Q_DECLARE_TR_FUNCTIONS(mshell::ListDialog)

public:
    /// Throws ScriptError if `initial` has an index that `items` lacks.
    ListDialog(QStringList items, bool isMultiple, const std::vector<int>& initial, QString title);

    QStringList items() const override { return items_; }
    bool isMultiple() const { return isMultiple_; }
    /// The indices of the marked items in rising order, or that of the highlighted one.
    std::vector<int> selection() const;

    int rowCount() const override { return static_cast<int>(items_.size()); }
    Row row(int index) const override;
    void press(KeyId id, Uptime now) override;
    void tap(int row, int textPosition) override;

protected:
    ListDialog(Kind kind, QString title, QString text, QStringList items);

private:
    void enter(const Answer& answer) override;
    std::optional<int> missingIndex(const std::vector<int>& indices) const;
    void select(const std::vector<int>& indices);

    QStringList items_;
    bool isMultiple_ = false;
    std::vector<bool> marks_;
};

/// The "send as" dialog of `files.send`. Its text is the subject, and its items are the ways to send.
class SendDialog : public ListDialog {
public:
    explicit SendDialog(const QString& subject);

    /// The name of the way that is chosen.
    QString channel() const { return items().at(focus()); }

    Row row(int index) const override;

private:
    SoftKeys usualButtons() const override;
};

} // namespace mshell
