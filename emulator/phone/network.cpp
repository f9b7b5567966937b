#include "emulator/phone/network.h"

namespace mshell {
namespace {

void requirePlayable(const event::RoutePlay& play) {
    if (!(play.rate >= 0 && play.rate <= Network::highestRate)) {
        throw ScriptError(Error::ErrArgument,
                          Network::tr("a route's rate is from 0 to %1").arg(Network::highestRate).toStdString());
    }
    if (!(play.from.value_or(0) >= 0)) {
        throw ScriptError(Error::ErrArgument, "a route starts at 0 ms");
    }
}

} // namespace

Network::Network(const Clock& clock, const CellStore& cells) : clock_(clock), cells_(cells) {
    connect(&cells, &Store::changed, this, &Network::followCells);
}

QString Network::operatorNameOf(const Cell& cell) {
    const Reception home;
    if (!cell.operatorName.isEmpty()) {
        return cell.operatorName;
    }
    const bool isHome = cell.identity.mcc == home.cell.mcc && cell.identity.mnc == home.cell.mnc;
    return isHome ? home.shortName : QString::asprintf("%03d %02d", cell.identity.mcc, cell.identity.mnc);
}

const Reception& Network::requireCoverage() const {
    if (!reception_.hasCoverage) {
        throw ScriptError(Error::ErrNotReady, "the phone has no coverage");
    }
    return reception_;
}

void Network::apply(const event::CellChange& change) {
    const CellIdentity& cell = reception_.cell;
    set({{change.mcc.value_or(cell.mcc), change.mnc.value_or(cell.mnc), change.lac.value_or(cell.lac),
          change.cid.value_or(cell.cid)},
         change.shortName.value_or(reception_.shortName),
         change.longName.value_or(reception_.longName),
         change.signal.value_or(reception_.signal)});
}

void Network::apply(const event::CoverageLoss& /*loss*/) {
    Reception lost = reception_;
    lost.hasCoverage = false;
    set(lost);
}

void Network::apply(const event::Move& move) {
    halt();
    QGeoCoordinate place = move.position;
    place.setAltitude(std::isnan(place.altitude()) ? position_.altitude() : place.altitude());
    moveTo(place);
}

void Network::apply(const event::RouteStart& start) {
    const event::RoutePlay play{start.rate, start.from};
    requirePlayable(play);
    journey_.reset();
    startedFrom_ = 0;
    route_ = start.track;
    routeName_ = start.name;
    Q_EMIT routeChanged();
    apply(play);
}

void Network::apply(const event::RoutePlay& play) {
    requirePlayable(play);
    if (!route_) {
        throw ScriptError(Error::ErrNotReady, "no route is loaded");
    }
    halt();
    startedFrom_ = std::min(play.from.value_or(startedFrom_), route_->duration());
    if (play.rate > 0) {
        const Uptime now = clock_.now();
        journey_ = {play.rate, now, clock_.after((route_->duration() - startedFrom_) / play.rate), now};
        catchUp();
    } else {
        moveTo(route_->at(startedFrom_).position);
    }
}

void Network::apply(const event::RouteEnd& /*end*/) {
    journey_.reset();
    startedFrom_ = 0;
    route_.reset();
    routeName_.clear();
    Q_EMIT routeChanged();
}

void Network::reset() {
    apply(event::RouteEnd());
    moveTo({});
    set({});
}

double Network::progressAt(Uptime moment) const {
    if (!journey_) {
        return startedFrom_;
    }
    const double elapsed = std::chrono::duration<double, std::milli>(moment - journey_->start).count();
    return moment >= journey_->end ? route_->duration() : startedFrom_ + elapsed * journey_->rate;
}

Track::Fix Network::fixAt(Uptime moment) const {
    if (!journey_) {
        return {position_};
    }
    Track::Fix fix = route_->at(progressAt(moment));
    fix.speed *= journey_->rate;
    return fix;
}

void Network::halt() {
    startedFrom_ = progress();
    journey_.reset();
}

void Network::catchUp() {
    if (!journey_ || clock_.now() < journey_->nextLookUp) {
        return;
    }
    // A track with a gap of years must not take as long as they have seconds.
    constexpr int mostLookUps = 1'000'000;
    const Uptime routeSecond(std::llround(1e6 / std::max(journey_->rate, 1.0)));
    const Uptime step = std::max(routeSecond, (journey_->end - journey_->start) / mostLookUps);
    const Uptime elapsed = clock_.now() - journey_->start;
    journey_->nextLookUp = std::min(journey_->start + (elapsed / step + 1) * step, journey_->end);
    if (clock_.now() >= journey_->end) {
        halt();
    }
    moveTo(route_->at(progress()).position);
}

void Network::moveTo(const QGeoCoordinate& position) {
    position_ = position;
    found_.reset();
    followCells();
    Q_EMIT moved();
}

std::optional<Reception> Network::receptionAtPosition() const {
    if (const auto serving = cells_.serving(position_)) {
        const QString name = operatorNameOf(serving->cell);
        const double remoteness = serving->cell.range > 0 ? serving->distance / serving->cell.range : 0;
        return Reception{serving->cell.identity, name, name, qRound(100 - 99 * remoteness)};
    }
    return position_.isValid() && !cells_.isEmpty() ? std::optional(Reception{.hasCoverage = false}) : std::nullopt;
}

void Network::followCells() {
    // An edit that makes no difference here leaves alone what was set directly.
    const std::optional<Reception> found = receptionAtPosition();
    if (std::exchange(found_, found) == found || !found) {
        return;
    }
    if (found->hasCoverage) {
        set(*found);
    } else {
        apply(event::CoverageLoss());
    }
}

void Network::set(const Reception& reception) {
    if (reception != reception_) {
        changeCount_ += reception.cell != reception_.cell || reception.hasCoverage != reception_.hasCoverage ? 1 : 0;
        reception_ = reception;
        Q_EMIT changed();
    }
}

} // namespace mshell
