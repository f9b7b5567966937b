#pragma once

#include "emulator/screen/dialog.h"

namespace mshell {

/// An entry of a form or a query: a text, a number, yes or no, a choice, or a caption that cannot be edited.
class Field {
    Q_DECLARE_TR_FUNCTIONS(mshell::Field)

public:
    enum class Kind : std::uint8_t { Caption, Text, Number, Toggle, Choice };

    static Field caption(QString text);
    static Field text(QString label, QString value, bool isMultiLine = false);
    static Field number(QString label, double value);
    static Field toggle(QString label, bool value);
    /// The first option is chosen. Throws ScriptError if there is none.
    static Field choice(QString label, QStringList options);

    Kind kind() const { return kind_; }
    const QString& label() const { return label_; }
    /// False for a number field that holds something like `1-2`.
    bool isValid() const;

    /// What a text or number field holds.
    const QString& text() const { return editor_.text(); }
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
    /// Null unless it is a text or a number.
    TextEditor* editor() { return kind_ == Kind::Text || kind_ == Kind::Number ? &editor_ : nullptr; }

private:
    Field(Kind kind, QString label) : kind_(kind), label_(std::move(label)) {}

    void setNumber(double value);
    std::optional<double> parsedNumber() const;

    Kind kind_;
    QString label_;
    TextEditor editor_;
    /// Stands as long as the text is unchanged, since the text has fewer digits.
    double exactNumber_ = 0;
    bool isOn_ = false;
    QStringList options_;
    int chosen_ = 0;
};

} // namespace mshell
