#include "emulator/screen/dialogs/dialog.h"

#include "interpreter/runtime/script_error.h"

#include <array>

namespace mshell {

Dialog::Dialog(Kind kind, QString title, QString text)
    : Sheet(Shape::Dialog, std::move(title)), kind_(kind), text_(std::move(text)) {}

QString Dialog::kindName() const {
    constexpr std::array names{"msg", "error", "confirm", "query", "list", "form", "send"};
    return names.at(static_cast<std::size_t>(kind_));
}

void Dialog::answer(const Answer& answer) {
    enter(answer);
    if (isOpen()) {
        accept();
    }
}

QString Dialog::heading() const {
    return title().isEmpty() || label_.isEmpty() ? title() + label_ : title() + u'\n' + label_;
}

SoftKeys Dialog::softKeys() const {
    const SoftKeys usual = usualButtons();
    return {buttons_.left.isEmpty() ? usual.left : buttons_.left,
            buttons_.right.isEmpty() ? usual.right : buttons_.right};
}

SoftKeys Dialog::usualButtons() const {
    return {"OK", "Cancel"};
}

void refuse(const QString& reason) {
    throw ScriptError(Error::ErrArgument, reason.toStdString());
}

QString quotedList(const QStringList& names) {
    constexpr qsizetype most = 30;
    if (names.isEmpty()) {
        return Dialog::tr("nothing");
    }
    const QString list = '"' + names.mid(0, most).join("\", \"") + '"';
    return names.size() <= most ? list : Dialog::tr("%1 and %2 more").arg(list, QString::number(names.size() - most));
}

} // namespace mshell
