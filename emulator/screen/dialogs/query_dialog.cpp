#include "emulator/screen/dialogs/query_dialog.h"

namespace mshell {
namespace {

constexpr int editorRow = 1;

} // namespace

QueryDialog::QueryDialog(const QString& prompt, QString title, QString value)
    : QueryDialog(std::move(title), Field::text(prompt, std::move(value))) {}

QueryDialog::QueryDialog(const QString& prompt, QString title, double value)
    : QueryDialog(std::move(title), Field::number(prompt, value)) {}

QueryDialog::QueryDialog(QString title, Field field)
    : Dialog(Kind::Query, std::move(title), field.label()), field_(std::move(field)) {
    if (TextEditor* editor = field_.editor()) {
        editor->selectAll();
    }
    setFocus(editorRow);
}

Row QueryDialog::row(int index) const {
    if (index != editorRow) {
        return {Row::Kind::Text, text()};
    }
    Row row = field_.row();
    row.label.clear();
    return row;
}

void QueryDialog::press(KeyId id, Uptime now) {
    if (isSelectKey(id.key)) {
        if (field_.isValid() || field_.kind() == Field::Kind::Number) {
            accept();
        }
    } else if (isCancelKey(id.key)) {
        cancel();
    } else {
        field_.press(id, now);
    }
}

void QueryDialog::paste(const QString& text) {
    if (TextEditor* editor = field_.editor()) {
        editor->insert(text);
    }
}

void QueryDialog::tap(int row, int textPosition) {
    if (row == editorRow) {
        field_.tap(textPosition);
    }
}

void QueryDialog::enter(const Answer& answer) {
    if (const auto* entered = std::get_if<QString>(&answer)) {
        field_.setValue(*entered);
    } else if (const auto* number = std::get_if<double>(&answer)) {
        field_.setValue(*number);
    } else if (!std::holds_alternative<std::monostate>(answer)) {
        refuse(tr("the open dialog asks for \"%1\", which takes a text or a number").arg(text()));
    }
}

} // namespace mshell
