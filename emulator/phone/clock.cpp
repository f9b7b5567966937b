#include "emulator/phone/clock.h"

#include "interpreter/library/calendar.h"

#include <QDateTime>

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

constexpr CivilTime virtualStart{2005, 3, 14, 18, 28, 15};
constexpr int virtualZone = 3600;
constexpr double longestSpanMilliseconds = 1000 * 365.25 * secondsPerDay * 1000;
constexpr Uptime latestUptime = Uptime::max() / 2;

} // namespace

Clock::Clock(Kind kind) : kind_(kind) {
    hostTimer_.start();
    if (isVirtual()) {
        setLocal(secondsFromCivil(virtualStart), virtualZone);
        return;
    }
    const QDateTime host = QDateTime::currentDateTime();
    zone_ = host.offsetFromUtc();
    setLocal(localFromUnix(host.toMSecsSinceEpoch()), zone_);
}

Uptime Clock::now() const {
    return isVirtual() ? skipped_ : skipped_ + frozenAt_.value_or(hostTime());
}

void Clock::setFrozen(bool isFrozen) {
    if (isVirtual() || isFrozen == frozenAt_.has_value()) {
        return;
    }
    const Uptime host = hostTime();
    skipped_ -= host - frozenAt_.value_or(host);
    frozenAt_ = isFrozen ? std::optional(host) : std::nullopt;
}

Uptime Clock::after(double milliseconds) const {
    const double span = milliseconds > 0 ? std::min(milliseconds, longestSpanMilliseconds) : 0;
    return std::min(now() + Uptime(std::llround(span * 1000)), latestUptime);
}

double Clock::utc() const {
    const auto time = utcAtStart_ + now();
    // Split first: the count of microseconds has more digits than a double.
    const auto whole = std::chrono::floor<std::chrono::seconds>(time);
    return static_cast<double>(whole.count()) + std::chrono::duration<double>(time - whole).count();
}

void Clock::setLocal(double seconds, int zone) {
    zone_ = zone;
    const double whole = std::floor(seconds);
    const Uptime fraction(std::llround((seconds - whole) * 1e6));
    utcAtStart_ = std::chrono::seconds(static_cast<qint64>(whole) - zone) + fraction - now();
}

qint64 Clock::unixMilliseconds() const {
    return unixFromLocal(local());
}

double Clock::localFromUnix(qint64 milliseconds) const {
    return unixEpoch + zone_ + static_cast<double>(milliseconds) / 1000;
}

qint64 Clock::unixFromLocal(double seconds) const {
    return std::llround((seconds - zone_ - unixEpoch) * 1000);
}

} // namespace mshell
