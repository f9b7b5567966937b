#include "app/ide/panels/network/network_panel.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/gestures.h"
#include "tests/support/registry.h"

#include <QMenuBar>

#include <clocale>

using namespace mshell;
using namespace mshell::testing;

class IdeLocaleTest : public QObject {
    Q_OBJECT

    static QLineEdit& positionIn(const Ide& ide) {
        ide.reveal("network");
        return ide.find<QLineEdit>("position");
    }

private Q_SLOTS:
    void initTestCase() {
        QCOMPARE(std::localeconv()->decimal_point, ",");
        QCOMPARE(QLocale().decimalPoint(), ",");
    }

    void theLocaleChoosesTheLanguage() {
        QCOMPARE(Ide().window.menuBar()->actions().first()->text(),
                 QLocale().language() == QLocale::German ? "&Datei" : "&File");
    }

    void scriptsPrintAsInAnyLocale() {
        const Ide ide;
        ide.run(R"(print 1234567.5, num("2.25")*2, upper("title"), lower("TITLE"))");
        QTRY_COMPARE(ide.console().trimmed(), "1234567.5 4.5 TITLE title");
    }

    void aPositionIsShownAndRememberedWithPoints() {
        const Workspace workspace;
        {
            Ide ide(workspace.path("data"));
            enterText(positionIn(ide), "47.375, 8.5");
            QCOMPARE(ide.phone().network().position(), QGeoCoordinate(47.375, 8.5));
            ide.window.close();
        }
        QVERIFY(workspace.read("data/settings.ini").contains("latitude=47.375"));
        QCOMPARE(positionIn(Ide(workspace.path("data"))).text(), "47.37500, 8.50000");
    }

    void aCellsLatitudeMayBeTypedEitherWay() {
        const Workspace workspace;
        const Ide ide(workspace.path("data"));
        ide.reveal("network");
        auto& model = *static_cast<RecordModel*>(ide.find<RecordView>("cells").model());
        model.catchUp();
        const QModelIndex latitude = model.index(0, static_cast<int>(CellStore::Column::Latitude));
        QVERIFY(model.setData(latitude, "1.125", Qt::EditRole));
        QCOMPARE(ide.phone().stores().cells.get(model.idAt(0)).latitude, 1.125);
        QVERIFY(model.setData(latitude, "2,125", Qt::EditRole));
        QCOMPARE(ide.phone().stores().cells.get(model.idAt(0)).latitude, 2.125);
    }

    void aRecordingPassesInAnotherLocale() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("half.m", "use sms print sms.get(sms.receive())['text'], 1234.5"));
        ide.press(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_VERIFY(ide.controller().isRunning() && ide.phone().scheduler().scripts().front()->wait());
        ide.phone().post(event::Sms{"+447700900001", "0.5"});
        QTRY_VERIFY(!ide.controller().isRunning());
        ide.press(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_COMPARE_WITH_TIMEOUT(ide.editor().displayName(), "half_test.m", 60'000);
        QVERIFY(ide.editor().text().contains("0.5 1234.5"));
        QVERIFY(workspace.mshell("test half_test.m").out.endsWith("1 passed, 0 failed\n"));
    }

    void findingIgnoresTheCaseOfI() {
        const Ide ide;
        ide.editor().setText("// FILE");
        ide.press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "file");
        QTRY_COMPARE(ide.editor().selectedText(), "FILE");
    }
};

MSHELL_TEST(IdeLocaleTest)
#include "ide_locale_test.moc"
