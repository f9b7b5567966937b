#include "emulator/connections/gps_receiver.h"
#include "emulator/phone/phone.h"
#include "tests/support/registry.h"

#include <QNmeaPositionInfoSource>
#include <QTest>

using namespace mshell;
using namespace std::chrono_literals;

namespace {

/// Qt Positioning's parser, which checks the checksums too.
class QtNmeaParser : public QNmeaPositionInfoSource {
public:
    QtNmeaParser() : QNmeaPositionInfoSource(RealTimeMode) {}
    using QNmeaPositionInfoSource::parsePosInfoFromNmeaData;
};

struct ParsedSentence {
    QByteArray text;
    bool isUnderstood = false;
    bool hasFix = false;
    QGeoPositionInfo info;
};

struct ReceiverRig {
    /// The sentences of the last second of that span.
    std::vector<ParsedSentence> reportAfter(std::chrono::seconds span) {
        const std::shared_ptr<Connection> link = phone.gps().open();
        phone.clock().advance(span);
        phone.catchUp();
        QByteArrayList lines = QByteArray::fromStdString(std::string(link->unread())).split('\n');
        std::vector<ParsedSentence> sentences;
        for (const QByteArray& line : lines.mid(lines.size() - 4, 3)) {
            ParsedSentence& sentence = sentences.emplace_back(ParsedSentence{line + '\n'});
            sentence.isUnderstood = parser.parsePosInfoFromNmeaData(
                sentence.text.constData(), static_cast<int>(sentence.text.size()), &sentence.info, &sentence.hasFix);
        }
        return sentences;
    }

    Phone phone{{.folder = {}, .clock = Clock::Kind::Virtual}};
    QtNmeaParser parser;
};

/// What the last of four decimals of a minute can hide.
constexpr double metresOfRounding = 0.2;

} // namespace

class GpsReceiverTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void qtReadsThePositionBack_data() {
        QTest::addColumn<QGeoCoordinate>("place");
        QTest::newRow("north east") << QGeoCoordinate(47.376887, 8.541694, 408.3);
        QTest::newRow("south west") << QGeoCoordinate(-54.801912, -168.302951, -28);
        QTest::newRow("minutes that round up to 60") << QGeoCoordinate(9.9999999, -99.9999999, 0);
        QTest::newRow("near zero") << QGeoCoordinate(-0.00001, 0.00001, 0);
        QTest::newRow("pole and date line") << QGeoCoordinate(90, -180, 100'000);
    }

    void qtReadsThePositionBack() {
        QFETCH(QGeoCoordinate, place);
        ReceiverRig rig;
        rig.phone.post(event::Move{place});
        const auto sentences = rig.reportAfter(1s);
        for (const ParsedSentence& sentence : sentences) {
            QVERIFY2(sentence.isUnderstood && sentence.hasFix, sentence.text);
            QVERIFY2(sentence.text.endsWith("\r\n") && sentence.text.size() <= 82, sentence.text);
        }
        QVERIFY(sentences.at(0).info.coordinate().distanceTo(place) < metresOfRounding);
        QCOMPARE(sentences.at(0).info.coordinate().altitude(), place.altitude());
        QVERIFY(sentences.at(2).info.coordinate().distanceTo(place) < metresOfRounding);
        QCOMPARE(sentences.at(2).info.timestamp(), QDateTime({2005, 3, 14}, {17, 28, 16}, Qt::UTC));
    }

    void qtReadsNoFixBeforeThePhoneIsSomewhere() {
        const auto sentences = ReceiverRig().reportAfter(1s);
        for (const ParsedSentence& sentence : sentences) {
            QVERIFY2(sentence.isUnderstood && !sentence.info.coordinate().isValid(), sentence.text);
        }
        // Qt takes the 1 of GSA for a fix, though NMEA has it mean that there is none.
        QVERIFY(!sentences.at(0).hasFix && !sentences.at(2).hasFix);
    }

    void speedAndCourseFollowFromTheRouteAndItsRate() {
        const QGeoCoordinate start(10, 20, 100);
        const QGeoCoordinate end = start.atDistanceAndAzimuth(1000, 123, 500);
        for (const double rate : {1, 4}) {
            ReceiverRig rig;
            rig.phone.post(event::RouteStart{Track({{start, 0}, {end, 100'000}}), rate});
            const auto sentences = rig.reportAfter(10s);
            const QGeoPositionInfo& info = sentences.at(2).info;
            QVERIFY(std::abs(info.attribute(QGeoPositionInfo::GroundSpeed) - 10 * rate) < 0.05);
            QCOMPARE(info.attribute(QGeoPositionInfo::Direction), 123.0);
            QVERIFY(info.coordinate().distanceTo(start.atDistanceAndAzimuth(100 * rate, 123)) < metresOfRounding);
            QCOMPARE(sentences.at(0).info.coordinate().altitude(), 100 + 50 * rate);
        }
    }
};

MSHELL_TEST(GpsReceiverTest)
#include "gps_receiver_test.moc"
