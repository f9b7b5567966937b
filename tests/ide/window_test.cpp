#include "emulator/skin/phone_widget.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QAbstractButton>
#include <QApplication>
#include <QMessageBox>
#include <QTest>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

namespace {

QTreeWidget& problemsOf(const Ide& ide) {
    return *ide.find("problems").findChild<QTreeWidget*>();
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTypedScriptRunsOnThePhone() {
        const Ide ide;
        ide.type("print 6*7");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "42\n");
    }

    void stopEndsAnyScriptAtOnce_data() {
        QTest::addColumn<QString>("script");
        for (const char* rest : {"while true do end", "while true do print 1 end", "sleep(1e9)"}) {
            QTest::newRow(rest) << QString("print 0; ") + rest;
        }
    }

    void stopEndsAnyScriptAtOnce() {
        QFETCH(QString, script);
        const Ide ide;
        ide.type(script);
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(!ide.console().isEmpty());
        QVERIFY(ide.controller().isRunning());
        ide.press(Qt::Key_F5, Qt::ShiftModifier);
        QVERIFY(!ide.controller().isRunning());
    }

    void runRestartsWhatIsRunning() {
        const Ide ide;
        ide.type("print 1; sleep(1e9)");
        ide.press(Qt::Key_F5);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "1\n");
        QCOMPARE(ide.controller().phone().scheduler().scripts().size(), 1U);
    }

    void aCompileErrorTakesYouThereUntilYouEdit() {
        const Ide ide;
        ide.editor().setContents("x=1;\nprint 'é', y;\nprint z");
        ide.press(Qt::Key_F5);
        QCOMPARE(ide.cursor(), QPoint(11, 1));
        QCOMPARE(problemsOf(ide).topLevelItemCount(), 2);
        QVERIFY(ide.editor().annotation(1).contains("`y` is never assigned"));
        ide.type("x");
        QCOMPARE(ide.editor().annotation(1), "");
    }

    void anExceptionInAModuleOpensItAndItsStackLeadsBack() {
        const Workspace workspace;
        workspace.write("lib.mm", "function f()\n  throw 'no'\nend");
        const Ide ide;
        ide.open(workspace.write("main.m", "use lib\n\nlib.f()"));
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.editor().displayName(), "lib.mm");
        QCOMPARE(ide.cursor(), QPoint(2, 1));

        QTreeWidget& problems = problemsOf(ide);
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {},
                          problems.visualItemRect(problems.topLevelItem(0)->child(1)).center());
        QCOMPARE(ide.editor().displayName(), "main.m");
        QCOMPARE(ide.cursor(), QPoint(0, 2));
    }

    void aDialogTakesTheKeyboardAndGivesItBack() {
        const Ide ide;
        ide.type("use ui print ui.query('Name')");
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(!ide.editor().hasFocus());
        QTest::keyClicks(QApplication::focusWidget(), "Eve");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QTRY_COMPARE(ide.console(), "Eve\n");
        QVERIFY(ide.editor().hasFocus());
    }

    void anotherModelKeepsThePhonesData() {
        const Ide ide;
        ide.type("use contacts, system print len(contacts.find('Zz')), system.hal(31); contacts.add(['name':'Zz'])");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "0 240\n");
        QTest::keyClick(ide.window.findChild<QWidget*>("models"), Qt::Key_Down);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "1 176\n");
    }

    void thePhoneStartsTheScriptsOfTheOpenFolder() {
        const Workspace workspace;
        workspace.write("a.m", "use files files.edit('notes.txt', 2)");
        workspace.write("notes.txt", "éé.");
        const Ide ide;
        ide.open(workspace.write("b.m", ""));
        QCOMPARE(ide.controller().phone().screen().scripts(), (QStringList{"a", "b", "<shell>"}));
        QTest::keyClick(ide.window.findChild<PhoneWidget*>(), Qt::Key_Return);
        QTRY_COMPARE(ide.editor().displayName(), "notes.txt");
        QCOMPARE(ide.cursor(), QPoint(2, 0));
    }

    void savingKeepsTheEncodingAndTheLineEnds() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("old.m", "// \xe9\r\n"));
        QVERIFY(ide.window.windowTitle().startsWith("old.m"));
        ide.type("x=1");
        ide.press(Qt::Key_Return);
        QVERIFY(ide.window.isWindowModified());
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!ide.window.isWindowModified());
        QCOMPARE(workspace.read("old.m"), "x=1\r\n// \xe9\r\n");
    }

    void textThatTheEncodingLacksIsSavedOnlyAfterAsking() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("old.m", "// \xe9"));
        ide.editor().append("Ж");
        QString question;
        answerWith(QMessageBox::Save, question);
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(question.contains("no character `Ж`"));
        QCOMPARE(workspace.read("old.m"), "\xef\xbb\xbf// éЖ");
    }

    void closingAsksAboutChanges() {
        Ide ide;
        ide.type("x=1");
        QString question;
        answerWith(QMessageBox::Cancel, question);
        QVERIFY(!ide.window.close());
        QVERIFY(question.contains("untitled.m"));
    }
};

MSHELL_TEST(WindowTest)

#include "window_test.moc"
