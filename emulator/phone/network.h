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
/// cells. Along a route it is looked up once a second.
class Network : public QObject {
    Q_OBJECT

public:
    static constexpr std::u16string_view imei = u"355023001234567";
    static constexpr std::u16string_view imsi = u"228011234567890";
    static constexpr std::u16string_view number = u"+41791234567";

    Network(const Clock& clock, const CellStore& cells);

    /// With no coverage it keeps the last cell.
    const Reception& reception() const { return reception_; }
    /// Throws ErrNotReady if there is no coverage.
    const Reception& requireCoverage() const;
    /// From 0 to 100.
    int signal() const { return reception_.hasCoverage ? reception_.signal : 0; }
    /// Counts the changes of cell, area, network and coverage.
    qint64 changeCount() const { return changeCount_; }

    void apply(const event::CellChange& change);
    void apply(const event::CoverageLoss& /*loss*/);
    /// It ends any route.
    void apply(const event::Move& move);
    void apply(const event::RouteStart& start);

    void catchUp();
    std::optional<Uptime> nextDeadline() const { return route_ ? std::optional(route_->nextLookUp) : std::nullopt; }

Q_SIGNALS:
    void changed();

private:
    struct Journey {
        Track track;
        Uptime start;
        Uptime end;
        Uptime nextLookUp;
    };

    void followPosition();
    void set(const Reception& reception);

    const Clock& clock_;
    const CellStore& cells_;
    Reception reception_;
    qint64 changeCount_ = 0;
    QGeoCoordinate position_;
    std::optional<Journey> route_;
};

} // namespace mshell
