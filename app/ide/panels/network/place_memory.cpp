#include "app/ide/panels/network/place_memory.h"

#include "emulator/formats/gpx.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"

namespace mshell {

PlaceMemory::PlaceMemory(Phone& phone, Settings& settings) : phone_(phone), settings_(settings) {
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    delay_.callOnTimeout(this, &PlaceMemory::save);
}

PlaceMemory::~PlaceMemory() {
    if (isActive_) {
        save();
    }
}

void PlaceMemory::recall() {
    // What is remembered belongs to the lasting phone, which another window may have.
    isActive_ = !phone_.isTemporary() && settings_.trouble().isEmpty();
    if (!isActive_) {
        return;
    }
    const Network& network = phone_.network();
    if (network.position().isValid()) {
        isRouteSaved_ = false;
        save();
    } else {
        for (const auto step : {&PlaceMemory::recallRoute, &PlaceMemory::recallPlace}) {
            try {
                (this->*step)();
            } catch (const ScriptError& error) {
                Q_EMIT troubled(tr("The phone is not as it was left. %1").arg(QString::fromStdString(error.detail())));
            }
        }
    }
    connect(&network, &Network::changed, this, &PlaceMemory::saveSoon);
    connect(&network, &Network::moved, this, &PlaceMemory::saveSoon);
    connect(&network, &Network::routeChanged, this, [this] {
        isRouteSaved_ = false;
        saveSoon();
    });
}

void PlaceMemory::recallRoute() {
    if (settings_.value("network/hasRoute").toBool()) {
        phone_.post(event::RouteStart{readRouteFile(routePath()).track, 0,
                                      settings_.value("network/progress").toDouble(),
                                      settings_.value("network/route").toString()});
    }
}

void PlaceMemory::recallPlace() {
    const auto stored = [this](const QString& key) { return settings_.value("network/" + key, qQNaN()); };
    if (const QGeoCoordinate place(stored("latitude").toDouble(), stored("longitude").toDouble(),
                                   stored("altitude").toDouble());
        place.isValid()) {
        phone_.post(event::Move{place});
    }
    if (!settings_.value("network/cid").isValid()) {
        return;
    }
    phone_.post(event::CellChange{stored("cid").toLongLong(), stored("lac").toInt(), stored("mcc").toInt(),
                                  stored("mnc").toInt(), std::clamp(stored("signal").toInt(), 0, 100),
                                  stored("shortName").toString(), stored("longName").toString()});
    if (!stored("hasCoverage").toBool()) {
        phone_.post(event::CoverageLoss());
    }
}

void PlaceMemory::saveSoon() {
    if (!delay_.isActive()) {
        delay_.start();
    }
}

void PlaceMemory::save() {
    const Network& network = phone_.network();
    bool hasRoute = network.route() != nullptr;
    try {
        if (hasRoute && !isRouteSaved_) {
            saveFile(routePath(), gpxOf(*network.route()));
        } else if (!isRouteSaved_) {
            QFile::remove(routePath());
        }
        isRouteSaved_ = true;
    } catch (const UserError& error) {
        hasRoute = false;
        Q_EMIT troubled(tr("The route will not be remembered: %1").arg(error.what()));
    }
    const Reception& reception = network.reception();
    const QVariantMap values{{"hasRoute", hasRoute},
                             {"route", network.routeName()},
                             {"progress", network.progress()},
                             {"latitude", network.position().latitude()},
                             {"longitude", network.position().longitude()},
                             {"altitude", network.position().altitude()},
                             {"cid", reception.cell.cid},
                             {"lac", reception.cell.lac},
                             {"mcc", reception.cell.mcc},
                             {"mnc", reception.cell.mnc},
                             {"signal", reception.signal},
                             {"shortName", reception.shortName},
                             {"longName", reception.longName},
                             {"hasCoverage", reception.hasCoverage}};
    for (auto value = values.begin(); value != values.end(); ++value) {
        settings_.setValue("network/" + value.key(), value.value());
    }
}

} // namespace mshell
