#include "app/ide/panels/network/network_panel.h"
#include "app/ide/panels/network/plan_view.h"
#include "emulator/formats/input_file.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/gestures.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTest>
#include <QToolButton>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The IDE at its first start, or on the given data folder, with the Network panel in front.
struct NetworkRig {
    explicit NetworkRig(const QString& dataFolder = {}) : ide(dataFolder.isEmpty() ? files.path("data") : dataFolder) {
        ide.reveal("network");
        plan.grab();
        static_cast<RecordModel*>(table.model())->catchUp();
    }

    template <class Type>
    Type& find(const QString& name) const {
        return *panel.findChild<Type*>(name);
    }
    qint64 cid() const { return network.reception().hasCoverage ? network.reception().cell.cid : 0; }
    QPoint pointOf(const QGeoCoordinate& place) const { return plan.projection().pointOf(place).toPoint(); }
    QPoint mastOf(RecordId id) const { return pointOf(cells.get(id).position()); }
    QModelIndex at(int row, CellStore::Column column = {}) const {
        return table.model()->index(row, static_cast<int>(column));
    }
    void click(const QString& button) const { QTest::mouseClick(&find<QToolButton>(button), Qt::LeftButton); }

    void drag(const QPoint& from, const QPoint& to) const {
        QTest::mousePress(&plan, Qt::LeftButton, {}, from);
        QTest::mouseMove(&plan, (from + to) / 2);
        QTest::mouseMove(&plan, to);
        QTest::mouseRelease(&plan, Qt::LeftButton, {}, to);
    }

    void edit(int row, CellStore::Column column, const QString& text) const {
        table.setFocus();
        table.setCurrentIndex(at(row, column));
        QTest::keyClick(&table, Qt::Key_F2);
        enterText(*qobject_cast<QLineEdit*>(QApplication::focusWidget()), text);
        QApplication::processEvents();
    }

    Workspace files;
    Ide ide;
    const Network& network = ide.phone().network();
    CellStore& cells = ide.phone().stores().cells;
    NetworkPanel& panel = ide.find<NetworkPanel>();
    PlanView& plan = ide.find<PlanView>();
    RecordView& table = panel.view();
};

const QGeoCoordinate onTheMoor(56.009, 3.07);

} // namespace

class NetworkPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewcomerDragsThePhoneAndWhereGivesAnotherAnswer() {
        const NetworkRig rig;
        rig.ide.run(InputFile::load(":/examples/where.m").toStdString());
        const MessageStore& messages = rig.ide.phone().stores().messages;
        const auto lastSent = [&] { return messages.get(messages.ids(Folder::Sent).back()).text; };
        rig.ide.phone().post(event::Sms{"+447700900101", "Where are you?"});
        QTRY_COMPARE(lastSent(), "Hi Ada, I am in cell 1001, area 100, on Fable Mobile.");

        rig.ide.reveal("network");
        rig.drag(rig.plan.phonePoint().toPoint(), rig.mastOf(9));
        rig.ide.phone().post(event::Sms{"+447700900101", "Where are you?"});
        QTRY_COMPARE(lastSent(), "Hi Ada, I am in cell 3001, area 300, on Moor Net.");

