#include "emulator/recorder/place_notes.h"

#include "emulator/connections/gps_receiver.h"
#include "emulator/formats/gpx.h"

namespace mshell {
namespace {

QString exactNumber(double number) {
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

/// With no more digits than the receiver reports.
QString roundedNumber(double number, double parts) {
    return exactNumber(std::round(number * parts) / parts);
}

} // namespace

PlaceNotes::PlaceNotes(Phone& phone, Notes& notes) : network_(phone.network()), notes_(notes) {
    connect(&phone, &Phone::applied, this, &PlaceNotes::note);
    connect(&network_, &Network::routeChanged, this, [this] { isRouteNoted_ = false; });
    // A step is noted with what the screen shows, which is settled only after the script's turn.
    const auto begin = [this] {
        if (!std::exchange(hasBegun_, true)) {
            notePlace();
        }
    };
    connect(&phone.gps(), &GpsReceiver::opened, this, begin, Qt::QueuedConnection);
}

void PlaceNotes::notePlace() {
    if (network_.rate() > 0) {
        noteRoute();
    } else if (network_.position().isValid()) {
        notePosition();
    }
}

void PlaceNotes::notePosition() {
    const QGeoCoordinate& place = network_.position();
    QStringList arguments{roundedNumber(place.latitude(), 1e7), roundedNumber(place.longitude(), 1e7)};
    if (std::abs(place.altitude()) > 0) {
        constexpr double highest = Network::highestAltitude;
        arguments << roundedNumber(std::clamp(place.altitude(), -highest, highest), 10);
    }
    addStep("sim.position(" + arguments.join(", ") + u')');
}

// Of a drag across the plan, a few places a second are enough.
void PlaceNotes::addStep(const QString& code) {
    if (!notes_.amend(std::exchange(lastStep_, code), code)) {
        notes_.addStep(code);
    }
}

void PlaceNotes::noteRoute() {
    const QString pace = exactNumber(network_.rate()) + ", " + roundedNumber(network_.progress(), 1);
    if (std::exchange(isRouteNoted_, true)) {
        addStep("sim.play(" + pace + u')');
        return;
    }
    // The file has a time for each point, so the speed in the call makes no difference.
    const QString name = notes_.newFileName("route", ".gpx");
    notes_.addStep(
        {.code = QString("sim.route(%1, %2, %3)").arg(Notes::pathLiteral(name), exactNumber(Track::defaultKmh), pace),
         .files = {{name, gpxOf(*network_.route())}}});
}

void PlaceNotes::note(const Event& event) {
    if (hasBegun_ &&
        (std::holds_alternative<event::Move>(event) || std::holds_alternative<event::RouteStart>(event) ||
         std::holds_alternative<event::RoutePlay>(event) || std::holds_alternative<event::RouteEnd>(event))) {
        notePlace();
    }
}

} // namespace mshell
