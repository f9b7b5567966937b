#pragma once

#include "emulator/screen/input_event.h"

#include <QDateTime>

namespace mshell {

/// A date, a time of day or both, edited one part at a time: sideways keys choose the part, and up, down and digits
/// change it. It always holds a moment that exists, in the years 1 to 9999.
class DateEditor {
public:
    enum class Mode : std::uint8_t { DateAndTime, Date, Time };

    /// The time zone of `value` is taken to be the phone's. What the mode does not show stays as it is.
    DateEditor(const QDateTime& value, Mode mode);

    static bool canHold(const QDateTime& value);

    const QDateTime& value() const { return value_; }
    /// As `layout()` has it. While digits are typed, their part shows them.
    QString text() const;
    /// `YYYY-MM-DD hh:mm`, or the half of it that the mode shows.
    QString layout() const;
    /// The name of the day, if a date shows.
    QString weekday() const;
    /// Where the chosen part starts in the text, and its length.
    std::pair<int, int> chosenPart() const;

    /// Returns false, and changes nothing, unless the text has the layout and names a moment that exists.
    bool setText(const QString& text);
    void choosePartAt(int position);
    /// Returns whether the key meant something here.
    bool press(KeyId id);

private:
    enum Part : std::uint8_t { Year, Month, Day, Hour, Minute };

    int firstPart() const { return mode_ == Mode::Time ? Hour : Year; }
    int lastPart() const { return mode_ == Mode::Date ? Day : Minute; }
    int startOf(int part) const;
    int numberOf(int part) const;
    /// The least and the greatest number that the chosen part can have.
    std::pair<int, int> range() const;
    void setNumber(int number);
    void choose(int part);
    void type(int digit);

    QDateTime value_;
    Mode mode_;
    int part_;
    QString typed_;
    /// The day that was last asked for. It comes back once the month is long enough.
    int wantedDay_;
};

} // namespace mshell
