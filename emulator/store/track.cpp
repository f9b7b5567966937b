#include "emulator/store/track.h"

#include "interpreter/runtime/script_error.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

struct TimedPoint {
    std::size_t index;
    double time;
};

std::vector<TimedPoint> trustedTimes(const std::vector<TrackPoint>& points) {
    std::vector<TimedPoint> timed;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const std::optional<qint64> time = points[index].time;
        if (time && (timed.empty() || timed.back().time != static_cast<double>(*time))) {
            timed.push_back({index, static_cast<double>(*time)});
        }
    }
    // A receiver that loses its clock for one fix would otherwise add a leg of decades.
    std::vector<TimedPoint> trusted;
    for (std::size_t i = 0; i < timed.size(); ++i) {
        const bool hasOrderedNeighbours =
            !trusted.empty() && i + 1 < timed.size() && trusted.back().time < timed[i + 1].time;
        if (!hasOrderedNeighbours || (trusted.back().time < timed[i].time && timed[i].time < timed[i + 1].time)) {
            trusted.push_back(timed[i]);
        }
    }
    return trusted;
}

[[noreturn]] void refuse(const QString& reason) {
    throw ScriptError(Error::ErrArgument, reason.toStdString());
}

} // namespace

Track::Track(std::vector<TrackPoint> points, double kmh) : points_(std::move(points)) {
    const auto isValid = [](const TrackPoint& point) { return point.position.isValid(); };
    if (points_.empty() || !std::all_of(points_.begin(), points_.end(), isValid)) {
        refuse(QCoreApplication::translate("Track", "a route needs at least one point, and all must be on the globe"));
    }
    // Below this, the time for a long route would overflow.
    constexpr double lowestKmh = 1e-9;
    if (!std::isfinite(kmh) || kmh < lowestKmh) {
        refuse(QCoreApplication::translate("Track", "the speed must be more than 0 km/h"));
    }
    distances_.resize(points_.size());
    arrivals_.resize(points_.size());
    for (std::size_t i = 1; i < points_.size(); ++i) {
        distances_[i] = distances_[i - 1] + points_[i - 1].position.distanceTo(points_[i].position);
    }

    const auto atGivenSpeed = [&](std::size_t from, std::size_t to) {
        return (distances_[to] - distances_[from]) * 3600 / kmh;
    };
    std::size_t reached = 0;
    std::optional<double> timeThere;
    for (const auto& [index, time] : trustedTimes(points_)) {
        schedule(reached, index, timeThere && time > *timeThere ? time - *timeThere : atGivenSpeed(reached, index));
        reached = index;
        timeThere = time;
    }
    schedule(reached, points_.size() - 1, atGivenSpeed(reached, points_.size() - 1));
}

/// Shares the time among the legs by their lengths.
void Track::schedule(std::size_t from, std::size_t to, double milliseconds) {
    const double metres = distances_[to] - distances_[from];
    for (std::size_t i = from + 1; i <= to; ++i) {
        const double share = metres > 0 ? (distances_[i] - distances_[from]) / metres : 1;
        arrivals_[i] = arrivals_[from] + share * milliseconds;
    }
}

double Track::duration() const {
    return std::ceil(arrivals_.back());
}

Track::Fix Track::at(double elapsedMilliseconds) const {
    const double elapsed = std::max(0.0, elapsedMilliseconds);
    const auto next =
        static_cast<std::size_t>(std::upper_bound(arrivals_.begin(), arrivals_.end(), elapsed) - arrivals_.begin());
    if (next == points_.size()) {
        return {points_.back().position};
    }
    const QGeoCoordinate& from = points_[next - 1].position;
    const QGeoCoordinate& to = points_[next].position;
    const double metres = distances_[next] - distances_[next - 1];
    const double milliseconds = arrivals_[next] - arrivals_[next - 1];
    const double share = (elapsed - arrivals_[next - 1]) / milliseconds;

    Fix fix{from, metres / milliseconds * 1000};
    if (metres > 0) {
        if (share > 0) {
            fix.position = from.atDistanceAndAzimuth(share * metres, from.azimuthTo(to));
        }
        fix.course = fix.position.azimuthTo(to);
    }
    // An unknown altitude is NaN. With one end known, that one holds for the leg.
    const double altitude = std::lerp(from.altitude(), to.altitude(), share);
    fix.position.setAltitude(std::isnan(altitude) ? std::fmax(from.altitude(), to.altitude()) : altitude);
    return fix;
}

} // namespace mshell
