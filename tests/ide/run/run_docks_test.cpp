#include "app/ide/look/theme.h"
#include "app/ide/run/log_view.h"
#include "emulator/skin/phone_widget.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QTest>
#include <QTextBlock>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

namespace {

LogView& outputOf(const Ide& ide) {
    return *ide.reveal("output").findChild<LogView*>();
}

void clickText(LogView& log, const QString& text) {
    QTextCursor cursor = log.document()->find(text);
    cursor.setPosition(cursor.selectionStart() + 2);
    log.setTextCursor(cursor);
    QTest::mouseClick(log.viewport(), Qt::LeftButton, {}, log.cursorRect(cursor).center());
}

QStringList rowsOf(const QAbstractItemView& view, int column) {
    QStringList rows;
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        rows << view.model()->index(row, column).data().toString();
    }
    return rows;
}

} // namespace

class RunDocksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void outputMirrorsTheConsoleSinceTheLastRun() {
        const Ide ide;
        const LogView& log = outputOf(ide);
        ide.run("print 'old'");
        QTRY_VERIFY(log.toPlainText().contains("old"));
        ide.run("use io io.write(io.stdout, '<b>a'); io.write(io.stdout, 'b')");
        QTRY_COMPARE(log.toPlainText(), "untitled has started.\n<b>ab\nuntitled has ended.\n");
    }

    void aHandsetsSpeedSlowsScriptsAndIsRemembered() {
        const QTemporaryDir data;
        Ide(data.path()).choose("Run", "At a Handset's Speed");
        const Ide ide(data.path());
        ide.run("use time t=time.get(); for i=1 to 200000 do end; print time.get()-t>0.29; sleep(1e9)");
        QTRY_COMPARE(ide.console(), "true\n");
        QVERIFY(ide.status().endsWith("is running at a handset's speed."));
        ide.choose("Run", "At a Handset's Speed");
        QCOMPARE(ide.phone().scheduler().speed(), Speed::Full);
    }

    void placesInTheOutputLeadToTheirLines() {
        const Workspace workspace;
        workspace.write("my project/lib.mm", "function f()\n  throw 'no'\nend");
        const Ide ide;
        ide.open(workspace.write("my project/my main.m", "use lib\nprint 'see (lib.mm:3)';\nlib.f()"));
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.editor().displayName(), "lib.mm");
        // It has paused at the exception, and now goes on to its end.
        ide.press(Qt::Key_F5);
        LogView& log = outputOf(ide);
        QTRY_VERIFY(log.toPlainText().contains("\nlib.mm:2:3: error: no"));
        clickText(log, "my main.m:3");
        QCOMPARE(ide.editor().displayName(), "my main.m");
        QCOMPARE(ide.cursor(), QPoint(0, 2));
        clickText(log, "lib.mm:3");
        QCOMPARE(ide.editor().displayName(), "lib.mm");
        QCOMPARE(ide.cursor(), QPoint(0, 2));
        log.setTextCursor(log.document()->find("error: no"));
        QTest::keyClick(&log, Qt::Key_Return);
        QCOMPARE(ide.cursor(), QPoint(2, 1));
    }

    void placesInAListingAreLinksToo() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.lis", "10 CLS\n20 PRINT \"see main.lis:2\""));
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(outputOf(ide).toPlainText().contains("see"));
        clickText(outputOf(ide), "main.lis:2");
        QCOMPARE(ide.cursor(), QPoint(0, 1));
    }

    void outputKeepsItsLatestLinesAndBreaksEndlessOnes() {
        LogView log;
        log.show();
        for (int line = 1; line <= 3 * LogView::mostLines; ++line) {
            log.print(QString::number(line) + u'\n');
        }
        log.print(QString(LogView::longestLine + 1, u'x'));
        QTRY_COMPARE(log.blockCount(), LogView::mostLines);
        QCOMPARE(log.document()->firstBlock().text(), "10003");
        QCOMPARE(log.document()->lastBlock().text(), "x");
    }

    void eachScriptKeepsItsArguments() {
        const Workspace workspace;
        const QString first = workspace.write("a.m", "use proc print proc.args()");
        const Ide ide;
        ide.open(first);
        auto& field = ide.find<QLineEdit>("arguments");
        QTest::keyClicks(&field, "one two");
        QTest::keyClick(&field, Qt::Key_Return);
        QTRY_COMPARE(ide.console(), "one two\n");
        ide.open(workspace.write("b.m", ""));
        QCOMPARE(field.text(), "");
        ide.open(first);
        QCOMPARE(field.text(), "one two");
    }

    void processesSayWhatTheyWaitForAndCanBeStopped() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "use sms\nsms.receive()"));
        ide.press(Qt::Key_F5);
        ide.open(workspace.write("b.m", "while true do end"));
        ide.press(Qt::Key_F5, Qt::ControlModifier);
        auto& list = *ide.reveal("processes").findChild<QTreeWidget*>();
        QTRY_COMPARE(rowsOf(list, 0), (QStringList{"a\u2028waits for a message", "b\u2028computes"}));
        doubleClickItem(list, list.model()->index(0, 0));
        QCOMPARE(ide.editor().displayName(), "a.m");
        QCOMPARE(ide.cursor().y(), 1);
        clickItem(list, list.model()->index(0, 0));
        QTest::keyClick(&list, Qt::Key_Delete);
        QCOMPARE(rowsOf(list, 0), QStringList{"b\u2028computes"});
    }

    void activityTellsWhatHappenedInOrder() {
        const Ide ide;
        ide.run("use sms, ui, audio, contacts audio.beep(440, 10); sms.send('9', 'out'); ui.msg('Hi');"
                "try contacts.find() catch e by end");
        QTRY_VERIFY(ide.phone().screen().front()->dialog() != nullptr);
        ide.phone().post(event::PermissionsChange{0});
        QTest::keyClick(&ide.find<PhoneWidget>(), Qt::Key_Return);
        QTRY_VERIFY(!ide.controller().isRunning());
        ide.phone().post(event::CoverageLoss());
        ide.phone().post(event::Sms{"8", "in"});
        ide.phone().post(event::CellChange{.cid = 5});

        const QDockWidget& dock = ide.reveal("activity");
        const auto& view = *dock.findChild<QTreeView*>();
        QTRY_COMPARE(rowsOf(view, 1), (QStringList{"untitled has started.", "Beep of 440 Hz", "SMS to 9",
                                                   "untitled shows a dialog (msg)", "Dialog confirmed",
                                                   "untitled was refused a call", "untitled has ended.", "No coverage",
                                                   "SMS from 8 waits for coverage", "Cell 5", "SMS from 8"}));
        QTest::keyClicks(dock.findChild<QLineEdit*>(), "readapp");
        QCOMPARE(rowsOf(view, 1), QStringList{"untitled was refused a call"});
        dock.findChild<QLineEdit*>()->clear();
        QTest::keyClicks(dock.findChild<QComboBox*>(), "N");
        QCOMPARE(rowsOf(view, 1), (QStringList{"No coverage", "Cell 5"}));
    }

    void theThemeTheModelAndTheLayoutComeBack() {
        const QTemporaryDir data;
        {
            Ide ide(data.path());
            ide.choose("View", "Dark Theme");
            QTest::keyClick(&ide.find("models"), Qt::Key_Down);
            ide.find<QDockWidget>("activity").close();
            ide.phone().stores().contacts.add({{FieldKey::parse(u"name"), QString("Lasting")}});
            QVERIFY(ide.window.close());
        }
        applyTheme(Brightness::Light);
        const Ide ide(data.path());
        QCOMPARE(themeOf(QApplication::palette()), Brightness::Dark);
        QCOMPARE(ide.phone().screen().skin().name, "s60v2");
        QCOMPARE(ide.phone().stores().contacts.find("Lasting").size(), 1);
        QVERIFY(ide.find("activity").isHidden());
        ide.choose("View", "Reset the Layout");
        QVERIFY(!ide.find("activity").isHidden());
        applyTheme(Brightness::Light);
    }

    void aSecondWindowGetsATemporaryPhoneAndSaysSo() {
        const Ide first;
        const Ide second(first.scratch.path());
        QVERIFY(second.status().contains("in use by another program"));
        // In one process, F5 would belong to both windows.
        second.controller().run({"a.m", "print 1"}, {});
        QTRY_COMPARE(second.console(), "1\n");
    }

    void settingsOfALaterVersionAreLeftAlone() {
        const Workspace workspace;
        const QByteArray later = "[General]\nformat=2\n";
        workspace.write("data/settings.ini", later);
        {
            Ide ide(workspace.path("data"));
            QVERIFY(ide.status().contains("later version"));
            QVERIFY(ide.window.close());
        }
        QCOMPARE(workspace.read("data/settings.ini"), later);
    }
};

MSHELL_TEST(RunDocksTest)

#include "run_docks_test.moc"
