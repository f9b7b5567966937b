#include "emulator/phone/network.h"

namespace mshell {
namespace {

/// A phone that does not know a network's name shows its numbers.
QString operatorNameOf(const Cell& cell) {
    const Reception home;
    if (!cell.operatorName.isEmpty()) {
        return cell.operatorName;
    }
    const bool isHome = cell.identity.mcc == home.cell.mcc && cell.identity.mnc == home.cell.mnc;
    return isHome ? home.shortName : QString::asprintf("%03d %02d", cell.identity.mcc, cell.identity.mnc);
}

} // namespace

Network::Network(const Clock& clock, const CellStore& cells) : clock_(clock), cells_(cells) {
    connect(&cells, &Store::changed, this, &Network::followPosition);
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
    route_.reset();
    position_ = move.position;
    followPosition();
}

void Network::apply(const event::RouteStart& start) {
    route_ = {start.track, clock_.now(), clock_.after(start.track.duration()), clock_.now()};
    catchUp();
}

void Network::catchUp() {
    if (!route_ || clock_.now() < route_->nextLookUp) {
        return;
    }
    // A track with a gap of years must not take as long as they have seconds.
    constexpr int mostLookUps = 1'000'000;
    const Uptime step = std::max<Uptime>(std::chrono::seconds(1), (route_->end - route_->start) / mostLookUps);
    const Uptime elapsed = clock_.now() - route_->start;
    position_ = route_->track.at(std::chrono::duration<double, std::milli>(elapsed).count()).position;
    route_->nextLookUp = std::min(route_->start + (elapsed / step + 1) * step, route_->end);
    if (clock_.now() >= route_->end) {
        route_.reset();
    }
    followPosition();
}

void Network::followPosition() {
    if (!position_.isValid()) {
        return;
    }
    if (const auto serving = cells_.serving(position_)) {
        const QString name = operatorNameOf(serving->cell);
        const double remoteness = serving->cell.range > 0 ? serving->distance / serving->cell.range : 0;
        set({serving->cell.identity, name, name, qRound(100 - 99 * remoteness)});
    } else if (!cells_.isEmpty()) {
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
