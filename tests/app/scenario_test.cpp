#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>
#include <QXmlStreamReader>

using namespace mshell::testing;

/// How runs begin and end under a scenario, under `mshell test`, and on a terminal.
class ScenarioTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRunRepeatsExactly() {
        const QByteArray script = "use math, time, io, files for i=1 to 300000 do x=[i] end; f=io.create('e:/f');"
                                  "print math.random(), str(time.get(), 0, 6), f, files.time('e:/f'), files.time('e:')";
        const QString first = Workspace().run(script, "use sim sim.start()").out;
        QVERIFY(first.contains(" 63279080895.030000 "));
        QCOMPARE(Workspace().run(script, "use sim sim.start()").out, first);
    }

    void aBusyScriptGetsASecondToReactAndAddsNothingToAWait() {
        QCOMPARE(Workspace()
                     .run("while true do end", "use sim, time t=time.get(); sim.start(); print time.get()-t;"
                                               "sim.wait(500); print time.get()-t")
                     .out,
                 "1\n1.5\n");
    }

    void anImportThatSkipsRowsLeavesStandardErrorEmpty() {
        const Workspace workspace;
        workspace.write("cells.csv", "mcc,mnc,lac,cid,lat,lon,range\n1,1,1,1,1,1,1\n1,1,1,2,north,1,1\n");
        const Result result = workspace.run("", "use sim print sim.import('cells.csv')");
        QCOMPARE(result.out + result.err, "1\n");
    }

    void aScriptsExceptionFailsTheRunButTheScenarioGoesOn() {
        const Result result =
            Workspace().run("throw 'oops'", "use sim sim.start(); print sim.dialog()['kind'], sim.running()");
        QCOMPARE(result.out, "error []\n");
        QCOMPARE(result.status, 1);
    }

    void theStandardMenuClosesAScriptAndTheListStartsItAgain() {
        const Result result = Workspace().run(
            "print 'started'; sleep(1e9)", "use sim sim.start(); sim.menu('Close');"
                                           "print sim.running(), sim.console()=''; sim.key('go'); print sim.running()");
        QCOMPARE(result.out, "started\n[] true\nstarted\n[main]\n");
        QCOMPARE(result.status, 0);
    }

    void whatNoPersonCouldDoFailsPastAnyTry_data() {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* action, const char* message) { QTest::newRow(action) << action << message; };
        row("sim.expect(['k':'a'], [0.1+0.2])", R"(expected [0.30000000000000004], but got ["k": "a"])");
        row("sim.menu('Halt')", "\"Go\"");
        row("sim.key('middle')", "leftsoft");
        row("sim.tap(1, 1)", "no pen");
        row("sim.cancel()", "dialog");
        row("sim.start('absent')", "\"main\"");
    }

    void whatNoPersonCouldDoFailsPastAnyTry() {
        QFETCH(QString, action);
        QFETCH(QString, message);
        const Result result =
            Workspace().run("use ui ui.menu('M', ['Go']); ui.cmd()",
                            "use sim sim.start();\ntry " + action.toUtf8() + " catch e by end; print 'never'");
        QCOMPARE(result.out, "");
        QCOMPARE(result.status, 1);
        QVERIFY2(result.err.startsWith("scenario.m:2:") && result.err.contains(message), qPrintable(result.err));
    }

    void eachTestHasItsOwnPhoneAndFolder() {
        const Workspace workspace;
        workspace.write("deep/a_test.m",
                        "use sim, files, contacts contacts.add(['name':'N'])\n"
                        "function check() sim.expect([files.delete('data'), len(contacts.find())], [1, 1]) end\n"
                        "function test_one() check() end function test_two() check() end");
        workspace.write("deep/data", "kept");
        workspace.write("b_test.m", "print 'whole file'");
        const Result result = workspace.mshell("test");
        QCOMPARE(result.out, "whole file\nPASS b_test.m: b_test\nPASS deep/a_test.m: test_one\n"
                             "PASS deep/a_test.m: test_two\n3 passed, 0 failed\n");
        QCOMPARE(result.status, 0);
        QCOMPARE(workspace.read("deep/data"), "kept");
    }

    void havingNoTestsIsNoSuccess() { QCOMPARE(Workspace().mshell("test").status, 2); }

    void junitIsWellFormedWhateverTestsSay() {
        const Workspace workspace;
        workspace.write("a_test.m", "use sms function test_good() end function test_stuck() sms.receive() end\n"
                                    "function test_bad() print '<&'+char([1, 0xd800]); throw ']]>'+char(0) end");
        workspace.write("b_test.m", "x=;");
        const Result result = workspace.mshell("test . --junit out.xml");
        QVERIFY(result.out.endsWith("1 passed, 3 failed\n"));
        QCOMPARE(result.status, 2);

        QXmlStreamReader xml(workspace.read("out.xml"));
        QStringList elements;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                elements << xml.name().toString() + xml.attributes().value("failures").toString();
            }
        }
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QCOMPARE(elements.join(' '), "testsuites2 testsuite2 testcase testcase failure testcase failure system-out "
                                     "testsuite0 testcase error");
    }

    void dialogsAreAskedOnTheTerminal() {
        const Workspace workspace;
        workspace.write("main.m",
                        "use ui ui.msg('Hi'); print ui.confirm('Sure?'), ui.query('Q', 't', 'kept'), ui.query('Q'),"
                        "ui.list(['a', 'b']), ui.list(['a', 'b', 'c'], true),"
                        "ui.form(['Size':1, 'caption', 'Ice':false, 'Cup':['S', 'L']])");
        const Result result = workspace.mshell("run main.m", "\nmaybe\nn\r\n\n/cancel\n7\nb\n0 2\nbig\n2,5\ny\nL");
        QCOMPARE(result.out, "false kept null [1] [0,2] [2.5,true,L]\n");
        QVERIFY(result.err.contains("caption\nIce (y/n) [n]: "));
        QCOMPARE(result.status, 0);
    }

    void inputThatIsOnItsWayTakesNoVirtualTime() {
        const Workspace workspace;
        workspace.write("main.m", "use io io.timeout(5000); print io.readln(io.stdin), date();"
                                  "try io.readln(io.stdin) catch e by print date() end");
        QCOMPARE(workspace.mshell("run main.m --clock virtual", "caf\xe9\n").out,
                 "café 2005-03-14 18:28:15\n2005-03-14 18:28:20\n");
    }
};

MSHELL_TEST(ScenarioTest)

#include "scenario_test.moc"
