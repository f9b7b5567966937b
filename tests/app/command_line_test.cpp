#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QTest>

using namespace mshell::testing;

class CommandLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGoodRunPrintsUtf8AndNothingElse() {
        const Result result = Workspace().run("print 'größe', char(0xd83d)+char(0xde00), 'a\\r\\nb\\rc'");
        QCOMPARE(result.out, "größe 😀 a\nb\nc\n");
        QCOMPARE(result.err, "");
        QCOMPARE(result.status, 0);
    }

    void eachKindOfTroubleHasItsStatusAndMessage_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* arguments, int status, const char* message) {
            QTest::newRow(arguments) << arguments << status << message;
        };
        row("run throws.m", 1, "throws.m:1:1: error: oops");
        row("run faulty.m", 2, "faulty.m:1:3: error: expected a value");
        row("run none.m", 2, "cannot read none.m: No such file");
        row("run .", 2, "it is a folder");
        row("run /dev/zero", 2, "at most 16 MiB");
        row("run loops.m --timeout 0.1", 3,
            "loops.m:1:7: error: the time-out of 0.1 s passed with loops still running");
        row("run loops.m --timeout soon", 2, "not `soon`");
        row("run loops.m --clock fast", 2, "not `fast`");
        row("run loops.m --model brick", 2, "brick");
        row("run loops.m --docs nowhere", 2, "there is no folder nowhere");
        row("run loops.m --fast", 2, "Usage: mshell run");
        row("run", 2, "an argument is missing");
        row("walk", 2, "there is no command `walk`");
        row("walk.m", 2, "use `mshell run walk.m`");
        row("check faulty.m none.m loops.m", 2, "faulty.m:1:3");
        row("check none.m faulty.m", 2, "faulty.m:1:3");
    }

    void eachKindOfTroubleHasItsStatusAndMessage() {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const Workspace workspace;
        workspace.write("throws.m", "throw 'oops'");
        workspace.write("faulty.m", "x=;");
        workspace.write("loops.m", "while true do end");
        const Result result = workspace.mshell(arguments);
        QTEST(result.status, "status");
        QVERIFY2(result.err.contains(message), qPrintable(result.err));
        QCOMPARE(result.out, "");
    }

    void theTimeOutAlsoEndsASingleEndlessCall() {
        const Result result = Workspace().run("use array x=array.create(1e6, 0); y=array.copy(x); y[999999]=1;"
                                              "array.index(array.create(1e6, x), y)",
                                              {}, "--timeout 0.1");
        QCOMPARE(result.status, 3);
        QVERIFY(result.err.contains("time-out"));
    }

    void helpAndVersionGoToStandardOutput() {
        const Workspace workspace;
        QVERIFY(workspace.mshell("--help").out.contains("check"));
        QCOMPARE(workspace.mshell("help run").out, workspace.mshell("run --help").out);
        QVERIFY(workspace.mshell("run --help").out.contains("--timeout <SECONDS>"));
        QVERIFY(workspace.mshell("--version").out.contains("(m 1.17 and 3)"));
    }

    void checkRunsNothingAndKnowsModules() {
        const Workspace workspace;
        workspace.write("lib.mm", "version=1.2; n=0; function f() return lib.n end print 'never'");
        const Result result = workspace.mshell("check lib.mm");
        QCOMPARE(result.out + result.err, "");
        QCOMPARE(result.status, 0);
    }

    void checkSaysWhichLineNeedsALaterVersion() {
        const Workspace workspace;
        workspace.write("lib.mm", "\nclass Dot end");
        workspace.write("main.m", "use lib\nprint version");
        QVERIFY(workspace.mshell("check main.m").err.contains("main.m needs m 3, for the class `Dot` at lib.mm:2."));
        QCOMPARE(workspace.mshell("run main.m").out, "3\n");
    }

    void aTargetBindsEveryCommandButNoScenario() {
        const Workspace workspace;
        workspace.write("main.m", "print version; class Dot end");
        for (const QString command : {"run main.m", "check main.m", "export main.m --to card"}) {
            const Result result = workspace.mshell(command + " --target 1.17");
            QVERIFY2(result.err.contains("main.m:1:22: error: the class `Dot` needs m 3"), qPrintable(result.err));
            QCOMPARE(result.status, 2);
            QCOMPARE(workspace.mshell(command + " --target 3").status, 0);
            QVERIFY(workspace.mshell(command + " --target 2").err.contains("--target is 1.17 or 3, not `2`"));
        }
        workspace.write("old.m", "print version; sleep(1000)");
        workspace.write("a_test.m",
                        "use sim; class Dot end; sim.start('old'); sim.expect(num(trim(sim.console())), 1.17)");
        QCOMPARE(workspace.mshell("test a_test.m").status, 0);
        QCOMPARE(workspace.mshell("test a_test.m --target 1.17").status, 0);
        QCOMPARE(workspace.mshell("test a_test.m --target 3").status, 1);
        QCOMPARE(workspace.mshell("check a_test.m --target 1.17").status, 0);
    }

    void aTestRunsAtTheSpeedThatIsAskedFor() {
        const Workspace workspace;
        workspace.write("busy.m", "for i=1 to 2000000 do end");
        workspace.write("a_test.m", "use sim; sim.start('busy'); sim.expect(sim.running(), ['busy'])");
        QCOMPARE(workspace.mshell("test a_test.m").status, 1);
        QCOMPARE(workspace.mshell("test a_test.m --speed phone").status, 0);
    }

    void anOlderTargetDoesWithoutAnOptionalModule() {
        const Workspace workspace;
        workspace.write("lib.mm", "version=2; class Dot end");
        workspace.write("main.m", "use try lib; print lib.version, version");
        QCOMPARE(workspace.mshell("run main.m").out, "2 3\n");
        QCOMPARE(workspace.mshell("run main.m --target 1.17").out, "null 1.17\n");
    }

    void onlyCheckWarnsAndThatIsNoFailure() {
        const Workspace workspace;
        QCOMPARE(workspace.run("x=1").err, "");
        const Result result = workspace.mshell("check main.m");
        QVERIFY(result.err.startsWith("main.m:1:1: warning: "));
        QCOMPARE(result.status, 0);
    }

    void fmtChangesOnlyWhatItMayAndCan() {
        const Workspace workspace;
        workspace.write("a.m", " x=1");
        workspace.write("faulty.m", " x=");
        QCOMPARE(workspace.mshell("fmt --check a.m").status, 1);
        QCOMPARE(workspace.read("a.m"), " x=1");
        QCOMPARE(workspace.mshell("fmt faulty.m none.m a.m").status, 2);
        QCOMPARE(workspace.read("faulty.m") + "|" + workspace.read("a.m"), " x=|x=1");
        QCOMPARE(workspace.mshell("fmt --check a.m").status, 0);
    }

    void modulesAreFoundInOrderAndInAnyCase() {
        const Workspace workspace;
        workspace.write("src/main.m", "use a, b, c, math");
        workspace.write("src/A.M", "print 'beside'");
        workspace.write("docs/a.mm", "print 'hidden by the one beside'");
        workspace.write("docs/b.m", "print 'hidden by the .mm'");
        workspace.write("docs/B.mm", "print 'documents'");
        workspace.write("docs/math.mm", "print 'hidden by the built-in'");
        workspace.write("../phone/C/system/apps/mShell/c.mm", "print 'application'");
        QCOMPARE(workspace.mshell("run src/main.m --docs docs --phone ../phone").out,
                 "beside\ndocuments\napplication\n");
    }

    void theVirtualClockSkipsSleepsAndCountsWork() {
        QCOMPARE(Workspace().run("sleep(86400000); print date(); for i=1 to 2e7 do end; print date()").out,
                 "2005-03-15 18:28:15\n2005-03-15 18:28:17\n");
    }

    void theRealClockLetsSleepsPass() {
        const Workspace workspace;
        workspace.write("main.m", "before=date(); sleep(1001); print date()#before");
        QCOMPARE(workspace.mshell("run main.m").out, "true\n");
    }

    void theCurrentDirectoryStartsAmongTheDocuments() {
        const Workspace workspace;
        workspace.write("Sub/file", "");
        QCOMPARE(workspace.run("print cd('sub'), cd('..\\\\..'), cd('/../system'), cd('E:'), cd()").out,
                 "c:\\documents\\mShell\\ c:\\documents\\mShell\\Sub\\ c:\\documents\\ c:\\system\\ e:\\\n");
    }

    void aScreenshotShowsTheConsole() {
        const Workspace workspace;
        workspace.run("", {}, "--screenshot empty.png");
        workspace.run("print 'text'", {}, "--screenshot text.png");
        QCOMPARE(QImage(workspace.path("text.png")).size(), QSize(240, 320));
        QVERIFY(QImage(workspace.path("text.png")) != QImage(workspace.path("empty.png")));
    }

    void aTerminatedRunRemovesItsTemporaryPhone() {
        const Workspace workspace;
        workspace.write("main.m", "cd('e:'); print 'ready'; while true do end");
        QProcess process;
        workspace.start(process, "run main.m");
        QVERIFY(process.waitForReadyRead());
        QVERIFY(!QDir(workspace.path("../temp")).entryList({"mshell*"}).isEmpty());
        process.terminate();
        QVERIFY(process.waitForFinished());
        QCOMPARE(QDir(workspace.path("../temp")).entryList({"mshell*"}), QStringList());
    }
};

MSHELL_TEST(CommandLineTest)

#include "command_line_test.moc"