        rig.drag(rig.plan.phonePoint().toPoint(), rig.pointOf(onTheMoor));
        QCOMPARE(rig.cid(), 0);
        QVERIFY(rig.find<QCheckBox>("noCoverage").isChecked());
    }

    void theKeyboardMovesThePhoneAndThePlanFollows() {
        const NetworkRig rig;
        const QGeoCoordinate start = rig.network.position();
        for (int step = 0; step < 100; ++step) {
            QTest::keyClick(&rig.plan, Qt::Key_Up);
        }
        QVERIFY(rig.network.position().latitude() > start.latitude() + 0.05);
        QVERIFY(rig.plan.rect().contains(rig.plan.phonePoint().toPoint()));
        QVERIFY(!rig.plan.rect().contains(rig.mastOf(9)));
        QTest::keyClick(&rig.plan, Qt::Key_Home);
        QTRY_VERIFY(rig.plan.rect().contains(rig.mastOf(9)));
    }

    void thePlanPansAndZoomsAboutThePointer() {
        const NetworkRig rig;
        const QGeoCoordinate phone = rig.network.position();
        const QPoint mast = rig.mastOf(4);
        rig.drag(rig.pointOf(onTheMoor), rig.pointOf(onTheMoor) + QPoint(30, 20));
        QVERIFY((rig.mastOf(4) - mast - QPoint(30, 20)).manhattanLength() <= 1);

        const double scale = rig.plan.projection().metresPerPixel();
        const QPoint anchor = rig.mastOf(4);
        QWheelEvent wheel(anchor, {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&rig.plan, &wheel);
        QCOMPARE(rig.plan.projection().metresPerPixel(), scale / 1.25 / 1.25);
        QVERIFY((rig.mastOf(4) - anchor).manhattanLength() <= 2);
        QCOMPARE(rig.network.position(), phone);
    }

    void aRangeIsDrawnWhereCoverageEnds_data() {
        QTest::addColumn<double>("latitude");
        QTest::addColumn<double>("longitude");
        QTest::newRow("date line") << -17.0 << 179.99;
        QTest::newRow("pole") << 89.99 << 10.0;
    }

    void aRangeIsDrawnWhereCoverageEnds() {
        QFETCH(double, latitude);
        QFETCH(double, longitude);
        const QGeoCoordinate mast(latitude, longitude);
        const CellIndex::Disc disc(1, latitude, longitude, 2'000'000);
        PlanProjection projection;
        projection.resize({400, 200});
        projection.fit({disc});
        QVERIFY(std::abs(projection.circleOf(disc).value().radius - 95) < 5);
        projection.pan({70, 40});
        const auto circle = projection.circleOf(disc).value();
        for (const double azimuth : {0, 100, 230}) {
            const QGeoCoordinate rim = mast.atDistanceAndAzimuth(2'000'000, azimuth);
            QVERIFY(std::abs(QLineF(circle.centre, projection.pointOf(rim)).length() - circle.radius) < 0.01);
            QVERIFY(projection.placeAt(projection.pointOf(rim)).distanceTo(rim) < 1);
        }
    }

    void aDoubleClickChoosesTheServingCell() {
        const NetworkRig rig;
        doubleClickItem(rig.table, rig.at(8));
        QCOMPARE(rig.find<QLabel>("serving").text(), "Cell 3001, area 300\nMoor Net (1/2)");
        QTest::mouseClick(&rig.plan, Qt::LeftButton, {}, rig.mastOf(6));
        QCOMPARE(rig.table.currentId(), 6);
        QTest::mouseDClick(&rig.plan, Qt::LeftButton, {}, rig.mastOf(6));
        QCOMPARE(rig.cid(), 2001);
        rig.table.setFocus();
        QTest::keyClick(&rig.table, Qt::Key_Down);
        QTest::keyClick(&rig.table, Qt::Key_Return);
        QCOMPARE(rig.cid(), 2002);
    }

    void aDoubleClickOnBareGroundAddsACellThatUndoRemoves() {
        const NetworkRig rig;
        rig.drag(rig.plan.phonePoint().toPoint(), rig.pointOf(onTheMoor));
        QTest::mouseDClick(&rig.plan, Qt::LeftButton, {}, rig.pointOf(onTheMoor) + QPoint(0, 2));
        QCOMPARE(rig.table.model()->rowCount(), 11);
        QCOMPARE(rig.cid(), rig.cells.get(11).identity.cid);
        rig.plan.setFocus();
        QTest::keyClick(&rig.plan, Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(rig.table.model()->rowCount(), 10);
        QCOMPARE(rig.cid(), 0);
    }

    void theTableIsEditedAndSaysWhatItRefuses() {
        using Column = CellStore::Column;
        const NetworkRig rig;
        rig.edit(0, Column::Cid, "0x10");
        QCOMPARE(rig.cid(), 16);
        rig.edit(1, Column::Latitude, "56,123456789");
        QCOMPARE(rig.cells.get(2).latitude, 56.123456789);
        const Cell before = rig.cells.get(2);
        for (const auto& [column, text, cause] : {std::tuple{Column::Cid, "16", "already has a cell 16"},
                                                  {Column::Mcc, "4294967297", "between 0 and 999"},
                                                  {Column::Lac, "1.5", "no whole number"},
                                                  {Column::Range, "nan", "more than 0 metres"}}) {
            rig.edit(1, column, text);
            QVERIFY2(rig.panel.notice().text().contains(cause), qPrintable(rig.panel.notice().text()));
        }
        QCOMPARE(rig.cells.get(2), before);
    }

    void aSortedSearchFollowsTheStore() {
        const NetworkRig rig;
        rig.table.sortByColumn(static_cast<int>(CellStore::Column::Cid), Qt::DescendingOrder);
        QTest::keyClicks(&rig.find<QLineEdit>("search"), "moor");
        QTRY_COMPARE(rig.table.model()->rowCount(), 2);
        rig.cells.add({{1, 1, 1, 5}, 0, 0, 1, "Other"});
        rig.cells.add({{1, 1, 1, 4000}, 0, 0, 1, "Exmoor"});
        QTRY_COMPARE(rig.table.model()->rowCount(), 3);
        QCOMPARE(rig.at(0).data(), "4000");
        QCOMPARE(rig.at(2).data(), "3001");
    }

    void theSignalTheCoverageAndThePositionAreSet() {
        const NetworkRig rig;
        QTest::keyClick(&rig.find<QSlider>("signal"), Qt::Key_End);
        QCOMPARE(rig.network.signal(), 100);
        QTest::keyClick(&rig.find<QCheckBox>("noCoverage"), Qt::Key_Space);
        QCOMPARE(rig.cid(), 0);
        QTest::keyClick(&rig.find<QCheckBox>("noCoverage"), Qt::Key_Space);
        QCOMPARE(rig.cid(), 1001);

        auto& position = rig.find<QLineEdit>("position");
        for (const char* text : {"-33.5, 8.25", "-33,5 8,25", "(33.5 s; 8.25E)", "-33.5,8.25"}) {
            rig.ide.phone().post(event::Move{{0, 0}});
            enterText(position, text);
            QCOMPARE(rig.network.position(), QGeoCoordinate(-33.5, 8.25));
        }
        enterText(position, "91, 0");
        QVERIFY(rig.panel.notice().text().startsWith("A position is"));
        QCOMPARE(rig.network.position(), QGeoCoordinate(-33.5, 8.25));
    }

    void theRoutePlaysPausesSeeksAndSpeedsUp() {
        const NetworkRig rig;
        rig.click("play");
        QCOMPARE(rig.network.rate(), 1.0);
        QTest::keyClick(&rig.find<QComboBox>("rate"), Qt::Key_End);
        QCOMPARE(rig.network.rate(), 100.0);
        QTRY_VERIFY(rig.cid() != 1001);
        if (rig.network.rate() > 0) {
            rig.click("play");
        }
        QCOMPARE(rig.network.rate(), 0.0);
        QTest::keyClick(&rig.find<QSlider>("progress"), Qt::Key_End);
        QCOMPARE(rig.cid(), 1003);
        QCOMPARE(rig.find<QLabel>("routeTime").text(), "13:05 of 13:05");
        rig.click("play");
        QCOMPARE(rig.cid(), 1001);
        rig.click("closeRoute");
        QVERIFY(!rig.find<QToolButton>("play").isEnabled());
    }

    void aRouteAndCellsAreDroppedTogether() {
        const NetworkRig rig;
        dropFiles(rig.panel,
                  {rig.files.write("walk.txt",
                                   "$GPGLL,1000.00,N,02000.00,E,120000,A\n$GPGLL,1001.00,N,02000.00,E,120100,A\n"),
                   rig.files.write("far.csv", "mcc,mnc,lac,cid,lat,lon\n1,1,1,77,10,20\n")});
        QTRY_COMPARE(rig.cid(), 77);
        QCOMPARE(rig.find<QLabel>("routeName").text(), "walk.txt");
        QCOMPARE(rig.find<QLabel>("routeTime").text(), "0:00 of 1:00");
    }

    void aBadRouteIsRefusedWithItsCause() {
        const NetworkRig rig;
        chooseFile(rig.files.write("bad.gpx", "<gpx>\n<trk><trkseg><trkpt lat='99' lon='0'/></trkseg></trk></gpx>"));
        rig.click("openRoute");
        QVERIFY2(rig.panel.notice().text().contains("bad.gpx:2: no point can be used"),
                 qPrintable(rig.panel.notice().text()));
        QCOMPARE(rig.network.routeName(), "island_tour.gpx");
    }

    void thePlaceAndTheRouteLastAcrossARestartButNotForTheCommandLine() {
        const Workspace files;
        QGeoCoordinate place;
        {
            const NetworkRig rig(files.path("data"));
            QTest::keyClick(&rig.find<QSlider>("progress"), Qt::Key_PageUp);
            rig.drag(rig.plan.phonePoint().toPoint(), rig.mastOf(7));
            doubleClickItem(rig.table, rig.at(8));
            place = rig.network.position();
        }
        QCOMPARE(files.run("use gsm print gsm.cid()", {}, "--phone data/phone").out, "17437\n");
        const NetworkRig rig(files.path("data"));
        QCOMPARE(rig.network.position(), place);
        QCOMPARE(rig.cid(), 3001);
        QCOMPARE(rig.find<QLabel>("routeTime").text(), "1:18 of 13:05");
        QCOMPARE(rig.cells.ids().size(), 10);
    }
};

MSHELL_TEST(NetworkPanelTest)
#include "network_panel_test.moc"
