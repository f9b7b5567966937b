#include "app/cli/dialog_prompt.h"

#include "emulator/screen/dialogs/form_dialog.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"

#include <QRegularExpression>

namespace mshell {
namespace {

using Kind = Dialog::Kind;

bool yesOrNo(const QString& line) {
    const QString word = line.trimmed().toLower();
    if (QStringList{"y", "yes", "true", "1"}.contains(word)) {
        return true;
    }
    if (!QStringList{"n", "no", "false", "0"}.contains(word)) {
        refuse(DialogPrompt::tr("answer y or n"));
    }
    return false;
}

/// Indices, or the text of one item.
std::vector<int> chosenIn(const QStringList& items, const QString& line) {
    std::vector<int> indices;
    for (const QString& word : line.split(QRegularExpression("[ ,]"), Qt::SkipEmptyParts)) {
        bool isNumber = false;
        indices.push_back(word.toInt(&isNumber));
        if (!isNumber && items.contains(line.trimmed())) {
            return {static_cast<int>(items.indexOf(line.trimmed()))};
        }
        if (!isNumber) {
            refuse(DialogPrompt::tr("answer with an item or its number"));
        }
    }
    return indices;
}

QString fieldQuestion(const Field& field) {
    if (field.kind() == Field::Kind::Toggle) {
        return DialogPrompt::tr("%1 (y/n) [%2]: ").arg(field.label(), field.isOn() ? "y" : "n");
    }
    if (field.kind() == Field::Kind::Choice) {
        return QString("%1 (%2) [%3]: ")
            .arg(field.label(), field.options().join(", "), field.options().at(field.chosen()));
    }
    const QString shown = (field.kind() == Field::Kind::Text ? field.row().text : field.text()).simplified();
    // A label may bring its own colon.
    const QString label = field.label().trimmed();
    return (label.endsWith(u':') ? label.chopped(1) : label) +
           (field.hint().isEmpty() ? QString() : " (" + field.hint() + ")") +
           (shown.isEmpty() ? QString() : " [" + shown + "]") + ": ";
}

} // namespace

DialogPrompt::DialogPrompt(const Dialog& dialog) : dialog_(dialog) {
    if (dialog.kind() == Kind::Form) {
        for (const Field& field : static_cast<const FormDialog&>(dialog).fields()) {
            if (field.kind() != Field::Kind::Caption) {
                fields_.push_back(&field);
            }
        }
    }
}

QString DialogPrompt::heading() const {
    return "[" + dialog_.heading().replace(u'\n', ": ") + "] ";
}

QString DialogPrompt::question() const {
    switch (dialog_.kind()) {
    case Kind::Message:
    case Kind::Error:
        return heading() + tr("%1 (Enter) ").arg(dialog_.text());
    case Kind::Confirm:
        return heading() + tr("%1 (y/n) ").arg(dialog_.text());
    case Kind::Query:
        return heading() + fieldQuestion(static_cast<const QueryDialog&>(dialog_).field());
    case Kind::Form:
        return formQuestion();
    case Kind::List:
    case Kind::Send:
        break;
    }
    const auto& list = static_cast<const ListDialog&>(dialog_);
    QString text = (heading() + dialog_.text()).trimmed() + u'\n';
    for (int index = 0; const QString& item : list.items()) {
        text += QString("  %1  %2\n").arg(QString::number(index++), item);
    }
    QStringList selected;
    for (const int index : list.selection()) {
        selected << QString::number(index);
    }
    return text +
           (list.isMultiple() ? tr("Numbers, or - for none [%1]: ") : tr("Number [%1]: ")).arg(selected.join(u' '));
}

QString DialogPrompt::formQuestion() const {
    QString text = next_ == 0 ? heading().trimmed() + u'\n' : QString();
    const Field* previous = next_ == 0 ? nullptr : fields_[next_ - 1];
    for (const Field& field : static_cast<const FormDialog&>(dialog_).fields()) {
        if (previous != nullptr && &field <= previous) {
            continue;
        }
        if (field.kind() != Field::Kind::Caption) {
            return text + fieldQuestion(field);
        }
        text += field.label() + u'\n';
    }
    return text + tr("(Enter) ");
}

std::optional<Event> DialogPrompt::enter(const QString& line) {
    if (line == "/cancel") {
        return event::DialogCancel();
    }
    if (!fields_.empty()) {
        return enterField(line);
    }
    if (dialog_.kind() == Kind::Confirm) {
        return event::DialogAnswer{yesOrNo(line)};
    }
    if (dialog_.kind() == Kind::Query && !line.isEmpty()) {
        return event::DialogAnswer{line};
    }
    if ((dialog_.kind() == Kind::List || dialog_.kind() == Kind::Send) && !line.trimmed().isEmpty()) {
        return event::DialogAnswer{line.trimmed() == "-" ? std::vector<int>() : chosenIn(dialog_.items(), line)};
    }
    return event::DialogAnswer();
}

std::optional<Event> DialogPrompt::enterField(const QString& line) {
    if (!line.isEmpty()) {
        // Trying it on a copy refuses a wrong value at its own question, and not at the end of the form.
        Field trial = *fields_[next_];
        const FieldValue value = trial.kind() == Field::Kind::Toggle ? FieldValue(yesOrNo(line)) : FieldValue(line);
        trial.setValue(value);
        if (!trial.isValid()) {
            refuse(tr("answer with a number"));
        }
        changes_.emplace_back(trial.label(), value);
    }
    if (next_ + 1 == fields_.size()) {
        return event::DialogAnswer{changes_};
    }
    ++next_;
    return std::nullopt;
}

} // namespace mshell
