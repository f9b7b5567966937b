#include "emulator/screen/dialogs/list_dialog.h"

#include "interpreter/runtime/script_error.h"

#include <algorithm>
#include <array>

namespace mshell {

ListDialog::ListDialog(Kind kind, QString title, QString text, QStringList items)
    : Dialog(kind, std::move(title), std::move(text)), items_(std::move(items)) {
    setFocus(0);
}

ListDialog::ListDialog(QStringList items, bool isMultiple, const std::vector<int>& initial, QString title)
    : ListDialog(Kind::List, std::move(title), {}, std::move(items)) {
    isMultiple_ = isMultiple;
    if (const std::optional<int> index = missingIndex(initial)) {
        throw ScriptError(Error::ExcIndexOutOfRange, tr("the list has no item %1 to select").arg(*index).toStdString());
    }
    select(initial);
}

std::vector<int> ListDialog::selection() const {
    std::vector<int> indices;
    for (int index = 0; index < rowCount(); ++index) {
        if (isMultiple_ ? marks_[index] : index == focus()) {
            indices.push_back(index);
        }
    }
    return indices;
}

Row ListDialog::row(int index) const {
    const Symbol symbol = !isMultiple_ ? Symbol::None : marks_.at(index) ? Symbol::Checked : Symbol::Unchecked;
    return {Row::Kind::Item, items_.at(index), symbol};
}

void ListDialog::press(KeyId id, Uptime /*now*/) {
    if (isMultiple_ && focus() != noFocus && (id.key == Key::Go || id.character == U' ')) {
        marks_[focus()].flip();
    } else if (isSelectKey(id.key)) {
        accept();
    } else if (isCancelKey(id.key)) {
        cancel();
    } else if (!moveFocus(id.key)) {
        jumpToInitial(id);
    }
}

void ListDialog::tap(int row, int /*textPosition*/) {
    if (isMultiple_) {
        marks_.at(row).flip();
    } else if (row == focus()) {
        accept();
    }
    setFocus(row);
}

void ListDialog::enter(const Answer& answer) {
    if (std::holds_alternative<std::monostate>(answer)) {
        return;
    }
    const auto* indices = std::get_if<std::vector<int>>(&answer);
    if (!indices) {
        refuse(tr("the open dialog is a list, which takes an array of indices; it has %1").arg(quotedList(items_)));
    }
    if (const std::optional<int> index = missingIndex(*indices)) {
        refuse(tr("the list has no item %1; counting from 0, it has %2").arg(*index).arg(quotedList(items_)));
    }
    if (!isMultiple_ && indices->size() != 1 && !items_.isEmpty()) {
        refuse(tr("this list takes exactly one index; it has %1").arg(quotedList(items_)));
    }
    select(*indices);
}

std::optional<int> ListDialog::missingIndex(const std::vector<int>& indices) const {
    const auto found = std::ranges::find_if(indices, [this](int index) { return index < 0 || index >= items_.size(); });
    return found == indices.end() ? std::nullopt : std::optional(*found);
}

void ListDialog::select(const std::vector<int>& indices) {
    marks_.assign(items_.size(), false);
    for (const int index : indices) {
        marks_[index] = true;
    }
    if (!isMultiple_ && !indices.empty()) {
        setFocus(indices.front());
    }
}

SendDialog::SendDialog(const QString& subject)
    : ListDialog(Kind::Send, "Send " + subject, subject, {"Bluetooth", "Infrared", "Multimedia message", "E-mail"}) {}

Row SendDialog::row(int index) const {
    constexpr std::array symbols{Symbol::Radio, Symbol::Infrared, Symbol::Picture, Symbol::Envelope};
    return {Row::Kind::Item, items().at(index), symbols.at(index)};
}

SoftKeys SendDialog::usualButtons() const {
    return {"Send", "Cancel"};
}

} // namespace mshell
