#include "app/ide/debugger/breakpoint_dialog.h"
#include "app/ide/debugger/canvas_dock.h"
#include "app/ide/testing/tests_dock.h"
#include "emulator/phone/phone_error.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>
#include <QToolButton>
#include <QToolTip>
#include <QTreeWidget>

namespace mshell::testing {
namespace {

/// The window with a script of its own folder open.
struct DebuggingIde : Ide {
    DebuggingIde(const QString& path, const QString& dataFolder = {}) : Ide(dataFolder) { open(path); }

    QPoint pointAt(int line, int column = 1) const {
        editor().ensureLineVisible(line - 1);
        const std::uint32_t offset = editor().offsetOf({line, column});
        return editor().rectOf({offset, offset + 1}).center();
    }
    void clickMargin(int line) const {
        QTest::mouseClick(editor().viewport(), Qt::LeftButton, {}, {editor().marginWidth(0) + 5, pointAt(line).y()});
    }
    /// The lines, from 1, that have one of the markers in the mask.
    QList<int> linesWith(unsigned mask) const {
        QList<int> lines;
        for (int line = editor().markerFindNext(0, mask); line >= 0; line = editor().markerFindNext(line + 1, mask)) {
            lines << line + 1;
        }
        return lines;
    }
    QList<int> breakpointLines() const { return linesWith(0x1f); }
    int arrowLine() const { return linesWith(0x60).value(0); }
    QString hoverAt(QPoint point) const {
        QHelpEvent help(QEvent::ToolTip, point, editor().viewport()->mapToGlobal(point));
        QApplication::sendEvent(editor().viewport(), &help);
        QTextDocument text;
        text.setHtml(QToolTip::text());
        return text.toPlainText();
    }

    QTreeWidget& tree(const QString& dock) const { return *find<QDockWidget>(dock).findChild<QTreeWidget*>(); }
    QModelIndex variable(const QString& name, int column = 1) const {
        QTreeWidget& variables = tree("variables");
        return variables.indexFromItem(
            variables.findItems(name, Qt::MatchRecursive | Qt::MatchCaseSensitive | Qt::MatchFixedString).value(0),
            column);
    }
    QString valueOf(const QString& name) const { return variable(name).data().toString(); }
    static void enter(QLineEdit* line, const QString& text) {
        QVERIFY(line != nullptr);
        line->selectAll();
        QTest::keyClicks(line, text);
        QTest::keyClick(line, Qt::Key_Return);
    }
    void editValue(const QString& name, const QString& text) const {
        doubleClickItem(tree("variables"), variable(name));
        enter(qobject_cast<QLineEdit*>(tree("variables").indexWidget(variable(name))), text);
    }
    QString transcript() const { return find<QDockWidget>("debugConsole").findChild<QPlainTextEdit*>()->toPlainText(); }
};

constexpr const char* squares = R"(function square(n)
  result=n*n;
  return result
end
total=0;
for i=1 to 3 do
  total+=square(i)
end;
print total
)";

} // namespace

