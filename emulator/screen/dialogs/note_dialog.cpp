#include "emulator/screen/dialogs/note_dialog.h"

namespace mshell {

NoteDialog::NoteDialog(Kind kind, QString text, const QString& title)
    : Dialog(kind, kind == Kind::Error && title.isEmpty() ? "Error" : title, std::move(text)) {}

Row NoteDialog::row(int /*index*/) const {
    const Symbol symbol = kind() == Kind::Confirm ? Symbol::Question
                          : kind() == Kind::Error ? Symbol::Error
                                                  : Symbol::Info;
    return {Row::Kind::Text, text(), symbol};
}

SoftKeys NoteDialog::usualButtons() const {
    return kind() == Kind::Confirm ? SoftKeys{"Yes", "No"} : SoftKeys{"OK", {}};
}

void NoteDialog::press(KeyId id, Uptime /*now*/) {
    const auto isInitialOf = [id](const QString& label) {
        return id.key == Key::Character && label.startsWith(keyName(id), Qt::CaseInsensitive);
    };
    if (!isQuestion() || isSelectKey(id.key) || isInitialOf(softKeys().left)) {
        accept();
    } else if (isCancelKey(id.key) || isInitialOf(softKeys().right)) {
        cancel();
    }
}

void NoteDialog::tap(int /*row*/, int /*textPosition*/) {
    if (!isQuestion()) {
        accept();
    }
}

void NoteDialog::enter(const Answer& answer) {
    if (std::holds_alternative<std::monostate>(answer)) {
        return;
    }
    if (!isQuestion()) {
        refuse(tr("the open dialog is the note \"%1\", which takes no value").arg(text()));
    }
    if (!std::holds_alternative<bool>(answer)) {
        refuse(tr("the open dialog asks \"%1\", which takes true or false").arg(text()));
    }
    if (!std::get<bool>(answer)) {
        cancel();
    }
}

} // namespace mshell
