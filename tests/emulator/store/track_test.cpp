#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// Points that lie a kilometre apart on the equator, with times in seconds. At 36 km/h a leg takes 100 s.
Track eastwards(std::initializer_list<std::optional<int>> seconds) {
    std::vector<TrackPoint> points;
    for (const std::optional<int> time : seconds) {
        points.push_back({QGeoCoordinate(0, 0).atDistanceAndAzimuth(1000.0 * std::ssize(points), 90),
                          time ? std::optional<qint64>(*time * 1000LL) : std::nullopt});
    }
    return Track(points, 36);
}

int secondsOf(const Track& track) {
    return qRound(track.duration() / 1000);
}

int metresAt(const Track& track, int seconds) {
    return qRound(track.at(seconds * 1000.0).position.distanceTo({0, 0}));
}

constexpr std::nullopt_t untimed = std::nullopt;

} // namespace

class TrackTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsItsOwnTimes() {
        const Track track = eastwards({50, 60, 100});
        QCOMPARE(track.duration(), 50'000.0);
        QCOMPARE(metresAt(track, 30), 1500);
        QCOMPARE(qRound(track.at(30'000).speed), 25);
        QCOMPARE(qRound(track.at(30'000).course), 90);
    }

    void restsAtItsEnds() {
        const Track track = eastwards({0, 10});
        QCOMPARE(metresAt(track, -5), 0);
        QCOMPARE(metresAt(track, 99), 1000);
        QCOMPARE(track.at(10'000).speed, 0.0);
        QCOMPARE(eastwards({7}).duration(), 0.0);
    }

    void usesTheGivenSpeedWhereTimesGiveNone() {
        QCOMPARE(secondsOf(eastwards({untimed, untimed, untimed})), 200);
        QCOMPARE(secondsOf(eastwards({5, 5, 5})), 200);
        const Track partial = eastwards({untimed, 0, untimed, 20, untimed});
        QCOMPARE(secondsOf(partial), 220);
        QCOMPARE(metresAt(partial, 115), 2500);
    }

    void survivesTimesThatGoBackwards() {
        QCOMPARE(secondsOf(eastwards({1000, 1010, 0, 10})), 120);
        QCOMPARE(secondsOf(eastwards({1000, 0, 1020})), 20);
        QCOMPARE(secondsOf(eastwards({1000, 999'999, 1020})), 20);
    }

    void takesTheShortWayOverTheDateLineAndClimbsEvenly() {
        const Track::Fix fix = Track({{{0, 179, 100}, 0}, {{0, -179, 500}, 4000}}).at(3000);
        QVERIFY(fix.position.distanceTo({0, -179.5}) < 1);
        QCOMPARE(fix.position.altitude(), 400.0);
    }

    void refusesNoPointsAndNoSpeed() {
        MSHELL_COMPARE_FAILURE(Track(std::vector<TrackPoint>()), "ErrArgument");
        MSHELL_COMPARE_FAILURE(Track(eastwards({0}).points(), 0), "ErrArgument");
    }
};

MSHELL_TEST(TrackTest)
#include "track_test.moc"
