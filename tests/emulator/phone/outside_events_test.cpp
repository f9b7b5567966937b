#include "emulator/formats/gpx.h"
#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/time_skip.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;
using namespace std::chrono_literals;

namespace {

/// Along the equator, a thousandth of a degree in each second.
Track eastward() {
    return Track({{{0, 0}, 0}, {{0, 0.1}, 100'000}});
}

void passTime(Phone& phone, Uptime span) {
    phone.clock().advance(span);
    phone.catchUp();
}

int thousandthsEast(const Phone& phone) {
    return qRound(phone.network().position().longitude() * 1000);
}

void startSource(Phone& phone, const std::string& source) {
    phone.scheduler().start(prepare(phone, {"probe.m", source}, Role::Script).launch.value());
}

} // namespace

class OutsideEventsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoutePausesSeeksAndSpeedsUp() {
        Phone phone({.clock = Clock::Kind::Virtual});
        MSHELL_COMPARE_FAILURE(phone.post(event::RoutePlay()), "ErrNotReady");
        phone.post(event::RouteStart{eastward(), 2, 10'000});
        passTime(phone, 5s);
        QCOMPARE(thousandthsEast(phone), 20);
        phone.post(event::RoutePlay{0});
        passTime(phone, 1h);
        QCOMPARE(phone.network().progress(), 20'000.0);
        phone.post(event::RoutePlay{0, 50'000});
        QCOMPARE(thousandthsEast(phone), 50);
        phone.post(event::RoutePlay{10});
        QCOMPARE(phone.nextDeadline(), phone.clock().now() + 100ms);
        passTime(phone, 5s);
        QCOMPARE(thousandthsEast(phone), 100);
        QCOMPARE(phone.network().rate(), 0.0);
        QVERIFY(!phone.nextDeadline());
    }

    void aRouteThatThePhoneHasLeftGoesOnFromWhereItWas() {
        Phone phone({.clock = Clock::Kind::Virtual});
        phone.post(event::RouteStart{eastward()});
        passTime(phone, 30s);
        phone.post(event::Move{{5, 5}});
        passTime(phone, 30s);
        QCOMPARE(thousandthsEast(phone), 5000);
        MSHELL_COMPARE_FAILURE(phone.post(event::RoutePlay{-1}), "ErrArgument");
        MSHELL_COMPARE_FAILURE(phone.post(event::RouteStart{eastward(), 1001}), "ErrArgument");
        phone.post(event::RoutePlay());
        QCOMPARE(thousandthsEast(phone), 30);
    }

    void aRouteWrittenAsGpxKeepsItsPace() {
        const Track track({{{1e-7, 2, 30}}, {{0.01, 2.5}}, {{0.02, 2.5}}}, 7);
        const Track read = readRoute("route", gpxOf(track), 300).track;
        QCOMPARE(read.duration(), track.duration());
        QCOMPARE(read.points().front().position, track.points().front().position);
        QVERIFY(read.at(1e6).position.distanceTo(track.at(1e6).position) < 0.01);
    }

    void editingAFarCellLeavesTheChosenOneServing() {
        Phone phone;
        phone.stores().cells.add({{1, 1, 1, 1}, 0, 0, 1000});
        phone.post(event::Move{{0, 0.001}});
        phone.post(event::CellChange{.cid = 7});
        phone.stores().cells.add({{1, 1, 1, 2}, 9, 9, 1000});
        QCOMPARE(phone.network().reception().cell.cid, 7);
        phone.stores().cells.add({{1, 1, 1, 3}, 0, 0.001, 1000});
        QCOMPARE(phone.network().reception().cell.cid, 3);
    }

    void aSkipOnTheRealClockWakesASleeperEachTime() {
        Phone phone;
        QString printed;
        connect(&phone, &Phone::printed, [&](QStringView text) { printed += text; });
        startSource(phone, "for hour=1 to 99 do sleep(3600000); print hour end");
        phone.post(event::ClockSkip{2 * 3'600'000});
        phone.post(event::ClockSkip{1.5 * 3'600'000});
        QTRY_VERIFY(!phone.timeSkip().isUnderWay());
        QTRY_COMPARE(printed, "1\n2\n3\n");
        QVERIFY(phone.clock().now() >= 210min && phone.clock().now() < 220min);
    }

    void aScriptThatNeverWaitsDoesNotHoldUpASkip() {
        Phone phone;
        startSource(phone, "while true do end");
        phone.post(event::ClockSkip{3'600'000});
        QTRY_VERIFY(phone.clock().now() >= 1h);
    }

    void aFolderOfVersion1OpensAndKeepsAnIdentity() {
        const QTemporaryDir folder;
        {
            StoredPhone old(folder.filePath("phone.db"));
            old.cells.add({{1, 1, 1, 1}, 0, 0, 1000});
            old.database.execute("DROP TABLE identity");
            old.database.execute("DROP TABLE message_folders");
            old.database.execute("ALTER TABLE messages DROP COLUMN origin");
            old.database.execute("PRAGMA user_version = 1");
        }
        {
            Phone phone({folder.path()});
            QCOMPARE(phone.identity(), Identity());
            QCOMPARE(phone.stores().cells.ids().size(), 1);
            phone.post(event::IdentityChange{.number = "+447700900001"});
            MSHELL_COMPARE_FAILURE(phone.post(event::IdentityChange{.imei = "1"}), "ErrArgument: an IMEI has 15");
            phone.post(event::Move{{0, 0}});
        }
        const Phone phone({folder.path()});
        QCOMPARE(phone.identity(), Identity{.number = "+447700900001"});
        QCOMPARE(phone.network().reception(), Reception());
    }

    void aResetSparesTheMountedFolderWhereverItLies() {
        const QTemporaryDir folder;
        const QTemporaryDir outside;
        Phone phone({folder.path()});
        phone.files().writeWhole(PhonePath::documents().child("own.txt"), "x");
        phone.files().writeWhole(PhonePath(u'd', {"log.txt"}), "x");
        phone.files().setAttributes(phone.files().existing(PhonePath(u'd', {"log.txt"})), ReadOnly);
        saveFile(outside.filePath("far.txt"), "x");
        QVERIFY(QFile::link(outside.path(), folder.filePath("D/link")));
        QVERIFY(QDir(folder.path()).mkpath("E/work/project"));
        saveFile(folder.filePath("E/work/project/mine.m"), "x");
        QVERIFY(phone.setDocuments(folder.filePath("E/work/project")));

        phone.post(event::Reset());
        QVERIFY(!QFile::exists(folder.filePath("C/documents/mShell/own.txt")));
        QVERIFY(!QFile::exists(folder.filePath("D/log.txt")));
        QVERIFY(QFile::exists(outside.filePath("far.txt")));
        QVERIFY(phone.drives().locate(PhonePath::documents().child("mine.m")).exists());
    }
};

MSHELL_TEST(OutsideEventsTest)
#include "outside_events_test.moc"
