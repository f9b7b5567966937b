#include "emulator/screen/dialogs/date_editor.h"

#include <QLocale>

#include <algorithm>
#include <array>

namespace mshell {
namespace {

constexpr int lastYear = 9999;
constexpr std::array partStarts{0, 5, 8, 11, 14};
constexpr std::array partLengths{4, 2, 2, 2, 2};

} // namespace

DateEditor::DateEditor(const QDateTime& value, Mode mode)
    : value_(value), mode_(mode), part_(firstPart()), wantedDay_(value.date().day()) {}

bool DateEditor::canHold(const QDateTime& value) {
    return value.date().year() >= 1 && value.date().year() <= lastYear;
}

QString DateEditor::layout() const {
    return mode_ == Mode::Date ? "YYYY-MM-DD" : mode_ == Mode::Time ? "hh:mm" : "YYYY-MM-DD hh:mm";
}

QString DateEditor::text() const {
    QString text = layout();
    for (int part = firstPart(); part <= lastPart(); ++part) {
        const int length = partLengths.at(part);
        const QString digits = part == part_ && !typed_.isEmpty() ? typed_ : QString::number(numberOf(part));
        text.replace(startOf(part), length, digits.rightJustified(length, u'0'));
    }
    return text;
}

QString DateEditor::weekday() const {
    return mode_ == Mode::Time ? QString() : QLocale::c().dayName(value_.date().dayOfWeek(), QLocale::ShortFormat);
}

std::pair<int, int> DateEditor::chosenPart() const {
    return {startOf(part_), partLengths.at(part_)};
}

bool DateEditor::setText(const QString& text) {
    const QStringList halves = text.simplified().split(u' ');
    const QDate date = mode_ == Mode::Time ? value_.date() : QDate::fromString(halves.front(), "yyyy-M-d");
    const QTime time = mode_ == Mode::Date ? value_.time() : QTime::fromString(halves.back(), "H:mm");
    if (halves.size() != (mode_ == Mode::DateAndTime ? 2 : 1) || !date.isValid() || !time.isValid() ||
        date.year() < 1) {
        return false;
    }
    if (time.hour() != value_.time().hour() || time.minute() != value_.time().minute()) {
        value_.setTime(time);
    }
    value_.setDate(date);
    wantedDay_ = date.day();
    typed_.clear();
    return true;
}

void DateEditor::choosePartAt(int position) {
    int part = lastPart();
    while (part > firstPart() && position < startOf(part)) {
        --part;
    }
    choose(part);
}

bool DateEditor::press(KeyId id) {
    if (const std::optional<int> digit = digitOn(id)) {
        type(*digit);
        return true;
    }
    if (id.key == Key::Left || id.key == Key::Right) {
        choose(part_ + (id.key == Key::Left ? -1 : 1));
        return true;
    }
    if (id.key == Key::Up || id.key == Key::Down) {
        const auto [least, most] = range();
        const int number = numberOf(part_) + (id.key == Key::Up ? 1 : -1);
        setNumber(number > most ? least : number < least ? most : number);
        typed_.clear();
        return true;
    }
    return false;
}

int DateEditor::startOf(int part) const {
    return partStarts.at(part) - partStarts.at(firstPart());
}

int DateEditor::numberOf(int part) const {
    const QDate date = value_.date();
    return std::array{date.year(), date.month(), date.day(), value_.time().hour(), value_.time().minute()}.at(part);
}

std::pair<int, int> DateEditor::range() const {
    return {part_ < Hour ? 1 : 0, std::array{lastYear, 12, value_.date().daysInMonth(), 23, 59}.at(part_)};
}

void DateEditor::setNumber(int number) {
    const auto next = [&](int part) { return part == part_ ? number : numberOf(part); };
    if (part_ >= Hour) {
        value_.setTime({next(Hour), next(Minute)});
        return;
    }
    wantedDay_ = part_ == Day ? number : wantedDay_;
    const QDate month(next(Year), next(Month), 1);
    value_.setDate(month.addDays(std::min(wantedDay_, month.daysInMonth()) - 1));
}

void DateEditor::choose(int part) {
    part_ = std::clamp(part, firstPart(), lastPart());
    typed_.clear();
}

void DateEditor::type(int digit) {
    const auto [least, most] = range();
    typed_ += QString::number(digit);
    const int number = typed_.toInt();
    setNumber(std::clamp(number, least, most));
    if (typed_.size() == partLengths.at(part_) || number * 10 > most) {
        choose(part_ + 1);
    }
}

} // namespace mshell
