#include "interpreter/library/calendar.h"

#include <algorithm>
#include <array>
#include <cstdio>

namespace mshell {
namespace {

constexpr int lastYear = 9999;
constexpr int lastJulianYear = 1600;

bool isLeap(int year) {
    return year % 4 == 0 && (year <= lastJulianYear || year % 100 != 0 || year % 400 == 0);
}

int daysInMonth(int year, int month) {
    constexpr std::array days{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return month == 2 && isLeap(year) ? 29 : days.at(month - 1);
}

int daysBeforeYear(int year) {
    const int gregorianYears = std::max(0, year - 1 - lastJulianYear);
    return year * 365 + (year + 3) / 4 - gregorianYears / 100 + gregorianYears / 400;
}

int dayNumber(double seconds) {
    return static_cast<int>(static_cast<std::int64_t>(seconds) / secondsPerDay);
}

int yearOfDay(int day) {
    int year = day / 366;
    while (daysBeforeYear(year + 1) <= day) {
        ++year;
    }
    return year;
}

} // namespace

bool isValid(const CivilTime& time) {
    const auto within = [](int value, int low, int high) { return value >= low && value <= high; };
    return within(time.year, 0, lastYear) && within(time.month, 1, 12) &&
           within(time.day, 1, daysInMonth(time.year, time.month)) && within(time.hour, 0, 23) &&
           within(time.minute, 0, 59) && within(time.second, 0, 59);
}

bool isInCalendar(double seconds) {
    return seconds >= 0 && seconds < static_cast<double>(daysBeforeYear(lastYear + 1)) * secondsPerDay;
}

double secondsFromCivil(const CivilTime& time) {
    int days = daysBeforeYear(time.year) + time.day - 1;
    for (int month = 1; month < time.month; ++month) {
        days += daysInMonth(time.year, month);
    }
    return static_cast<double>(days) * secondsPerDay + time.hour * 3600 + time.minute * 60 + time.second;
}

CivilTime civilFromSeconds(double seconds) {
    CivilTime time;
    time.year = yearOfDay(dayNumber(seconds));
    time.day = dayNumber(seconds) - daysBeforeYear(time.year) + 1;
    while (time.day > daysInMonth(time.year, time.month)) {
        time.day -= daysInMonth(time.year, time.month++);
    }
    const auto ofDay = static_cast<int>(static_cast<std::int64_t>(seconds) % secondsPerDay);
    time.hour = ofDay / 3600;
    time.minute = ofDay / 60 % 60;
    time.second = ofDay % 60;
    return time;
}

std::string dateText(double seconds) {
    const CivilTime time = civilFromSeconds(seconds);
    std::array<char, 80> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02d-%02d %02d:%02d:%02d", time.year, time.month, time.day, time.hour,
                  time.minute, time.second);
    return text.data();
}

int dayOfWeek(double seconds) {
    return dayNumber(seconds) % 7;
}

int weekOfYear(double seconds) {
    // A week belongs to the year that holds its Thursday.
    const int thursday = dayNumber(seconds) - dayOfWeek(seconds) + 3;
    return (thursday - daysBeforeYear(yearOfDay(thursday))) / 7 + 1;
}

} // namespace mshell
