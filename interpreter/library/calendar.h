#pragma once

#include <cstdint>
#include <string>

// Symbian's calendar, in which scripts count seconds since the start of year 0. Every fourth year up to 1600 is a leap
// year, and the Gregorian rule holds after it, so dates before 1600 differ from those of <chrono> and Qt.
namespace mshell {

constexpr int secondsPerDay = 86400;
/// 1970-01-01 00:00:00.
constexpr double unixEpoch = 62168256000;

struct CivilTime {
    int year = 0;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
};

/// Whether the calendar has such a moment, in the years 0 to 9999.
bool isValid(const CivilTime& time);
/// Whether `seconds` lies in the years 0 to 9999. The functions below that take seconds require it.
bool isInCalendar(double seconds);

double secondsFromCivil(const CivilTime& time);
CivilTime civilFromSeconds(double seconds);
/// As `YYYY-MM-DD hh:mm:ss`.
std::string dateText(double seconds);
/// 0 is Monday.
int dayOfWeek(double seconds);
/// Week 1 is the first with four days in its year.
int weekOfYear(double seconds);

} // namespace mshell
