#include "emulator/screen/dialogs/field.h"

#include "interpreter/runtime/script_error.h"

namespace mshell {
namespace {

QString numberText(double number) {
    constexpr int significantDigits = 15;
    return QString::number(number, 'G', significantDigits);
}

} // namespace

Field Field::caption(QString text) {
    return {Kind::Caption, std::move(text)};
}

Field Field::text(QString label, QString value, bool isMultiLine) {
    Field field(Kind::Text, std::move(label));
    const bool isBlank = value == "\n";
    field.editor_ = TextEditor(isMultiLine ? TextEditor::Kind::MultiLine : TextEditor::Kind::Line, std::move(value));
    if (isBlank) {
        // Scripts ask for an empty multi-line field with a lone line end, which must not precede what is typed.
        field.editor_.selectAll();
    }
    return field;
}

Field Field::text(QString label, TextEditor editor, bool isSecret) {
    Field field(Kind::Text, std::move(label));
    field.editor_ = std::move(editor);
    field.isSecret_ = isSecret;
    return field;
}

Field Field::number(QString label, double value) {
    Field field(Kind::Number, std::move(label));
    field.setNumber(value);
    return field;
}

Field Field::toggle(QString label, bool value) {
    Field field(Kind::Toggle, std::move(label));
    field.isOn_ = value;
    return field;
}

Field Field::choice(QString label, QStringList options) {
    if (options.isEmpty()) {
        throw ScriptError(Error::ErrArgument,
                          tr("the field \"%1\" has nothing to choose from").arg(label).toStdString());
    }
    Field field(Kind::Choice, std::move(label));
    field.options_ = std::move(options);
    return field;
}

Field Field::gauge(QString label, const Gauge& gauge) {
    Field field(Kind::Gauge, std::move(label));
    field.control_ = gauge;
    return field;
}

Field Field::date(QString label, const DateEditor& editor) {
    Field field(Kind::Date, std::move(label));
    field.control_ = editor;
    return field;
}

bool Field::isValid() const {
    if (editor_.kind() == TextEditor::Kind::Integer) {
        return text().lastIndexOf('-') <= 0 && text() != "-";
    }
    return kind_ != Kind::Number || parsedNumber();
}

QString Field::text() const {
    if (const auto* date = std::get_if<DateEditor>(&control_)) {
        return date->text();
    }
    return kind_ == Kind::Gauge ? QString::number(gauge().value()) : editor_.text();
}

QString Field::hint() const {
    if (const auto* date = std::get_if<DateEditor>(&control_)) {
        return date->layout();
    }
    return kind_ == Kind::Gauge && gauge().isInteractive() ? QString("0 to %1").arg(gauge().maximum()) : QString();
}

double Field::number() const {
    if (const std::optional<double> number = parsedNumber()) {
        return *number;
    }
    throw ScriptError(Error::ExcInvalidNumber, tr("\"%1\" was entered, which is no number").arg(text()).toStdString());
}

void Field::setValue(const FieldValue& value) {
    const auto* number = std::get_if<double>(&value);
    const bool isFlag = std::holds_alternative<bool>(value);
    const QString text = number   ? numberText(*number)
                         : isFlag ? (std::get<bool>(value) ? "true" : "false")
                                  : std::get<QString>(value);
    switch (kind_) {
    case Kind::Caption:
        refuse(tr("\"%1\" is a caption, and cannot be edited").arg(label_));
    case Kind::Toggle:
        if (!isFlag) {
            refuse(tr("\"%1\" takes true or false").arg(label_));
        }
        isOn_ = std::get<bool>(value);
        return;
    case Kind::Choice:
        if (!options_.contains(text)) {
            refuse(tr("\"%1\" has no option \"%2\"; it has %3").arg(label_, text, quotedList(options_)));
        }
        chosen_ = static_cast<int>(options_.indexOf(text));
        return;
    case Kind::Number:
        if (!editor_.accepts(text)) {
            refuse(tr("\"%1\" takes a number, not \"%2\"").arg(label_, text));
        }
        if (number) {
            setNumber(*number);
            return;
        }
        break;
    case Kind::Text:
        if (isFlag) {
            refuse(tr("\"%1\" takes a text").arg(label_));
        }
        checkText(text);
        break;
    case Kind::Gauge:
        setGauge(text);
        return;
    case Kind::Date:
        if (!std::get<DateEditor>(control_).setText(text)) {
            refuse(tr("\"%1\" takes %2, not \"%3\"").arg(label_, hint(), text));
        }
        return;
    }
    editor_.setText(text);
}

void Field::checkText(const QString& text) const {
    using Typed = TextEditor::Kind;
    const Typed typed = editor_.kind();
    if (text.contains('\n') && typed != Typed::MultiLine) {
        refuse(tr("\"%1\" takes a single line").arg(label_));
    }
    if (editor_.limit() < TextEditor::maxLength && text.size() > editor_.limit()) {
        refuse(tr("\"%1\" takes at most %2 characters").arg(label_, QString::number(editor_.limit())));
    }
    if (typed == Typed::Line || typed == Typed::MultiLine) {
        return;
    }
    Field trial = *this;
    trial.editor_.setText(text);
    if (!editor_.accepts(text) || !trial.isValid()) {
        const QString wanted = typed == Typed::Integer       ? tr("a whole number")
                               : typed == Typed::PhoneNumber ? tr("a phone number")
                                                             : tr("an address with no blanks");
        refuse(tr("\"%1\" takes %2, not \"%3\"").arg(label_, wanted, text));
    }
}

void Field::setGauge(const QString& text) {
    bool isWhole = false;
    const int value = text.toInt(&isWhole);
    if (!gauge().isInteractive() && (!isWhole || value != gauge().value())) {
        refuse(tr("\"%1\" only shows a value, and cannot be moved").arg(label_));
    }
    if (!isWhole || value < 0 || value > gauge().maximum()) {
        refuse(tr("\"%1\" takes a whole number from %2, not \"%3\"").arg(label_, hint(), text));
    }
    std::get<Gauge>(control_).setValue(value);
}

Row Field::row() const {
    switch (kind_) {
    case Kind::Caption:
        return {Row::Kind::Text, label_};
    case Kind::Toggle:
        return {Row::Kind::Toggle, isOn_ ? "Yes" : "No", isOn_ ? Symbol::Checked : Symbol::Unchecked, label_};
    case Kind::Choice:
        return {.kind = Row::Kind::Choice, .text = options_.at(chosen_), .label = label_};
    case Kind::Gauge:
        return {.kind = Row::Kind::Gauge,
                .text = QString("%1 / %2").arg(gauge().value()).arg(gauge().maximum()),
                .label = label_,
                .fraction = gauge().fraction(),
                .hasKnob = gauge().isInteractive()};
    case Kind::Date: {
        const auto& date = std::get<DateEditor>(control_);
        return {.kind = Row::Kind::Date,
                .text = date.text() + "  " + date.weekday(),
                .label = label_,
                .chosenPart = date.chosenPart()};
    }
    default:
        return {.kind = Row::Kind::Editor,
                .text = isSecret_ ? QString(text().size(), u'•') : text(),
                .label = label_,
                .editor = &editor_,
                .isFaulty = !isValid()};
    }
}

bool Field::press(KeyId id, Uptime now) {
    if (auto* gauge = std::get_if<Gauge>(&control_)) {
        return gauge->press(id);
    }
    if (auto* date = std::get_if<DateEditor>(&control_)) {
        return date->press(id);
    }
    const bool isSideways = id.key == Key::Left || id.key == Key::Right;
    if (kind_ == Kind::Toggle && (isSideways || id.key == Key::Go || id.character == U' ')) {
        isOn_ = !isOn_;
        return true;
    }
    if (kind_ == Kind::Choice && isSideways) {
        const auto count = static_cast<int>(options_.size());
        chosen_ = (chosen_ + (id.key == Key::Left ? count - 1 : 1)) % count;
        return true;
    }
    if (editor_.kind() == TextEditor::Kind::MultiLine && phoneKeyFor(id).key == Key::Go) {
        editor_.insert("\n");
        return true;
    }
    return editor() && editor_.press(id, now);
}

void Field::tap(int position) {
    if (auto* gauge = std::get_if<Gauge>(&control_); gauge && gauge->isInteractive()) {
        gauge->setValue(qRound64(1.0 * gauge->maximum() * position / Row::gaugeParts));
    } else if (auto* date = std::get_if<DateEditor>(&control_)) {
        date->choosePartAt(position);
    } else {
        editor_.setCursor(position);
    }
}

void Field::setNumber(double value) {
    exactNumber_ = value;
    editor_ = TextEditor(TextEditor::Kind::Number, numberText(value));
    editor_.selectAll();
}

std::optional<double> Field::parsedNumber() const {
    if (text() == numberText(exactNumber_)) {
        return exactNumber_;
    }
    bool isNumber = false;
    const double number = QString(text()).replace(',', '.').toDouble(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

} // namespace mshell
