#pragma once

#include "emulator/screen/dialogs/field.h"
#include "emulator/screen/menu.h"

namespace mshell {

/// Edits several fields. It can be accepted only while all of them are valid.
class FormDialog : public Dialog {
    Q_DECLARE_TR_FUNCTIONS(mshell::FormDialog)

public:
    FormDialog(std::vector<Field> fields, QString title);

    /// In their order, captions included.
    const std::vector<Field>& fields() const { return fields_; }
    QStringList items() const override;

    int rowCount() const override { return static_cast<int>(fields_.size()); }
    Row row(int index) const override { return fields_.at(index).row(); }
    Sheet* child() const override { return options_.get(); }
    bool takesTab() const override { return true; }
    void press(KeyId id, Uptime now) override;
    void paste(const QString& text) override;
    void tap(int row, int textPosition) override;
    void collectChild() override;

private:
    void enter(const Answer& answer) override;
    bool pressInField(KeyId id, Uptime now);
    void submit();

    std::vector<Field> fields_;
    /// The options of the highlighted choice, while they are open.
    std::unique_ptr<Menu> options_;
};

} // namespace mshell
