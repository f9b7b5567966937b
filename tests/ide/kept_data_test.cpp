#include "app/ide/settings.h"
#include "tests/ide/project/gestures.h"
#include "tests/support/full_disk.h"

using namespace mshell;
using namespace mshell::testing;

/// What the IDE keeps outlasts a later version and a full disk.
class KeptDataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void settingsOfTheFirstFormatHold() {
        const Workspace workspace;
        workspace.copyFixture("phone-2", "data/phone");
        workspace.copyFixture("settings-1.ini", "fixture.ini");
        workspace.write("data/settings.ini",
                        workspace.read("fixture.ini").replace("/project", workspace.path("project").toUtf8()));
        workspace.write("project/a.m", "x=1;\nprint x\n");
        workspace.write("project/b.m", "");
        const Ide ide(workspace.path("data"));
        ide.window.files().begin({});
        QCOMPARE(tabTitles(ide), (QStringList{"a.m", "b.m"}));
        QCOMPARE(ide.cursor(), QPoint(6, 1));
        QCOMPARE(ide.phone().screen().skin().name, "uiq");
        QCOMPARE(ide.phone().network().reception().cell.cid, 4711);
        QCOMPARE(ide.editor().markersAtLine(0), 0U);
        QVERIFY(ide.editor().markersAtLine(1) != 0);
    }

    void settingsWaitForRoom() {
        const Workspace workspace;
        const QString kept(2000, u'k');
        Settings(workspace.path("data")).setValue("old", kept);
        {
            Settings settings(workspace.path("data"));
            QCoreApplication::processEvents();
            {
                const auto full = limitFileSize(1000);
                settings.setValue("new", 1);
                QCoreApplication::processEvents();
            }
            QCOMPARE(settings.value("new"), 1);
            QVERIFY(workspace.read("data/settings.ini").contains(kept.toUtf8()));
            settings.setValue("later", 2);
        }
        QCOMPARE(Settings(workspace.path("data")).value("new").toInt(), 1);
    }

    void aSaveThatDoesNotFitLeavesTheFileAndTheText() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "print 1"));
        ide.type("x=2;");
        {
            const auto full = limitFileSize(4);
            QString message;
            answerWith(QMessageBox::Ok, message);
            QVERIFY(!ide.tabs().saveAll());
            QCOMPARE(message, "cannot save " + workspace.path("a.m") + ": File too large");
        }
        QCOMPARE(workspace.read("a.m"), "print 1");
        QVERIFY(ide.tabs().saveAll());
        QCOMPARE(workspace.read("a.m"), "x=2;print 1");
    }
};

MSHELL_TEST(KeptDataTest)

#include "kept_data_test.moc"
