#pragma once

#include <QGeoCoordinate>

#include <optional>
#include <vector>

namespace mshell {

struct TrackPoint {
    /// With an altitude if that is known.
    QGeoCoordinate position;
    /// Milliseconds, usually since 1970. Only differences count.
    std::optional<qint64> time;
};

/// A journey along great circles from point to point, which tells where the traveller is at any moment.
///
/// Between two points with times the pace is even, whatever lies between them and however long the gap. Where times
/// give no pace (before the first, after the last, and where they jump back) the given speed holds. A time that repeats
/// the one before, or that alone is out of order, is ignored.
class Track {
public:
    static constexpr double defaultKmh = 50;

    struct Fix {
        QGeoCoordinate position;
        /// Metres per second. It is 0 from the end on.
        double speed = 0;
        /// Degrees clockwise from north. It is 0 at rest.
        double course = 0;
    };

    /// Throws ErrArgument unless there is a point, all are valid, and the speed is above 0.
    explicit Track(std::vector<TrackPoint> points, double kmh = defaultKmh);

    const std::vector<TrackPoint>& points() const { return points_; }
    /// Metres.
    double length() const { return distances_.back(); }
    /// Whole milliseconds, rounded up so that the journey is over by then.
    double duration() const;
    /// Milliseconds from the start.
    double arrivalAt(std::size_t point) const { return arrivals_[point]; }
    Fix at(double elapsedMilliseconds) const;

private:
    void schedule(std::size_t from, std::size_t to, double milliseconds);

    std::vector<TrackPoint> points_;
    // For each point, the metres and the milliseconds from the start. Neither ever falls.
    std::vector<double> distances_;
    std::vector<double> arrivals_;
};

} // namespace mshell
