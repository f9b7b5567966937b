#include "emulator/formats/nmea_writer.h"

#include <QDateTime>

#include <cmath>
#include <numeric>

namespace mshell {
namespace {

std::string paddedDigits(long long number, std::size_t width) {
    const std::string digits = std::to_string(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

std::string withOneDecimal(double number) {
    const long long tenths = std::llround(std::abs(number) * 10);
    return (number < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10);
}

/// Degrees, minutes with four decimals, and the hemisphere. Rounding comes first, so that 60 minutes carry over.
std::string angleFields(double degrees, std::size_t degreeDigits, char positive, char negative) {
    constexpr long long perMinute = 10'000;
    const long long units = std::llround(std::abs(degrees) * 60 * perMinute);
    return paddedDigits(units / (60 * perMinute), degreeDigits) + paddedDigits(units / perMinute % 60, 2) + '.' +
           paddedDigits(units % perMinute, 4) + ',' + (degrees < 0 && units > 0 ? negative : positive);
}

std::string framed(const std::string& fields) {
    const int sum = std::accumulate(fields.begin(), fields.end(), 0, std::bit_xor<>());
    constexpr std::string_view hexDigits = "0123456789ABCDEF";
    return '$' + fields + '*' + hexDigits[sum >> 4] + hexDigits[sum & 15] + "\r\n";
}

} // namespace

std::string nmeaReport(const Track::Fix& fix, qint64 unixMilliseconds) {
    const QDateTime moment = QDateTime::fromMSecsSinceEpoch(unixMilliseconds, Qt::UTC);
    const QTime clock = moment.time();
    const QDate day = moment.date();
    const std::string time = paddedDigits(clock.hour() * 10'000 + clock.minute() * 100 + clock.second(), 6) + ".000";
    const std::string date = paddedDigits(day.day() * 10'000 + day.month() * 100 + std::abs(day.year()) % 100, 6);
    if (!fix.position.isValid()) {
        return framed("GPGGA," + time + ",,,,,0,00,,,M,,M,,") + framed("GPGSA,A,1,,,,,,,,,,,,,,,") +
               framed("GPRMC," + time + ",V,,,,,,," + date + ",,,N");
    }
    // A track can hold any altitude and any leap, but a sentence has at most 82 characters.
    constexpr double mostShown = 999'999;
    constexpr double knotsPerMetrePerSecond = 3600.0 / 1852;
    const double altitude = fix.position.altitude();
    const std::string metres = withOneDecimal(std::isnan(altitude) ? 0 : std::clamp(altitude, -mostShown, mostShown));
    const std::string knots = withOneDecimal(std::fmin(fix.speed * knotsPerMetrePerSecond, mostShown));
    const std::string course = withOneDecimal(std::fmod(std::round(fix.course * 10), 3600) / 10);
    const std::string place =
        angleFields(fix.position.latitude(), 2, 'N', 'S') + ',' + angleFields(fix.position.longitude(), 3, 'E', 'W');
    return framed("GPGGA," + time + ',' + place + ",1,08,1.0," + metres + ",M,0.0,M,,") +
           framed("GPGSA,A,3,02,05,09,12,17,21,26,30,,,,,1.8,1.0,1.5") +
           framed("GPRMC," + time + ",A," + place + ',' + knots + ',' + course + ',' + date + ",,,A");
}

} // namespace mshell
