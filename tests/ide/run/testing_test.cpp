#include "app/ide/testing/tests_dock.h"
#include "emulator/skin/phone_widget.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QLabel>
#include <QTest>
#include <QToolBar>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

namespace {

void clickTool(const QToolBar& bar, const QString& text) {
    for (QAction* action : bar.actions()) {
        if (action->iconText() == text) {
            QTest::mouseClick(bar.widgetForAction(action), Qt::LeftButton);
            return;
        }
    }
    QFAIL("there is no such button");
}

} // namespace

class TestingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theProjectsTestsRunAndAFailureLeadsToItsLine() {
        const Workspace workspace;
        workspace.write(
            "a_test.m",
            "use sim\nfunction test_good() end\nfunction test_bad()\n  print 'hi';\n  sim.expect(1, 2)\nend");
        workspace.write("sub/b_test.m", "print 1");
        const Ide ide;
        ide.open(workspace.path("."));
        const auto& dock = ide.find<TestsDock>();
        const auto& summary = ide.find<QLabel>("testSummary");
        auto& tree = *dock.findChild<QTreeWidget*>();
        QTRY_COMPARE(tree.topLevelItemCount(), 2);
        ide.press(Qt::Key_T, Qt::ControlModifier);
        QTRY_COMPARE(summary.text(), "2 passed, 1 failed");
        QCOMPARE(tree.currentItem()->text(0), "test_bad");
        QTRY_VERIFY(
            dock.findChild<LogView*>()->toPlainText().startsWith("hi\na_test.m:5:3: error: expected 2, but got 1"));
        doubleClickItem(tree, tree.currentIndex());
        QCOMPARE(ide.editor().displayName(), "a_test.m");
        QCOMPARE(ide.cursor(), QPoint(2, 4));

        ide.type("//");
        clickTool(*dock.findChild<QToolBar*>(), "Run Failed");
        QTRY_COMPARE(summary.text(), "1 passed, 0 failed");
    }

    void runOnATestFileRunsItsTestsAndStopEndsThem() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a_test.m", "function test_a() end function test_b() while true do end end"));
        ide.press(Qt::Key_F5);
        const auto& summary = ide.find<QLabel>("testSummary");
        QTRY_COMPARE(summary.text(), "1 passed, 0 failed, 1 to go");
        clickTool(*ide.find<TestsDock>().findChild<QToolBar*>(), "Stop");
        QTRY_COMPARE(summary.text(), "1 passed, 0 failed, 1 not run");
    }

    void aRecordingBecomesATestThatPassesOnTheCommandLine() {
        const Workspace workspace;
        const Ide ide;
        workspace.write("greet_test.m", "// taken");
        ide.open(
            workspace.write("greet.m", "use ui, sms sms.send(sms.get(sms.receive())['sender'], ui.query('Reply'))"));
        clickTool(ide.window.toolBar(), "Record");
        QTRY_VERIFY(ide.controller().isRunning() && ide.phone().scheduler().scripts().front()->wait());
        ide.phone().post(event::Sms{"+447700900001", "Hello"});
        QTRY_VERIFY(ide.phone().screen().front()->dialog() != nullptr);
        QTest::keyClicks(&ide.find<PhoneWidget>(), "Hi");
        QTest::keyClick(&ide.find<PhoneWidget>(), Qt::Key_Return);
        QTRY_VERIFY(!ide.controller().isRunning());
        clickTool(ide.window.toolBar(), "Finish Recording");
        QTRY_COMPARE_WITH_TIMEOUT(ide.editor().displayName(), "greet_2_test.m", 60'000);
        QVERIFY(ide.editor().text().contains(R"(sim.expect(sim.sent()[0]["text"], "Hi"))"));
        QCOMPARE(workspace.read("greet_test.m"), "// taken");
        QVERIFY(workspace.mshell("test greet_2_test.m").out.endsWith("1 passed, 0 failed\n"));
        QCOMPARE(workspace.mshell("check greet_2_test.m").err, "");
        QCOMPARE(workspace.mshell("fmt --check greet_2_test.m").status, 0);
    }
};

MSHELL_TEST(TestingTest)

#include "testing_test.moc"
