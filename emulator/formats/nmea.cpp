#include "emulator/formats/nmea.h"

#include <QNmeaPositionInfoSource>
#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace mshell {
namespace {

constexpr qint64 millisecondsPerDay = 86'400'000;

/// Qt's parser, without the source around it that replays a log in real time.
class SentenceParser : public QNmeaPositionInfoSource {
public:
    SentenceParser() : QNmeaPositionInfoSource(SimulationMode) {}
    using QNmeaPositionInfoSource::parsePosInfoFromNmeaData;
};

/// Joins the sentences of one moment into a point, and dates them: only RMC has more than the time of day.
class PointCollector {
public:
    void add(const QGeoPositionInfo& info) {
        const QTime time = info.timestamp().time();
        TrackPoint point{info.coordinate()};
        if (time.isValid()) {
            point.time = dated(info.timestamp().date(), time.msecsSinceStartOfDay());
        }
        if (points_.empty() || !point.time || points_.back().time != point.time) {
            points_.push_back(point);
        } else if (std::isfinite(point.position.altitude())) {
            points_.back().position.setAltitude(point.position.altitude());
        }
    }

    std::vector<TrackPoint> take() { return std::move(points_); }

private:
    qint64 dated(QDate date, int timeOfDay) {
        if (timeOfDay < lastTimeOfDay_ - millisecondsPerDay / 2) {
            ++day_;
        }
        lastTimeOfDay_ = timeOfDay;
        if (date.isValid()) {
            const qint64 day = QDate(1970, 1, 1).daysTo(date);
            if (!std::exchange(hasDate_, true)) {
                shiftBy(day - day_);
            }
            day_ = day;
        }
        return day_ * millisecondsPerDay + timeOfDay;
    }

    void shiftBy(qint64 days) {
        for (TrackPoint& point : points_) {
            if (point.time) {
                *point.time += days * millisecondsPerDay;
            }
        }
    }

    std::vector<TrackPoint> points_;
    qint64 day_ = 0;
    int lastTimeOfDay_ = 0;
    bool hasDate_ = false;
};

/// Whether the sentence, which starts with `$`, is of a kind that gives a position.
bool givesPosition(std::string_view sentence) {
    constexpr std::size_t kindStart = 3;
    const std::string_view kind = sentence.substr(std::min(kindStart, sentence.size()), 4);
    return !sentence.starts_with("$P") && (kind == "RMC," || kind == "GGA," || kind == "GLL,");
}

/// The checksum is optional, but Qt demands one. A sentence with neither it nor all its fields was cut short.
QByteArray withChecksum(std::string_view sentence) {
    QByteArray bytes(sentence.data(), std::ssize(sentence));
    const std::string_view kind = sentence.substr(3, 3);
    const int commas = kind == "GGA" ? 14 : kind == "RMC" ? 11 : 6;
    if (!bytes.contains('*') && bytes.count(',') >= commas) {
        const int sum = std::accumulate(sentence.begin() + 1, sentence.end(), 0, std::bit_xor<>()) & 0xff;
        bytes += '*' + QByteArray::number(sum, 16).rightJustified(2, '0');
    }
    return bytes;
}

} // namespace

bool isNmea(const InputFile& file) {
    constexpr std::size_t sampleSize = 65536;
    static const QRegularExpression sentence(R"(\$[A-Z]{2}(RMC|GGA|GLL|GSA|GSV),)");
    return sentence.match(toQString(file.text().substr(0, sampleSize))).hasMatch();
}

std::vector<TrackPoint> readNmea(InputFile& file) {
    // The standard allows 82 characters, and precise receivers write somewhat more.
    constexpr std::size_t longestSentence = 256;
    SentenceParser parser;
    PointCollector points;
    for (LineReader lines(file.text()); !lines.atEnd();) {
        const std::string_view line = lines.next();
        file.reach(lines.offset());
        if (trimmed(line).starts_with('#')) {
            continue;
        }
        // A logger may put a time stamp before a sentence, or lose the line end between two.
        for (std::size_t start = line.find('$'), end = 0; start != std::string_view::npos; start = end) {
            end = line.find('$', start + 1);
            const std::string_view sentence = trimmed(line.substr(start, std::min(end - start, longestSentence)));
            if (!givesPosition(sentence)) {
                continue;
            }
            const QByteArray bytes = withChecksum(sentence);
            QGeoPositionInfo info;
            bool hasFix = false;
            if (!parser.parsePosInfoFromNmeaData(bytes.constData(), static_cast<int>(bytes.size()), &info, &hasFix)) {
                file.skip(lines.line(), Formats::tr("the sentence is cut short, or its checksum is wrong"));
            } else if (hasFix && info.coordinate().isValid()) {
                file.countEntry(lines.line());
                points.add(info);
            }
        }
    }
    return points.take();
}

} // namespace mshell
