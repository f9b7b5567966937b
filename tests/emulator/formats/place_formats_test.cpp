#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

class PlaceFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsTheSameCellFromEveryLayout_data() {
        QTest::addColumn<QByteArray>("file");
        const auto row = [](const char* name, const char* file) { QTest::newRow(name) << QByteArray(file); };
        row("OpenCellID", "radio,mcc,net,area,cell,unit,lon,lat,range\nGSM,262,2,801,17437,,-13.5,52.25,1500\n");
        row("no header", "LTE,262,2,801,17437,,-13.5,52.25,1500,1,1,0,0,0\n");
        row("2008", "9,52.25,-13.5,262,2,801,17437,1500,1,2008-01-01,2008-01-01\n");
        row("German sheet", "\xef\xbb\xbfMasts;;\r\n\r\nMCC;MNC;LAC;CID;Lat;Lon;Range\r\n;;\r\n262;02;801;17.437;52,25;"
                            "-13,5;1.500\r\n");
        row("English sheet",
            "mcc,mnc,lac,Cell ID,Latitude,Longitude,Range (m)\n262,2,801.0,\"17,437\", 52.25 ,−13.5,\"1,500.00\"");
        row("units", "MCC\tMNC\tTAC\tCI\tLat\tLng\tRadius [km]\r262\t2\t0x321\t17437\t52.25° N\t13.5 W\t1.500");
    }

    void readsTheSameCellFromEveryLayout() {
        QFETCH(QByteArray, file);
        StoredPhone phone;
        const ImportReport report = phone.import(file);
        QCOMPARE(report.skipped.listed.value(0).reason, "");
        QCOMPARE(report.added, 1);
        QVERIFY(phone.cells.get(1) == Cell({{262, 2, 801, 17437}, 52.25, -13.5, 1500}));
    }

    void skipsBadCellsWithLineAndReason() {
        StoredPhone phone;
        const ImportReport report =
            phone.import("mcc,mnc,lac,cid,lat,lon,operator\n1,1,1,1,0,0,\"two\nlines\"\n1,1,1,2,91,0\n"
                         "1,1,1,1.2E+08,0,0\n1,1,1,1,5,5\n1,1,1,3,52,5,13,4\n");
        QStringList remarks;
        for (const auto& [line, reason] : report.skipped.listed) {
            remarks << QString("%1 %2").arg(line).arg(reason.left(16));
        }
        QCOMPARE(remarks.join('|'), "4 the latitude mus|5 `cid` cannot be |6 line 2 already h|7 the row has more");
        QCOMPARE(phone.cells.get(1).range, 1000.0);
    }

    void reportsABadFirstRowOfAListWithNoHeader() {
        StoredPhone phone;
        const ImportReport report = phone.import("GSM,1,1,1,1,,n/a,0,5\nGSM,1,1,1,２,,0,0,5\n");
        QCOMPARE(report.skipped.listed.value(0).line, 1);
        QCOMPARE(phone.cells.get(1).identity.cid, 2);
    }

    void namesTheColumnThatACellListLacks() {
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(phone.import("mcc,mnc,cid,lat,lon\n1,1,1,0,0"),
                               "ErrCorrupt: file:1: this list of cells has no column `lac`");
    }

    void updatesAKnownCell() {
        StoredPhone phone;
        phone.cells.add({{1, 1, 1, 1}, 0, 0, 10, "Testnet"});
        QCOMPARE(phone.import("mcc,mnc,lac,cid,lat,lon,range\n1,1,1,1,2,3,4").updated, 1);
        QVERIFY(phone.cells.get(1) == Cell({{1, 1, 1, 1}, 2, 3, 4, "Testnet"}));
    }

    void prefersTracksToRoutesAndWaypoints() {
        const QByteArray waypoint = "<wpt lat='9' lon='9'/>";
        const QByteArray route = "<rte><rtept lat='8' lon='8'/></rte>";
        const Route read = readRoute(
            "file", "<gpx>" + waypoint + route +
                        "<trk><trkseg/><trkseg><trkpt lat='1' lon='2'><ele>7</ele>"
                        "<time>1970-01-01T01:00:01.5+01:00</time><extensions><x:time>0</x:time></extensions></"
                        "trkpt>\n<trkpt lat='x'/>"
                        "<trkpt lat='1' lon='3'><time>1970-01-01T00:01:00</time></trkpt></trkseg></trk></gpx>");
        QCOMPARE(read.track.points().front().position, QGeoCoordinate(1, 2, 7));
        QCOMPARE(read.track.duration(), 58'500.0);
        QCOMPARE(read.skipped.listed.value(0).line, 2);
        QCOMPARE(readRoute("file", "<gpx>" + waypoint + route + "</gpx>").track.at(0).position.latitude(), 8.0);
        QCOMPARE(readRoute("file", "<gpx>" + waypoint + "</gpx>").track.at(0).position.latitude(), 9.0);
    }

    void joinsNmeaSentencesAcrossMidnight() {
        const Route read = readRoute("file", "== log ==\n0,N*11\n"
                                             "$GPGGA,235958,4730.000,N,00830.000,W,1,05,1.0,420.0,M,48.0,M,,\n"
                                             "$GPRMC,235959,V,4730.000,N,00830.000,W,0,0,311220,,\n"
                                             "$GPRMC,000000,A,1000.000,N,00830.000,W,0,0,010121,,*00\n"
                                             "$GNRMC,000002,A,4731.000,N,00830.000,W,0,0,010121,,"
                                             "$GNGGA,000002,4731.000,N,00830.000,W,1,05,1.0,430.0,M,48.0,M,,\n");
        QCOMPARE(read.track.points().size(), 2U);
        QCOMPARE(read.track.points().front().position, QGeoCoordinate(47.5, -8.5, 420));
        QVERIFY(read.track.points().front().time == 1'609'459'198'000);
        QCOMPARE(read.track.points().back().position.altitude(), 430.0);
        QCOMPARE(read.track.duration(), 4000.0);
        QCOMPARE(read.skipped.listed.value(0).line, 5);
    }

    void saysWhyAFileIsNoRoute() {
        MSHELL_COMPARE_FAILURE(readRoute("file", "<kml/>"), "ErrNotSupported: file: this file is neither");
        MSHELL_COMPARE_FAILURE(readRoute("file", "<gpx/>"), "ErrCorrupt: file: the file has no point");
        MSHELL_COMPARE_FAILURE(readRoute("file", "<gpx><wpt lat='99' lon='0'/></gpx>"),
                               "ErrCorrupt: file:1: no point can");
    }
};

MSHELL_TEST(PlaceFormatsTest)
#include "place_formats_test.moc"
