#pragma once

#include "emulator/screen/sheet.h"

#include <QCoreApplication>
#include <QStringList>

#include <vector>

namespace mshell {

using FieldValue = std::variant<QString, double, bool>;
/// New values for fields of a form, by label.
using FieldChanges = std::vector<std::pair<QString, FieldValue>>;
/// An answer that does not come from keys: none (take the dialog as it stands), yes or no, a text, a number, the
/// indices of a list, or changes to a form.
using Answer = std::variant<std::monostate, bool, QString, double, std::vector<int>, FieldChanges>;

/// A question on the screen. It is open until it is accepted or cancelled, and after that it only holds its result.
class Dialog : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(mshell::Dialog)

public:
    enum class Kind : std::uint8_t { Message, Error, Confirm, Query, List, Form, Send };

    Kind kind() const { return kind_; }
    /// As scenarios know it: `msg`, `error`, `confirm`, `query`, `list`, `form` or `send`.
    QString kindName() const;
    /// The message, question or prompt.
    const QString& text() const { return text_; }
    /// The items of a list, the labels of a form, or the ways to send a file.
    virtual QStringList items() const { return {}; }

    bool isOpen() const { return state_ == State::Open; }
    /// "No" counts as cancelled.
    bool isAccepted() const { return state_ == State::Accepted; }

    /// If a person could not give this answer, throws a ScriptError whose detail says what they could, and changes
    /// nothing. View::answerDialog() also updates the screen.
    void answer(const Answer& answer);
    void cancel() { state_ = State::Cancelled; }

    /// A second line for the heading, which says what the rows are.
    void setLabel(QString label) { label_ = std::move(label); }
    /// The script's own words for accepting and cancelling. An empty one leaves the usual word.
    void setButtons(SoftKeys buttons) { buttons_ = std::move(buttons); }

    QString heading() const final;
    SoftKeys softKeys() const final;

protected:
    Dialog(Kind kind, QString title, QString text = {});

    void accept() { state_ = State::Accepted; }
    virtual SoftKeys usualButtons() const;
    /// Takes over an answer's content, or calls refuse().
    virtual void enter(const Answer& answer) = 0;

private:
    enum class State : std::uint8_t { Open, Accepted, Cancelled };

    Kind kind_;
    QString text_;
    QString label_;
    SoftKeys buttons_;
    State state_ = State::Open;
};

/// Throws the ScriptError for something that a person could not do on the screen.
[[noreturn]] void refuse(const QString& reason);
/// `"a", "b", "c"`, for the reason of a refusal. A long list is cut short.
QString quotedList(const QStringList& names);

} // namespace mshell
