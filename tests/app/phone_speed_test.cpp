#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell::testing;

namespace {

/// On the phone's clock.
double secondsFor(const QByteArray& work, const QString& options = "--speed phone") {
    const Result result =
        Workspace().run("use time, array t=time.get(); " + work + "; print time.get()-t", {}, options);
    return result.status == 0 ? result.out.toDouble() : qQNaN();
}

} // namespace

class PhoneSpeedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachInstructionTakesItsTime() {
        // An empty pass is one instruction, and each addition is another.
        QCOMPARE(qRound(secondsFor("for i=1 to 200000 do end") * 100), 30);
        QCOMPARE(qRound(secondsFor("x=0; for i=1 to 200000 do x+=i; x+=i end") * 100), 90);
        QCOMPARE(qRound(secondsFor("for i=1 to 200000 do end", "--speed full") * 100), 2);
    }

    void heavyFunctionsTakeTimeByTheirWork() {
        const double small = secondsFor("a=array.create(200000, 0); array.fill(a, 1)");
        const double large = secondsFor("a=array.create(2000000, 0); array.fill(a, 1)");
        QVERIFY(small > 0);
        QCOMPARE(qRound(large / small), 10);
    }

    void waitingTakesNoLonger() { QCOMPARE(qRound(secondsFor("for i=1 to 100 do sleep(100) end") * 100), 1000); }

    void scriptsShareOneProcessor() {
        const Workspace workspace;
        workspace.write("rival.m", "while true do end");
        const Result result = workspace.run("use time, proc proc.run('rival'); t=time.get(); for i=1 to 200000 do end;"
                                            "print str(time.get()-t, 0, 1); proc.stop('rival')",
                                            {}, "--speed phone");
        QCOMPARE(result.out, "0.6\n");
    }

    void aScenarioIsNotSlowedAndKeepsItsTimes() {
        const Result result = Workspace().run("while true do end",
                                              "use sim, time t=time.get(); for i=1 to 200000 do end; sim.start();"
                                              "sim.wait(500); print str(time.get()-t, 0, 2)",
                                              "--speed phone");
        QCOMPARE(result.out, "1.52\n");
    }

    void theRealClockIsWaitedFor() {
        QVERIFY(secondsFor("for i=1 to 200000 do end", "--speed phone --clock real") >= 0.29);
    }

    void anUnknownSpeedIsRefused() {
        const Result result = Workspace().run("", {}, "--speed slow");
        QCOMPARE(result.status, 2);
        QVERIFY(result.err.contains("--speed is `full` or `phone`, not `slow`"));
    }
};

MSHELL_TEST(PhoneSpeedTest)

#include "phone_speed_test.moc"
