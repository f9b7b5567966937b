#pragma once

#include <QElapsedTimer>

#include <chrono>
#include <optional>

namespace mshell {

/// Time since the phone was switched on. Setting the date does not move it, so deadlines use it.
using Uptime = std::chrono::microseconds;

/// No deadline counts as the latest.
inline std::optional<Uptime> earlier(std::optional<Uptime> one, std::optional<Uptime> other) {
    return one && (!other || *one < *other) ? one : other;
}

/// The phone's clock. A real one follows the host's; a virtual one moves only when it is told to.
class Clock {
public:
    enum class Kind { Real, Virtual };

    explicit Clock(Kind kind);

    bool isVirtual() const { return kind_ == Kind::Virtual; }
    Uptime now() const;
    /// The uptime that lies `milliseconds` ahead. Spans that no run can outlast are shortened, so it never overflows.
    Uptime after(double milliseconds) const;
    void advance(Uptime span) { skipped_ += span; }
    /// While a real clock is frozen it stands still, and it stays that far behind the host's.
    void setFrozen(bool isFrozen);

    /// Seconds since the start of year 0, as scripts count time.
    double utc() const;
    double local() const { return utc() + zone_; }
    /// Seconds that local time is ahead of UTC.
    int zone() const { return zone_; }
    void setLocal(double seconds, int zone);

    qint64 unixMilliseconds() const;
    double localFromUnix(qint64 milliseconds) const;
    qint64 unixFromLocal(double seconds) const;

private:
    Uptime hostTime() const { return Uptime(hostTimer_.nsecsElapsed() / 1000); }

    Kind kind_;
    QElapsedTimer hostTimer_;
    Uptime skipped_{};
    /// The host's time at which it was frozen.
    std::optional<Uptime> frozenAt_;
    std::chrono::microseconds utcAtStart_{};
    int zone_ = 0;
};

} // namespace mshell
