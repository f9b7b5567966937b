#include "app/ide/run/log_view.h"
#include "app/ide/shell/shell_input.h"
#include "emulator/skin/phone_widget.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QCompleter>
#include <QTest>
#include <QToolButton>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The IDE with the keyboard in its Shell dock.
struct ShellIde : Ide {
    explicit ShellIde(const QString& dataFolder = {}) : Ide(dataFolder) { choose("View", "Shell"); }

    ShellInput& input() const { return find<ShellInput>(); }
    QString shown() const { return find<LogView>("shellLog").toPlainText(); }
    bool isAtPrompt() const { return Shell::on(phone()) != nullptr && Shell::on(phone())->isPrompting(); }
    void enter(const QString& line) const {
        QTest::keyClicks(&input(), line);
        QTest::keyClick(&input(), Qt::Key_Return);
    }
};

} // namespace

class ShellDockTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void linesAndResultsShowInTheDockAndOnThePhone() {
        const ShellIde ide;
        QVERIFY(ide.input().hasFocus());
        ide.enter("x=6");
        ide.enter("x*7");
        ide.enter("y");
        QTRY_VERIFY(ide.shown().startsWith("m>x=6\nm>x*7\n42\nm>y\n<shell>:1:1: error: `y` is never assigned"));
        QVERIFY(ide.console().startsWith("m>x=6\nm>x*7\n42\n"));
        QVERIFY(ide.input().hasFocus());
    }

    void anotherLanguageStartsItsShellAndIsRemembered() {
        const QTemporaryDir data;
        {
            const ShellIde first(data.path());
            first.enter("6*7");
            QTRY_VERIFY(first.shown().contains("42"));
            QTest::keyClick(&first.find<QComboBox>("shellLanguage"), Qt::Key_Down);
            first.enter("print 7/2");
            QTRY_VERIFY(first.shown().endsWith("basic>print 7/2\n3\n"));
        }
        const ShellIde ide(data.path());
        ide.enter("10 PRINT 1");
        ide.enter("EDIT 10");
        QTRY_COMPARE(ide.input().text(), "10 PRINT 1");
        ide.enter("+1");
        ide.enter("RUN");
        QTRY_VERIFY(ide.shown().endsWith("basic>RUN\n2\n"));
    }

    void pastedLinesRunInTurnAndTheUnfinishedOneStays() {
        const ShellIde ide;
        QApplication::clipboard()->setText("if true then\r\nprint io.readln(io.stdin) end\r\nanswer\r\n1+");
        QTest::keyClick(&ide.input(), Qt::Key_V, Qt::ControlModifier);
        QTRY_COMPARE(ide.shown(), "m>if true then\n  print io.readln(io.stdin) end\nanswer\nanswer\n");
        QCOMPARE(ide.input().text(), "1+");
    }

    void stopEndsTheStatementAndResetTheShell() {
        const ShellIde ide;
        ide.enter("n=41; print 'busy'; while true do end");
        ide.enter("n=0");
        QTRY_VERIFY(ide.shown().endsWith("busy\n"));
        QTest::mouseClick(&ide.find("shellStop"), Qt::LeftButton);
        ide.enter("n+1");
        QTRY_VERIFY(ide.shown().endsWith("\n42\n"));
        QTRY_VERIFY(!ide.find("shellStop").isEnabled());
        ide.enter("print 'asleep'; sleep(1e9)");
        QTRY_VERIFY(ide.shown().endsWith("\nasleep\n"));
        QTest::keyClick(&ide.input(), Qt::Key_C, Qt::ControlModifier);
        QVERIFY(ide.isAtPrompt());
        QTest::mouseClick(&ide.find("shellReset"), Qt::LeftButton);
        ide.enter("n");
        QTRY_VERIFY(ide.shown().contains("`n` is never assigned"));
    }

    void theHistoryKeepsTheDraftAndLastsToTheNextStart() {
        const QTemporaryDir data;
        {
            const ShellIde first(data.path());
            first.enter("1");
            first.enter("2");
        }
        const ShellIde ide(data.path());
        QTest::keyClicks(&ide.input(), "draft");
        for (const auto& [key, text] : {std::pair(Qt::Key_Up, "2"),
                                        {Qt::Key_Up, "1"},
                                        {Qt::Key_Up, "1"},
                                        {Qt::Key_Down, "2"},
                                        {Qt::Key_Down, "draft"}}) {
            QTest::keyClick(&ide.input(), key);
            QCOMPARE(ide.input().text(), text);
        }
    }

    void tabCompletesOrOffersAChoice() {
        const ShellIde ide;
        QTest::keyClicks(&ide.input(), "fil");
        QTRY_VERIFY(ide.isAtPrompt());
        QTest::keyClick(&ide.input(), Qt::Key_Tab);
        QTest::keyClicks(&ide.input(), "ro");
        QTest::keyClick(&ide.input(), Qt::Key_Tab);
        QAbstractItemView* popup = ide.input().findChild<QCompleter*>()->popup();
        QTRY_VERIFY(popup->isVisible());
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Return);
        QTRY_COMPARE(ide.input().text(), "files.roots");
        QCOMPARE(ide.shown(), "");
    }

    void theShellOutlivesRunAndFollowsTheFolderOfTheEditor() {
        const Workspace workspace;
        const ShellIde ide;
        ide.enter("kept=5");
        QTRY_VERIFY(ide.shown().contains("kept") && ide.isAtPrompt());
        QVERIFY(!ide.controller().isRunning());
        ide.open(workspace.write("only.m", "print 'ran'"));
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "ran\n");
        ide.reveal("shell");
        ide.enter("dir");
        ide.enter("kept");
        QTRY_VERIFY(ide.shown().endsWith("m>dir\nonly.m\nm>kept\n5\n"));
    }

    void theShellThatThePhoneOpensIsTheOneInTheDock() {
        const ShellIde ide;
        auto& phone = ide.find<PhoneWidget>();
        QTest::keyClick(&phone, Qt::Key_Up);
        QTest::keyClick(&phone, Qt::Key_Return);
        QTRY_VERIFY(ide.isAtPrompt());
        QTest::keyClicks(&phone, "upper ok");
        QTest::keyClick(&phone, Qt::Key_Return);
        QTRY_COMPARE(ide.shown(), "m>upper ok\nOK\n");
    }
};

MSHELL_TEST(ShellDockTest)
#include "shell_dock_test.moc"
