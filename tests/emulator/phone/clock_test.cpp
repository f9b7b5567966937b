#include "emulator/phone/clock.h"
#include "interpreter/library/calendar.h"
#include "tests/support/registry.h"

#include <QDateTime>
#include <QTest>

#include <limits>

using namespace mshell;
using namespace std::chrono_literals;

class ClockTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void virtualClockStartsAtItsFixedMoment() {
        const Clock clock(Clock::Kind::Virtual);
        QCOMPARE(dateText(clock.local()), "2005-03-14 18:28:15");
        QCOMPARE(clock.local() - clock.utc(), 3600.0);
        QCOMPARE(clock.unixMilliseconds(), 1110821295000);
    }

    void settingTheDateLeavesDeadlinesAlone() {
        Clock clock(Clock::Kind::Virtual);
        clock.advance(5s);
        clock.setLocal(unixEpoch, 0);
        QCOMPARE(clock.now(), Uptime(5s));
        clock.advance(1500ms);
        QCOMPARE(clock.unixMilliseconds(), 1500);
    }

    void realClockShowsTheHostsTime() {
        const qint64 before = QDateTime::currentMSecsSinceEpoch();
        const qint64 shown = Clock(Clock::Kind::Real).unixMilliseconds();
        QVERIFY(shown >= before && shown <= QDateTime::currentMSecsSinceEpoch() + 2);
    }

    void absurdSpansGiveUsableDeadlines() {
        const Clock clock(Clock::Kind::Virtual);
        QVERIFY(clock.after(std::numeric_limits<double>::infinity()) > 24h * 365 * 100);
        QCOMPARE(clock.after(std::numeric_limits<double>::quiet_NaN()), Uptime(0));
        QCOMPARE(clock.after(-5), Uptime(0));
    }
};

MSHELL_TEST(ClockTest)

#include "clock_test.moc"
