#include "emulator/screen/dialogs/form_dialog.h"

#include <algorithm>

namespace mshell {
namespace {

bool isEditable(const Field& field) {
    return field.kind() != Field::Kind::Caption;
}

} // namespace

FormDialog::FormDialog(std::vector<Field> fields, QString title)
    : Dialog(Kind::Form, std::move(title)), fields_(std::move(fields)) {
    const auto first = std::ranges::find_if(fields_, isEditable);
    setFocus(first == fields_.end() ? 0 : static_cast<int>(first - fields_.begin()));
}

QStringList FormDialog::items() const {
    QStringList labels;
    for (const Field& field : fields_) {
        labels << field.label();
    }
    return labels;
}

void FormDialog::press(KeyId id, Uptime now) {
    if (focus() != noFocus && pressInField(id, now)) {
        return;
    }
    if (isSelectKey(id.key)) {
        submit();
    } else if (isCancelKey(id.key)) {
        cancel();
    } else {
        moveFocus(id.key);
    }
}

bool FormDialog::pressInField(KeyId id, Uptime now) {
    Field& field = fields_[focus()];
    if (field.kind() != Field::Kind::Choice || (id.key != Key::Go && id.character != U' ')) {
        return field.press(id, now);
    }
    std::vector<MenuItem> items;
    items.reserve(field.options().size());
    for (int index = 0; index < field.options().size(); ++index) {
        items.push_back({field.options()[index], [&field, index] { field.choose(index); }});
    }
    options_ = std::make_unique<Menu>(std::move(items), field.chosen(), true);
    return true;
}

void FormDialog::paste(const QString& text) {
    if (TextEditor* editor = focus() == noFocus ? nullptr : fields_[focus()].editor()) {
        editor->insert(text);
    }
}

void FormDialog::tap(int row, int textPosition) {
    const bool wasFocused = row == focus();
    setFocus(row);
    Field& field = fields_.at(row);
    if (field.kind() == Field::Kind::Toggle || field.kind() == Field::Kind::Choice) {
        pressInField({Key::Go}, {});
    } else if (wasFocused || !field.editor() || !field.editor()->isAllSelected()) {
        field.tap(textPosition);
    }
}

void FormDialog::collectChild() {
    if (options_ && options_->isClosed()) {
        if (options_->chosen().action) {
            options_->chosen().action();
        }
        options_.reset();
    }
}

void FormDialog::submit() {
    const auto faulty = std::ranges::find_if_not(fields_, &Field::isValid);
    if (faulty == fields_.end()) {
        accept();
    } else {
        setFocus(static_cast<int>(faulty - fields_.begin()));
    }
}

void FormDialog::enter(const Answer& answer) {
    std::vector<Field> changed = fields_;
    if (const auto* changes = std::get_if<FieldChanges>(&answer)) {
        for (const auto& change : *changes) {
            const auto field = std::ranges::find_if(
                changed, [&](const Field& other) { return isEditable(other) && other.label() == change.first; });
            if (field == changed.end()) {
                refuse(tr("the form has no field \"%1\" to edit; it shows %2").arg(change.first, quotedList(items())));
            }
            field->setValue(change.second);
        }
    } else if (!std::holds_alternative<std::monostate>(answer)) {
        refuse(tr("the open dialog is a form, which takes values by label; it shows %1").arg(quotedList(items())));
    }
    if (const auto faulty = std::ranges::find_if_not(changed, &Field::isValid); faulty != changed.end()) {
        refuse(tr("\"%1\" takes a number, not \"%2\"").arg(faulty->label(), faulty->text()));
    }
    options_.reset();
    fields_ = std::move(changed);
}

} // namespace mshell
