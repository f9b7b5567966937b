#include "app/ide/editor/editor_look.h"
#include "tests/app/workspace.h"
#include "tests/ide/editor/popups.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>
#include <QToolTip>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

class AssistanceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCallIsWrittenWithCompletionsAndTips() {
        const Ide ide;
        ide.type("use sm");
        QTRY_COMPARE(suggestions(ide).value(0), "sms");
        ide.press(Qt::Key_Return);
        ide.type("; sm");
        QTRY_COMPARE(suggestions(ide), QStringList{"sms"});
        ide.press(Qt::Key_Tab);
        QTRY_VERIFY(suggestions(ide).contains("inbox"));
        ide.type("se");
        QCOMPARE(suggestions(ide), (QStringList{"send", "set"}));
        ide.press(Qt::Key_Down);
        ide.press(Qt::Key_Down);
        ide.press(Qt::Key_Return);
        QTRY_VERIFY(callTip(ide).contains("<u>recipients</u>"));
        ide.type("'1,', 'hi', ");
        QTRY_VERIFY(callTip(ide).contains("<u>bits=7</u>"));
        ide.type("8)");
        QTRY_COMPARE(callTip(ide), "");
        QCOMPARE(ide.editor().text(), "use sms; sms.send('1,', 'hi', 8)");
        QVERIFY(ide.editor().hasFocus());
    }

    void enterAfterAWholeWordStartsALine() {
        const Ide ide;
        ide.type("done=1; do");
        QTRY_COMPARE(suggestions(ide), (QStringList{"do", "done"}));
        ide.press(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "done=1; do\n  ");
    }

    void aGlobalGetsItsDotsAndEscapeCloses() {
        const Ide ide;
        ide.type("total=0; function f() t");
        ide.press(Qt::Key_Space, Qt::ControlModifier);
        QCOMPARE(suggestions(ide).value(0), "..total");
        ide.press(Qt::Key_Escape);
        QCOMPARE(suggestions(ide), QStringList());
        ide.type("ot");
        QTRY_COMPARE(suggestions(ide), QStringList{"..total"});
        auto* list = ide.find("completions").findChild<QListWidget*>();
        clickItem(*list, list->currentIndex());
        QCOMPARE(ide.editor().text(), "total=0; function f() ..total");
    }

    void onlyAScenarioIsOfferedSim() {
        const Workspace workspace;
        workspace.write("tools.mm", "");
        const Ide ide;
        for (const QString name : {"main.m", "main_test.m"}) {
            ide.open(workspace.write(name, ""));
            ide.type("use ");
            QTRY_VERIFY(suggestions(ide).contains("tools"));
            QCOMPARE(suggestions(ide).contains("sim"), name == "main_test.m");
        }
    }

    void hoverTellsThePermissionsAndKeepsCommentsAsText() {
        const Ide ide;
        ide.editor().setContents("use sms\n// A <b>bold</b> `try\nfunction f(a='<i>') end\nsms.send(f(), '')");
        QVERIFY(hoverOver(ide, "send").contains("Needs CostComm."));
        QCOMPARE(hoverOver(ide, "f("), "f(a='<i>')\nA <b>bold</b> `try");
    }

    void problemsComeAsYouTypeAndLeaveYouAlone() {
        const Ide ide;
        auto& dock = ide.find<QDockWidget>("problems");
        dock.hide();
        ide.type("spare=1; print missing");
        QTRY_COMPARE(dock.windowTitle(), "Problems (1)");
        QVERIFY(overlayAt(ide.editor(), Overlay::Error, 15) != 0);
        QVERIFY(hoverOver(ide, "missing").startsWith("Error: missing is never assigned"));
        ide.editor().replaceText("spare=1; print 1");
        QTRY_VERIFY(overlayAt(ide.editor(), Overlay::Warning, 0) != 0);
        QVERIFY(hoverOver(ide, "spare").startsWith("Warning: spare is assigned but never read"));
        ide.press(Qt::Key_End);
        ide.type("+spare");
        QTRY_COMPARE(dock.windowTitle(), "Problems");
        QVERIFY(dock.isHidden());
        QVERIFY(ide.editor().hasFocus());
    }

    void theProblemsAreThoseOfCheckAndF8VisitsThem() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.m", "use gsm\nprint 'é', 'c:\\temp';\nreturn;\nprint 1"));
        const QStringList lines = workspace.mshell("check main.m").err.split(u'\n').filter(": warning: ");
        QCOMPARE(lines.size(), 3);
        QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 3);
        for (const QString& line : lines + lines) {
            ide.press(Qt::Key_F8);
            QCOMPARE(QString("main.m:%1:%2: warning: %3")
                         .arg(ide.cursor().y() + 1)
                         .arg(ide.cursor().x() + 1)
                         .arg(ide.status().section(" — ", 0, 0)),
                     line);
        }
        ide.press(Qt::Key_F8, Qt::ShiftModifier);
        QCOMPARE(ide.cursor().y(), 1);
    }

    void anUnsavedModuleCountsUntilItIsGivenUp() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.m", "use lib lib.f()"));
        ide.open(workspace.write("lib.mm", ""));
        QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 1);
        ide.type("function f() end");
        QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 0);
        ide.tabs().discard(ide.editor());
        QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 1);
    }

    void anExceptionDoesNotTakeTheCursorFromSomeoneTyping() {
        const Ide ide;
        ide.run("sleep(1); throw 'late'\n");
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.type("// on");
        QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 1);
        QCOMPARE(ide.cursor(), QPoint(5, 1));
    }

    void aDefinitionInAModuleIsReachedAndLeft() {
        const Workspace workspace;
        workspace.write("lib.mm", "\nfunction area() end");
        const Ide ide;
        ide.open(workspace.write("main.m", "use lib as l\nsize=l.area()\nprint size"));
        QTest::mouseClick(ide.editor().viewport(), Qt::LeftButton, Qt::ControlModifier, pointOf(ide.editor(), "area"));
        QCOMPARE(ide.editor().displayName(), "lib.mm");
        QCOMPARE(ide.cursor(), QPoint(9, 1));
        ide.press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(ide.editor().displayName(), "main.m");
        QCOMPARE(ide.cursor(), QPoint(7, 1));
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.press(Qt::Key_F2);
        QCOMPARE(ide.cursor(), QPoint(0, 1));
    }

    void theOutlineFollowsTheTextAndLeadsIntoIt() {
        const Ide ide;
        QTreeWidget& outline = treeIn(ide, "outline");
        ide.type("const N=2; function f(a) end");
        QTRY_COMPARE(outline.topLevelItemCount(), 2);
        QCOMPARE(outline.topLevelItem(0)->text(0), "N = 2");
        QCOMPARE(outline.currentItem()->text(0), "f(a)");
        ide.press(Qt::Key_Home);
        ide.press(Qt::Key_Return);
        clickItem(outline, outline.model()->index(1, 0));
        QCOMPARE(ide.cursor(), QPoint(20, 1));
    }

    void theOutlineListsMembersUnderTheirClass() {
        const Ide ide;
        QTreeWidget& outline = treeIn(ide, "outline");
        ide.type("class A function f() end end class B is A x: A function f(n) end end");
        QTRY_VERIFY(outline.topLevelItemCount() == 2 && outline.topLevelItem(1)->childCount() == 2);
        const QTreeWidgetItem& heir = *outline.topLevelItem(1);
        QCOMPARE(heir.text(0) + "|" + heir.child(0)->text(0) + "|" + heir.child(1)->text(0), "B is A|x: A|f(n)");
        clickItem(outline, outline.model()->index(1, 0, outline.model()->index(1, 0)));
        QCOMPARE(ide.cursor(), QPoint(56, 0));
        QTRY_COMPARE(outline.currentItem(), heir.child(1));
    }

    void theStatusBarSaysWhichLineNeedsWhichVersion() {
        const Ide ide;
        auto& button = ide.find<QToolButton>("version");
        QTRY_COMPARE(button.text(), "m 1.17");
        ide.editor().setText("print version\nclass A end\n");
        QTRY_COMPARE(button.text(), "m 3 for line 2");
        QVERIFY(button.toolTip().contains("for the class"));
        QTest::mouseClick(&button, Qt::LeftButton, {}, {5, 5});
        QCOMPARE(ide.cursor(), QPoint(6, 1));
    }

    void aChosenVersionBindsChecksAndRunsAndIsRemembered() {
        const QTemporaryDir data;
        {
            const Ide ide(data.path());
            const auto& button = ide.find<QToolButton>("version");
            button.menu()->actions().at(1)->trigger();
            ide.editor().setText("class A end");
            QTRY_COMPARE(button.text(), "m 3 for line 1, target m 1.17");
            QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 1);
            button.menu()->actions().at(2)->trigger();
            QTRY_COMPARE(treeIn(ide, "problems").topLevelItemCount(), 0);
        }
        const Ide ide(data.path());
        ide.run("print version; sleep(100000)");
        QTRY_COMPARE(ide.console().trimmed(), "3");
    }

    void f1OpensTheReferenceAtTheWord() {
        const Ide ide;
        ide.type("use ui as u; u.query");
        ide.press(Qt::Key_F1);
        const QWidget& reference = ide.find("reference");
        auto* text = reference.findChild<QTextBrowser*>();
        QVERIFY(reference.isVisible());
        QVERIFY(text->toPlainText().startsWith("ui\n"));
        const QTextCursor entry = text->document()->find("ui.query(");
        QVERIFY(!entry.isNull());
        QTRY_VERIFY(text->viewport()->rect().contains(text->cursorRect(entry).center()));
        QTest::keyClicks(reference.findChild<QLineEdit*>(), "costcomm SMS");
        QVERIFY(text->toPlainText().contains("sms.send(recipients, message, bits=7)"));
        QVERIFY(!text->toPlainText().contains("sms.get"));
    }
};

MSHELL_TEST(AssistanceTest)

#include "assistance_test.moc"
