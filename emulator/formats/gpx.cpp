#include "emulator/formats/gpx.h"

#include "emulator/formats/xml_input.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace mshell {
namespace {

/// NaN for anything but a finite number.
double numberFrom(QString text) {
    bool isNumber = false;
    const double value = text.replace(u',', u'.').replace(u'\u2212', u'-').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? value : qQNaN();
}

std::optional<qint64> timeFrom(QString text) {
    // A time with no zone is UTC, and must not depend on the host's.
    constexpr int dateLength = 10;
    text = text.toUpper();
    if (!text.endsWith(u'Z') && text.indexOf(u'+') < 0 && text.indexOf(u'-', dateLength) < 0) {
        text += u'Z';
    }
    const QDateTime time = QDateTime::fromString(text, Qt::ISODateWithMs);
    return time.isValid() ? std::optional(time.toMSecsSinceEpoch()) : std::nullopt;
}

void readDetail(InputFile& file, XmlInput& xml, TrackPoint& point) {
    const int line = xml.line();
    if (xml.is(u"ele")) {
        point.position.setAltitude(numberFrom(xml.text()));
    } else if (xml.is(u"time")) {
        const QString text = xml.text();
        point.time = timeFrom(text);
        if (!point.time && !text.isEmpty()) {
            file.warn(line, Formats::tr("`%1` cannot be \"%2\"").arg("time", excerpt(text)));
        }
    }
}

} // namespace

bool isGpx(const InputFile& file) {
    return XmlInput::hasRoot(file, "gpx");
}

std::vector<TrackPoint> readGpx(InputFile& file) {
    // In the order of preference.
    constexpr std::array<QStringView, 3> kinds{u"trkpt", u"rtept", u"wpt"};
    std::array<std::vector<TrackPoint>, kinds.size()> points;
    TrackPoint* point = nullptr;
    int pointDepth = 0;
    for (XmlInput xml(file); xml.nextElement();) {
        if (point && xml.depth() > pointDepth) {
            if (xml.depth() == pointDepth + 1) {
                readDetail(file, xml, *point);
            }
            continue;
        }
        point = nullptr;
        const auto kind = std::find_if(kinds.begin(), kinds.end(), [&](QStringView name) { return xml.is(name); });
        if (kind == kinds.end()) {
            continue;
        }
        const QGeoCoordinate position(numberFrom(xml.attribute(u"lat").value_or(QString())),
                                      numberFrom(xml.attribute(u"lon").value_or(QString())));
        if (position.isValid()) {
            file.countEntry(xml.line());
            point = &points.at(kind - kinds.begin()).emplace_back(TrackPoint{position});
            pointDepth = xml.depth();
        } else {
            file.skip(xml.line(), Formats::tr("the point has no valid `lat` and `lon`"));
        }
    }
    return std::move(*std::find_if(points.begin(), points.end() - 1, [](const auto& found) { return !found.empty(); }));
}

QByteArray gpxOf(const Track& track) {
    const auto decimal = [](double value) { return QByteArray::number(value, 'f', QLocale::FloatingPointShortest); };
    const qint64 start = track.points().front().time.value_or(0);
    QByteArray bytes = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                       "<gpx version=\"1.1\" creator=\"mShell\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
                       "<trk><trkseg>\n";
    for (std::size_t index = 0; index < track.points().size(); ++index) {
        const QGeoCoordinate& place = track.points()[index].position;
        const auto time =
            QDateTime::fromMSecsSinceEpoch(start + std::llround(std::ceil(track.arrivalAt(index))), Qt::UTC);
        bytes += "<trkpt lat=\"" + decimal(place.latitude()) + "\" lon=\"" + decimal(place.longitude()) + "\">";
        if (!std::isnan(place.altitude())) {
            bytes += "<ele>" + decimal(place.altitude()) + "</ele>";
        }
        bytes += "<time>" + time.toString(Qt::ISODateWithMs).toLatin1() + "</time></trkpt>\n";
    }
    return bytes + "</trkseg></trk>\n</gpx>\n";
}

} // namespace mshell