class DebuggerWindowTest : public QObject {
    Q_OBJECT

private:
    QString script(const QByteArray& text, const QString& name = "main.m") const {
        saveFile(folder_.filePath(name), text);
        return folder_.filePath(name);
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void theSmsExampleIsDebuggedFromTheMarginToAnEditedVariable() {
        const QByteArray example = QByteArray::fromStdString(ScriptLoader::read(":/examples/where.m").bytes);
        const auto line = static_cast<int>(example.left(example.indexOf("if name=null")).count('\n')) + 1;
        const DebuggingIde ide(script(example, "where.m"));
        ide.clickMargin(line);
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(ide.console().contains("Waiting"));
        QVERIFY(!ide.find<QDockWidget>("variables").isVisible());

        ide.phone().post(event::Sms{"+15550100", "Where are you?"});
        QTRY_COMPARE(ide.arrowLine(), line);
        QVERIFY(!ide.tree("variables").visibleRegion().isEmpty());
        QCOMPARE(ide.valueOf("name"), "null");
        ide.editValue("name", "'Ada'+");
        QTRY_VERIFY(ide.find<QLabel>("variablesTrouble").text().startsWith("name was not changed: expected"));
        ide.editValue("name", "'Ada'");
        QTRY_COMPARE(ide.valueOf("name"), "\"Ada\"");

        ide.press(Qt::Key_F10);
        QTRY_COMPARE(ide.arrowLine(), line + 3);
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(ide.console().contains("Told Ada"));
        const MessageStore& messages = ide.phone().stores().messages;
        QVERIFY(messages.get(messages.ids(Folder::Sent).back()).text.startsWith("Hi Ada"));
        QTRY_COMPARE(ide.arrowLine(), 0);
    }

    void theListOfBreakpointsSwitchesThemOffAndRemovesThem() {
        const DebuggingIde ide(script(squares));
        ide.clickMargin(7);
        ide.clickMargin(2);
        ide.reveal("breakpoints");
        QTreeWidget& list = ide.tree("breakpoints");
        doubleClickItem(list, list.model()->index(0, 0));
        QCOMPARE(ide.cursor().y(), 1);
        QTest::keyClick(&list, Qt::Key_Space);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 7);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(list.topLevelItem(1)->text(1), "2");
        QCOMPARE(list.topLevelItem(0)->text(1), "0");

        ide.reveal("breakpoints");
        clickItem(list, list.model()->index(1, 0));
        QTest::keyClick(&list, Qt::Key_Delete);
        QCOMPARE(ide.breakpointLines(), QList{2});
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "14\n");
    }

    void theKeysStepAndTheViewsFollow() {
        const DebuggingIde ide(script(squares));
        for (const auto& [key, line] :
             {std::pair{Qt::Key_F10, 5}, {Qt::Key_F10, 6}, {Qt::Key_F11, 7}, {Qt::Key_F11, 2}}) {
            ide.press(key);
            QTRY_COMPARE(ide.arrowLine(), line);
        }
        DebuggingIde::enter(&ide.find<QLineEdit>("newWatch"), "n+1");
        ide.press(Qt::Key_F10);
        QTRY_COMPARE(ide.arrowLine(), 3);
        QCOMPARE(ide.valueOf("n+1"), "2");
        QVERIFY(ide.variable("result").data(Qt::FontRole).value<QFont>().bold());
        QVERIFY(!ide.variable("n").data(Qt::FontRole).value<QFont>().bold());
        QCOMPARE(ide.hoverAt(ide.pointAt(3, 12)), "result = 1");

        QTreeWidget& stack = ide.tree("callStack");
        QCOMPARE(stack.topLevelItem(0)->text(1), "main.m:3");
        clickItem(stack, stack.model()->index(1, 0));
        QCOMPARE(ide.arrowLine(), 7);
        DebuggingIde::enter(ide.reveal("debugConsole").findChild<QLineEdit*>(), "i=2; print '<b>'; square(i)");
        QCOMPARE(ide.transcript(), "> i=2; print '<b>'; square(i)\n<b>\n4");
        QCOMPARE(ide.valueOf("i"), "2");

        ide.press(Qt::Key_F11, Qt::ShiftModifier);
        QTRY_COMPARE(ide.valueOf("value"), "1");
        ide.editor().setCursorPosition(8, 0);
        ide.press(Qt::Key_F10, Qt::ControlModifier);
        QTRY_COMPARE(ide.arrowLine(), 9);
        QCOMPARE(ide.valueOf("total"), "10");
        ide.press(Qt::Key_F5, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_COMPARE(ide.console(), "14\n");
    }

    void aListingIsSteppedThroughItsSubroutinesAndItsVariablesAreChanged() {
        const DebuggingIde ide(script("10 N$=\"sum \"\n20 FOR I%=1 TO 2\n30 GOSUB 100\n40 NEXT I%\n"
                                      "50 PRINT N$+STR$(S): END\n\n100 S=S+I%\n110 RETURN\n",
                                      "main.lis"));
        ide.clickMargin(3);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 3);
        ide.press(Qt::Key_F11);
        QTRY_COMPARE(ide.arrowLine(), 7);
        QCOMPARE(ide.tree("callStack").topLevelItemCount(), 2);
        ide.press(Qt::Key_F10);
        QTRY_COMPARE(ide.arrowLine(), 8);
        QCOMPARE(ide.valueOf("S"), "1.0");
        QCOMPARE(ide.valueOf("N$"), "\"sum \"");
        QCOMPARE(ide.hoverAt(ide.pointAt(7, 9)), "I% = 1");
        DebuggingIde::enter(&ide.find<QLineEdit>("newWatch"), "len(n$)");
        QTRY_COMPARE(ide.valueOf("len(n$)"), "4");
        ide.editValue("S", "10/4.0");
        QTRY_COMPARE(ide.valueOf("S"), "2.5");

        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.valueOf("I%"), "2");
        ide.press(Qt::Key_F10);
        QTRY_COMPARE(ide.arrowLine(), 4);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "sum 4.5\n");
    }

    void aTightLoopIsPausedAndStopped() {
        const DebuggingIde ide(
            script("use array, graph\nlong=array.create(25000, 7); graph.size(8, 9);\nwhile true do end"));
        ide.press(Qt::Key_F5);
        QTRY_VERIFY(ide.phone().screen().front()->existingCanvas() != nullptr);
        ide.press(Qt::Key_F6);
        QCOMPARE(ide.arrowLine(), 3);
        QCOMPARE(ide.find<CanvasDock>().image().size(), QSize(8, 9));
        QTreeWidget& variables = ide.tree("variables");
        for (const char* name : {"long", "[20000…24999]", "[24900…24999]"}) {
            variables.setCurrentIndex(ide.variable(name, 0));
            QTest::keyClick(&variables, Qt::Key_Right);
        }
        QCOMPARE(ide.valueOf("[24999]"), "7");
        QVERIFY(!ide.variable("[24899]").isValid());
        ide.press(Qt::Key_F5);
        ide.press(Qt::Key_F6);
        QCOMPARE(ide.valueOf("[24999]"), "7");
        ide.press(Qt::Key_F5, Qt::ShiftModifier);
        QVERIFY(!ide.controller().isRunning());
        QTRY_COMPARE(variables.topLevelItemCount(), 0);
    }

    void breakpointsFollowEditsAndComeBack() {
        const QTemporaryDir data;
        const QString path = script(squares);
        {
            const DebuggingIde ide(path, data.path());
            ide.editor().setCursorPosition(6, 0);
            ide.press(Qt::Key_F9, Qt::ShiftModifier);
            QLineEdit* condition = ide.find<BreakpointDialog>().findChild<QLineEdit*>();
            DebuggingIde::enter(condition, "i=3");
            ide.editor().setCursorPosition(0, 0);
            ide.press(Qt::Key_Return);
            QCOMPARE(ide.breakpointLines(), QList{8});
            QVERIFY(ide.tabs().saveAll());
            // This is never saved.
            ide.press(Qt::Key_Return);
            QCOMPARE(ide.breakpointLines(), QList{9});
        }
        const DebuggingIde ide(path, data.path());
        QCOMPARE(ide.breakpointLines(), QList{8});
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 8);
        QCOMPARE(ide.valueOf("total"), "5");
    }

    void breakpointsMoveToCodeOrSayWhyNot() {
        script("// helps\nfunction help()\n  return 1\nend", "helper.mm");
        const DebuggingIde ide(script("use helper\n\nx=helper.help();\nprint x\n// the end\n"));
        ide.clickMargin(2);
        ide.clickMargin(5);
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 3);
        QCOMPARE(ide.breakpointLines(), (QList{3, 5}));
        QCOMPARE(ide.hoverAt({ide.editor().marginWidth(0) + 5, ide.pointAt(5).y()}),
                 "There is no code on this line or after it.");
        ide.clickMargin(3);
        QCOMPARE(ide.breakpointLines(), QList{5});
        ide.press(Qt::Key_F11);
        QTRY_COMPARE(ide.editor().displayName(), "helper.mm");
        QCOMPARE(ide.arrowLine(), 3);
    }

    void aTestIsDebuggedOnItsOwnPhone() {
        script("use sms\nid=sms.receive();\nprint sms.get(id)['text']", "echo.m");
        const DebuggingIde ide(folder_.filePath("echo.m"));
        ide.clickMargin(3);
        ide.open(script("use sim\nfunction testEcho()\n  sim.start('echo'); sim.sms('+1', 'hi'); want='ho';\n"
                        "  sim.expect(sim.running(), want)\nend",
                        "echo_test.m"));
        QDockWidget& tests = ide.reveal("tests");
        clickItem(ide.tree("tests"), ide.tree("tests").model()->index(0, 0));
        const QList<QToolButton*> buttons = tests.findChildren<QToolButton*>();
        QTest::mouseClick(*std::ranges::find(buttons, "Debug", &QToolButton::text), Qt::LeftButton);
        QTRY_COMPARE(ide.editor().displayName(), "echo.m");
        QCOMPARE(ide.arrowLine(), 3);
        QVERIFY(!ide.controller().isRunning());

        auto& scripts = *ide.find<QDockWidget>("callStack").findChild<QComboBox*>();
        QTest::keyClick(&scripts, Qt::Key_Up);
        QCOMPARE(ide.editor().displayName(), "echo_test.m");
        QCOMPARE(ide.valueOf("want"), "null");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 4);
        QCOMPARE(ide.valueOf("want"), "\"ho\"");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.find<QLabel>("testSummary").text(), "0 passed, 1 failed");

        ide.open(folder_.filePath("echo.m"));
        QTRY_VERIFY(!ide.find<TestsDock>().isBusy());
        ide.press(Qt::Key_F10);
        QTRY_COMPARE(ide.arrowLine(), 2);
        QVERIFY(ide.controller().isRunning());
    }

    void afterAnExceptionIsMendedF5StartsAnew() {
        const DebuggingIde ide(script("x=0;\nprint 7%x"));
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.arrowLine(), 2);
        QVERIFY(ide.status().contains("ErrDivideByZero"));
        ide.editor().setSelection(0, 2, 0, 3);
        ide.type("4");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "3\n");
    }
};

MSHELL_TEST(DebuggerWindowTest)

} // namespace mshell::testing

#include "debugger_window_test.moc"
