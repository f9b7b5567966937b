#pragma once

#include "emulator/phone/clock.h"
#include "emulator/phone/event.h"
#include "emulator/store/cell_store.h"

namespace mshell {

struct Reception {
    CellIdentity cell{228, 1, 1616, 17437};
    QString shortName = "Swisscom";
    QString longName = "Swisscom";
    int signal = 89;
    bool hasCoverage = true;

    bool operator==(const Reception&) const = default;
};

/// Where the phone is, and which cell serves it. The cell is set directly, or follows from the position and the known
/// cells. Along a route it is looked up once in each of the route's seconds.
class Network : public QObject {
    Q_OBJECT

public:
    static constexpr double highestRate = 1000;
    /// Metres above and below sea level to which a person can put the phone.
    static constexpr int highestAltitude = 100'000;

    Network(const Clock& clock, const CellStore& cells);

    /// A phone that does not know a network's name shows its numbers.
    static QString operatorNameOf(const Cell& cell);

    /// With no coverage it keeps the last cell.
    const Reception& reception() const { return reception_; }
    /// Throws ErrNotReady if there is no coverage.
    const Reception& requireCoverage() const;
    /// From 0 to 100.
    int signal() const { return reception_.hasCoverage ? reception_.signal : 0; }
    /// Counts the changes of cell, area, network and coverage.
    qint64 changeCount() const { return changeCount_; }

    /// As of the last look-up. It is invalid until the phone has been put somewhere.
    const QGeoCoordinate& position() const { return position_; }
    /// Where the phone is and how it moves, at a moment since the last `catchUp`.
    Track::Fix fixAt(Uptime moment) const;
    /// Null if none is loaded. It stays loaded when the phone reaches its end or leaves it.
    const Track* route() const { return route_ ? &*route_ : nullptr; }
    const QString& routeName() const { return routeName_; }
    /// Milliseconds into the route.
    double progress() const { return progressAt(clock_.now()); }
    /// How many times as fast as the route's own pace the phone goes. It is 0 unless the route is playing.
    double rate() const { return journey_ ? journey_->rate : 0; }

    void apply(const event::CellChange& change);
    void apply(const event::CoverageLoss& /*loss*/);
    /// It leaves any route.
    void apply(const event::Move& move);
    /// Both throw ErrArgument for a rate that is not from 0 to `highestRate`, or a point before the start.
    void apply(const event::RouteStart& start);
    /// Throws ErrNotReady if no route is loaded.
    void apply(const event::RoutePlay& play);
    void apply(const event::RouteEnd& /*end*/);
    /// Makes it that of a new phone.
    void reset();

    void catchUp();
    std::optional<Uptime> nextDeadline() const { return journey_ ? std::optional(journey_->nextLookUp) : std::nullopt; }

Q_SIGNALS:
    /// The reception has.
    void changed();
    /// The position has changed, or the route has started or stopped playing.
    void moved();
    /// Another route is loaded, or none.
    void routeChanged();

private:
    struct Journey {
        double rate;
        Uptime start;
        Uptime end;
        Uptime nextLookUp;
    };

    double progressAt(Uptime moment) const;
    void halt();
    void moveTo(const QGeoCoordinate& position);
    std::optional<Reception> receptionAtPosition() const;
    void followCells();
    void set(const Reception& reception);

    const Clock& clock_;
    const CellStore& cells_;
    Reception reception_;
    qint64 changeCount_ = 0;
    QGeoCoordinate position_;
    /// What the position gave when it was last looked up.
    std::optional<Reception> found_;
    std::optional<Track> route_;
    QString routeName_;
    /// Milliseconds into the route at which the journey started, or the phone halted.
    double startedFrom_ = 0;
    std::optional<Journey> journey_;
};

} // namespace mshell
