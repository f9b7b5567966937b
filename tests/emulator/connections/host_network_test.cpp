#include "emulator/connections/internet.h"
#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "emulator/scenario/run.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QSignalSpy>
#include <QSslKey>
#include <QSslServer>
#include <QTest>

using namespace mshell;

namespace {

using Answer = std::function<void(QTcpSocket&)>;

/// Listens on the loopback, and calls `answer` whenever a client has sent something.
void listenLocally(QTcpServer& server, const Answer& answer) {
    QObject::connect(&server, &QTcpServer::pendingConnectionAvailable, &server, [&server, answer] {
        QTcpSocket* client = server.nextPendingConnection();
        QObject::connect(client, &QTcpSocket::readyRead, client, [client, answer] { answer(*client); });
    });
    if (!server.listen(QHostAddress::LocalHost)) {
        qFatal("cannot listen on the loopback");
    }
}

void shoutAndHangUp(QTcpSocket& client) {
    if (client.canReadLine()) {
        client.write(client.readLine().toUpper() + "rest");
        client.disconnectFromHost();
    }
}

/// A new key with a certificate that it signed itself, for this loopback address.
QSslConfiguration selfSigned(const QString& address) {
    QProcess openssl;
    openssl.start("openssl", QProcess::splitCommand("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes "
                                                    "-keyout - -subj /CN=test -addext subjectAltName=IP:" +
                                                    address));
    if (!openssl.waitForFinished() || openssl.exitCode() != 0) {
        qFatal("openssl cannot make a certificate");
    }
    const QByteArray pem = openssl.readAllStandardOutput();
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    configuration.setLocalCertificate(QSslCertificate(pem));
    configuration.setPrivateKey(QSslKey(pem, QSsl::Ec));
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
    return configuration;
}

struct OnlinePhone {
    /// What the script prints, and then the tag of the exception that ends it. It finds the port in `port`.
    QString run(quint16 port, const QByteArray& statements) {
        saveFile(folder.filePath("main.m"), "use io, net, time port=" + QByteArray::number(port) + "; try " +
                                                statements + " catch e by print substr(e, 0, index(e, ':')) end");
        QString said;
        Run running(
            phone,
            {.script = prepare(phone, ScriptLoader::read(folder.filePath("main.m")), Role::Script).launch.value(),
             .timeoutSeconds = 120});
        QObject::connect(&phone, &Phone::printed, &running, [&](QStringView text) { said += text; });
        QObject::connect(&running, &Run::reported, [&](const QString& text) { said += text; });
        running.exec();
        return said.trimmed();
    }

    QTemporaryDir folder;
    Phone phone{{.folder = {}, .clock = Clock::Kind::Virtual, .allowsNetwork = true}};
};

QByteArray conversation(const QByteArray& secure = "null") {
    return "s=net.conn('127.0.0.1', port, " + secure +
           "); io.writeln(s, 'hello'); print io.readln(s), io.readln(s), io.readln(s)";
}

} // namespace

class HostNetworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aScriptTalksToAServerOnlyWhileThatIsAllowed() {
        QTcpServer server;
        listenLocally(server, shoutAndHangUp);
        const QSignalSpy clients(&server, &QTcpServer::newConnection);
        QVERIFY(!Phone().internet().allowsHost());
        OnlinePhone rig;
        rig.phone.internet().setAllowsHost(false);
        QCOMPARE(rig.run(server.serverPort(), conversation()), "ErrCouldNotConnect");
        rig.phone.internet().setAllowsHost(true);
        QCOMPARE(rig.run(server.serverPort(), conversation()), "HELLO rest null");
        QCOMPARE(clients.size(), 1);
    }

    void anAddressThatAScenarioServesIsNeverLookedForOutside() {
        QTcpServer server;
        listenLocally(server, shoutAndHangUp);
        OnlinePhone rig;
        rig.phone.internet().serve("127.0.0.1", server.serverPort())->write("played");
        QCOMPARE(rig.run(server.serverPort(), "for i=1 to 2 do print io.readln(net.conn('127.0.0.1', port)) end"),
                 "played\nErrCouldNotConnect");
    }

    void aPortWithNoServerRefuses() {
        QTcpSocket holder;
        QVERIFY(holder.bind(QHostAddress::LocalHost));
        OnlinePhone rig;
        const QSignalSpy failures(&rig.phone.internet(), &Internet::failed);
        QCOMPARE(rig.run(holder.localPort(), conversation()), "ErrCouldNotConnect");
        QCOMPARE(failures.value(0).value(1), "Connection refused");
    }

    void theVirtualClockWaitsForASlowServerButTimeOutsPass() {
        QTcpServer server;
        listenLocally(server, [](QTcpSocket& client) {
            QTimer::singleShot(50, &client, [&client] { client.write(client.readAll()); });
        });
        QCOMPARE(OnlinePhone().run(server.serverPort(),
                                   "s=net.conn('127.0.0.1', port); io.timeout(100000); io.write(s, 'a');"
                                   "print io.read(s, 1); io.timeout(30); io.read(s, 1)"),
                 "a\nErrTimedOut");
    }

    void megabytesArriveWholeInBothDirections() {
        QTcpServer server;
        listenLocally(server, [](QTcpSocket& client) { client.write(client.readAll()); });
        QCOMPARE(
            OnlinePhone().run(server.serverPort(),
                              "t='0123456'; for i=1 to 18 do t+=t end; s=net.conn('127.0.0.1', port);"
                              "for i=1 to 4 do io.write(s, t) end; for i=1 to 4 do print io.read(s, len(t))=t end"),
            "true\ntrue\ntrue\ntrue");
    }

    void whatIsWrittenLastArrivesAfterTheScriptHasEnded() {
        QTcpServer server;
        QByteArray received;
        listenLocally(server, [&](QTcpSocket& client) { received += client.readAll(); });
        QCOMPARE(OnlinePhone().run(server.serverPort(),
                                   "s=net.conn('127.0.0.1', port); io.flush(s, false); io.write(s, 'bye')"),
                 "");
        QTRY_COMPARE(received, "bye");
    }

    void takingTheNetworkAwayBreaksItsConnections() {
        OnlinePhone rig;
        QTcpServer server;
        listenLocally(server, [&](QTcpSocket& /*client*/) { rig.phone.internet().setAllowsHost(false); });
        QCOMPARE(rig.run(server.serverPort(), conversation()), "ErrDisconnected");
    }

    void tlsNeedsATrustedCertificateForThatAddress_data() {
        QTest::addColumn<QString>("address");
        QTest::addColumn<bool>("isTrusted");
        QTest::addColumn<QString>("outcome");
        QTest::newRow("trusted") << "127.0.0.1" << true << "HELLO rest null";
        QTest::newRow("unknown") << "127.0.0.1" << false << "ErrCouldNotConnect";
        QTest::newRow("for another address") << "127.0.0.2" << true << "ErrCouldNotConnect";
    }

    void tlsNeedsATrustedCertificateForThatAddress() {
        QFETCH(QString, address);
        QFETCH(bool, isTrusted);
        QSslServer server;
        server.setSslConfiguration(selfSigned(address));
        listenLocally(server, shoutAndHangUp);
        const QSslConfiguration usual = QSslConfiguration::defaultConfiguration();
        const auto restore = qScopeGuard([&] { QSslConfiguration::setDefaultConfiguration(usual); });
        if (isTrusted) {
            QSslConfiguration trusting = usual;
            trusting.setCaCertificates({server.sslConfiguration().localCertificate()});
            QSslConfiguration::setDefaultConfiguration(trusting);
        }
        QTEST(OnlinePhone().run(server.serverPort(), conversation("net.ssl")), "outcome");
    }
};

MSHELL_TEST(HostNetworkTest)
#include "host_network_test.moc"
