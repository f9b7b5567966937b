#pragma once

#include "emulator/phone/phone.h"

namespace mshell {

/// What a test can check of a phone at one moment.
struct Observation {
    /// Recipient and text of all that was sent since the observer began.
    QList<std::pair<QString, QString>> sent;
    /// Of the script in front.
    QString console;
    /// Counts the dialogs from 1, and is 0 while none is open.
    int dialogNumber = 0;
    QString dialogTitle;
    QString dialogText;
    QStringList running;
};

class Observer : public QObject {
public:
    explicit Observer(Phone& phone);

    Observation look() const;

private:
    Phone& phone_;
    QList<std::pair<QString, QString>> sent_;
    int dialogCount_ = 0;
};

/// The statements that check what is new in `now`.
QStringList expectationsBetween(const Observation& before, const Observation& now);
/// The definition of the function that those about the console call, if any of `statements` does.
QString helpersFor(const QString& statements);

} // namespace mshell
