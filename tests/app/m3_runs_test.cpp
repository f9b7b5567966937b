#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

using namespace mshell::testing;

/// What the modules of m 3 mean for a whole run on the command line.
class M3RunsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealNetworkNeedsItsOption() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const Workspace workspace;
        const QByteArray script =
            "use io, net io.write(net.conn('127.0.0.1', " + QByteArray::number(server.serverPort()) + "), 'hi')";
        const Result refused = workspace.run(script);
        QCOMPARE(refused.status, 1);
        QVERIFY2(refused.err.contains("ErrCouldNotConnect") && refused.err.contains("--allow-network"),
                 qPrintable(refused.err));
        QVERIFY(!server.waitForNewConnection());

        const Result allowed = workspace.run(script, {}, "--allow-network");
        QCOMPARE(allowed.err, "");
        QTRY_VERIFY(server.hasPendingConnections());
        QTcpSocket* client = server.nextPendingConnection();
        QTRY_COMPARE(client->peek(9), "hi");
    }

    void aRunGoesOnThroughARebootWithTheScriptsOfAutogo() {
        const Workspace workspace;
        workspace.write("after.m", "print 'booted'");
        const Result result = workspace.run("use io, system io.write(io.create(system.appdir+'mShell.prp'), "
                                            "'onboot=y\\nautogo=after'); system.reboot(); print 'went on'");
        QCOMPARE(result.out + result.err, "booted\n");
        QCOMPARE(result.status, 0);
        QCOMPARE(workspace.run("use system system.reboot()").status, 0);
    }

    void aServersAnswerOutlastsItsScenario() {
        const Result result =
            Workspace().run("use io, net s=net.conn('a.example', 1); print io.readln(s), io.readln(s)",
                            "use io, sim io.write(sim.serve('a.example', 1), 'left')");
        QCOMPARE(result.out + result.err, "left null\n");
    }

    void aModuleOfTheVendorIsSaidToBeLacking() {
        const Result result = Workspace().run("use MemIO");
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.contains("this product lacks that module"), qPrintable(result.err));
    }

    void aWidthThatNoMemoryHoldsIsRefused() {
        const Result result = Workspace().run("use io io.format('%99999999999999999999d', 1)");
        QCOMPARE(result.status, 1);
        QVERIFY2(result.err.contains("ErrNoMemory"), qPrintable(result.err));
    }
};

MSHELL_TEST(M3RunsTest)
#include "m3_runs_test.moc"
