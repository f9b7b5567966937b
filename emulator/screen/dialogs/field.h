#pragma once

#include "emulator/screen/dialogs/date_editor.h"
#include "emulator/screen/dialogs/dialog.h"
#include "emulator/screen/dialogs/gauge.h"

namespace mshell {

/// An entry of a form or a query: a text, a number, yes or no, a choice, a gauge, a date, or a caption that cannot be
/// edited.
class Field {
    Q_DECLARE_TR_FUNCTIONS(mshell::Field)

public:
    enum class Kind : std::uint8_t { Caption, Text, Number, Toggle, Choice, Gauge, Date };

    static Field caption(QString text);
    static Field text(QString label, QString value, bool isMultiLine = false);
    /// A secret one shows a dot for each character.
    static Field text(QString label, TextEditor editor, bool isSecret);
    static Field number(QString label, double value);
    static Field toggle(QString label, bool value);
    /// The first option is chosen. Throws ScriptError if there is none.
    static Field choice(QString label, QStringList options);
    static Field gauge(QString label, const Gauge& gauge);
    static Field date(QString label, const DateEditor& editor);

    Kind kind() const { return kind_; }
    const QString& label() const { return label_; }
    /// False for a number field that holds something like `1-2`.
    bool isValid() const;

    /// What a text, number, gauge or date field holds.
    QString text() const;
    /// What it takes, if its label and its value do not tell: a range or a layout.
    QString hint() const;
    const Gauge& gauge() const { return std::get<Gauge>(control_); }
    const QDateTime& date() const { return std::get<DateEditor>(control_).value(); }
    /// Throws ExcInvalidNumber unless it is valid.
    double number() const;
    bool isOn() const { return isOn_; }
    const QStringList& options() const { return options_; }
    /// The index of the chosen option.
    int chosen() const { return chosen_; }
    void choose(int index) { chosen_ = index; }

    /// Calls refuse() if a person could not enter this here. A choice takes the text of an option.
    void setValue(const FieldValue& value);

    Row row() const;
    /// Returns whether the key meant something here.
    bool press(KeyId id, Uptime now);
    /// A click on a text, a number, a gauge or a date, as Sheet::tap() tells it.
    void tap(int position);
    /// Null unless it is a text or a number.
    TextEditor* editor() { return kind_ == Kind::Text || kind_ == Kind::Number ? &editor_ : nullptr; }

private:
    Field(Kind kind, QString label) : kind_(kind), label_(std::move(label)) {}

    void setNumber(double value);
    void checkText(const QString& text) const;
    void setGauge(const QString& text);
    std::optional<double> parsedNumber() const;

    Kind kind_;
    QString label_;
    TextEditor editor_;
    /// Stands as long as the text is unchanged, since the text has fewer digits.
    double exactNumber_ = 0;
    bool isOn_ = false;
    QStringList options_;
    int chosen_ = 0;
    bool isSecret_ = false;
    std::variant<std::monostate, Gauge, DateEditor> control_;
};

} // namespace mshell
