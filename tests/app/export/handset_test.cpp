#include "app/export/delivery.h"
#include "tests/app/export/obex_receiver.h"
#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

using Reaction = ObexReceiver::Reaction;
using Outcome = Delivery::Outcome;
using StoredFiles = QMap<QString, QByteArray>;

constexpr int handsetWait = 120'000;
const QString onHandset = "C:/documents/mShell/";
const QByteArray manyPackets = QByteArray("0123456789").repeated(4000);

/// A script and one large file on their way to a receiver.
struct Transfer {
    explicit Transfer(const ObexReceiver& receiver)
        : delivery({.files = {{.name = "main.m", .bytes = "print 1"}, {.name = "big.dat", .bytes = manyPackets}}},
                   Destination::parse(receiver.address())) {
        QObject::connect(&delivery, &Delivery::compared, &delivery, &Delivery::write);
        QObject::connect(&delivery, &Delivery::finished, [this](Outcome how, const QString& text) {
            outcome = how;
            message = text;
        });
    }

    std::optional<Outcome> run() {
        delivery.compare();
        [[maybe_unused]] const bool hasEnded = QTest::qWaitFor([this] { return outcome.has_value(); }, handsetWait);
        return outcome;
    }

    Delivery delivery;
    std::optional<Outcome> outcome;
    QString message;
};

/// The receiver needs the event loop meanwhile.
Result exportWhileServing(const Workspace& workspace, const QString& arguments) {
    QProcess process;
    workspace.start(process, "export main.m " + arguments);
    const bool hasEnded = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, handsetWait);
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

void giveOldFile(ObexReceiver& receiver) {
    receiver.folders << "C:/documents"
                     << "C:/documents/mShell";
    receiver.files[onHandset + "big.dat"] = "the old content";
}

/// Reacts so to the first piece that comes, and to no other.
void reactOnce(ObexReceiver& receiver, Reaction reaction) {
    receiver.onPiece = [reaction](const QString& /*path*/) mutable { return std::exchange(reaction, Reaction::GoOn); };
}

} // namespace

class HandsetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFileArrivesWholeAndTheScriptLast() {
        ObexReceiver receiver;
        const Workspace workspace;
        const QByteArray script = "\xef\xbb\xbf"
                                  R"(print "big.dat", "empty", "a & b\\größe.txt")";
        workspace.write("main.m", script);
        workspace.write("big.dat", manyPackets);
        workspace.write("empty", "");
        workspace.write("a & b/größe.txt", "7");
        const Result result = exportWhileServing(workspace, "--drive e --to " + receiver.address());
        QVERIFY2(result.status == 0, qPrintable(result.err));
        const QString folder = "E:/documents/mShell/";
        QCOMPARE(receiver.files, (StoredFiles{{folder + "main.m", script},
                                              {folder + "big.dat", manyPackets},
                                              {folder + "empty", ""},
                                              {folder + "a & b/größe.txt", "7"}}));
        QCOMPARE(receiver.received.last(), folder + "main.m");

        QVERIFY(exportWhileServing(workspace, "--drive e --to " + receiver.address()).err.contains("is up to date"));
        QCOMPARE(receiver.received.size(), 4);
    }

    void aDifferentFileIsReplacedOnlyByForceWhateverItsCase() {
        ObexReceiver receiver;
        receiver.folders << "C:/Documents"
                         << "C:/Documents/MSHELL";
        receiver.files["C:/Documents/MSHELL/Main.m"] = "print 1";
        const Workspace workspace;
        workspace.write("main.m", "print 2");
        QCOMPARE(exportWhileServing(workspace, "--to " + receiver.address()).status, 2);
        QCOMPARE(receiver.received, QStringList());
        QCOMPARE(exportWhileServing(workspace, "--force --to " + receiver.address()).status, 0);
        QCOMPARE(receiver.files, (StoredFiles{{"C:/Documents/MSHELL/Main.m", "print 2"}}));
    }

    void thePropertiesAreMergedWithTheHandsets() {
        ObexReceiver receiver;
        receiver.folders << "C:/System"
                         << "C:/System/Apps"
                         << "C:/System/Apps/mShell";
        receiver.files["C:/System/Apps/mShell/mShell.prp"] = "keep=busy\r\nperms=1\r\n";
        const Workspace workspace;
        workspace.write("main.m", "use gsm\nprint gsm.cid()");
        QCOMPARE(exportWhileServing(workspace, "--prp --to " + receiver.address()).status, 0);
        QCOMPARE(receiver.files["C:/System/Apps/mShell/mShell.prp"], "keep=busy\r\nperms=5\r\n");
    }

    void aHandsetThatShowsNoDrivesGetsTheFilesAtItsTop() {
        ObexReceiver receiver;
        receiver.folders.clear();
        QCOMPARE(Transfer(receiver).run(), Outcome::Done);
        QCOMPARE(receiver.files.keys(), QStringList({"documents/mShell/big.dat", "documents/mShell/main.m"}));
    }

    void aMissingDriveIsNamed() {
        ObexReceiver receiver;
        receiver.folders = {"E:"};
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QCOMPARE(transfer.message, receiver.address() + " has no drive C:, only E:");
    }

    void aForbiddenFolderIsNamed() {
        ObexReceiver receiver;
        receiver.forbiddenFolders = {"C:/documents"};
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QCOMPARE(transfer.message, "cannot make the folder documents on " + receiver.address() +
                                       ": the handset does not allow it\n0 of 2 files were sent.");
    }

    void nothingIsSentIfTheListingCannotBeRead() {
        ObexReceiver receiver;
        receiver.listing = "<folder-listing><file name=";
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QVERIFY2(transfer.message.startsWith("cannot read what"), qPrintable(transfer.message));
        QCOMPARE(receiver.received, QStringList());
    }

    void aFileThatComesBackShortIsNotTakenForItsContent() {
        ObexReceiver receiver;
        giveOldFile(receiver);
        receiver.dropsBodies = true;
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QCOMPARE(transfer.message,
                 "cannot read documents/mShell/big.dat on " + receiver.address() + ": only 0 of its 15 bytes came");
    }

    void aRefusedConnectionIsNamed() {
        ObexReceiver receiver;
        receiver.stopListening();
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QCOMPARE(transfer.message, "cannot connect to " + receiver.address() + ": Connection refused");
    }

    void aFailedFileIsPutBackAsItWas_data() {
        QTest::addColumn<Reaction>("reaction");
        QTest::addColumn<bool>("wasThere");
        QTest::newRow("lost link, new file") << Reaction::HangUp << false;
        QTest::newRow("lost link, old file") << Reaction::HangUp << true;
        QTest::newRow("no room, new file") << Reaction::SayFull << false;
        QTest::newRow("no room, old file") << Reaction::SayFull << true;
    }

    void aFailedFileIsPutBackAsItWas() {
        QFETCH(Reaction, reaction);
        QFETCH(bool, wasThere);
        ObexReceiver receiver;
        if (wasThere) {
            giveOldFile(receiver);
        }
        const StoredFiles before = receiver.files;
        reactOnce(receiver, reaction);
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QVERIFY2(transfer.message.startsWith("cannot write big.dat on tcp:"), qPrintable(transfer.message));
        QVERIFY2(transfer.message.endsWith("\n0 of 2 files were sent."), qPrintable(transfer.message));
        QCOMPARE(receiver.files, before);
    }

    void cancellingPutsTheFileBack() {
        ObexReceiver receiver;
        giveOldFile(receiver);
        const StoredFiles before = receiver.files;
        Transfer transfer(receiver);
        receiver.onPiece = [&transfer](const QString& /*path*/) {
            transfer.delivery.cancel();
            return Reaction::GoOn;
        };
        QCOMPARE(transfer.run(), Outcome::Cancelled);
        QCOMPARE(transfer.message, "0 of 2 files were sent.");
        QCOMPARE(receiver.files, before);
    }

    void aFileThatCannotBePutBackIsNamed() {
        ObexReceiver receiver;
        receiver.onPiece = [&receiver](const QString& /*path*/) {
            receiver.stopListening();
            return Reaction::HangUp;
        };
        Transfer transfer(receiver);
        QCOMPARE(transfer.run(), Outcome::Failed);
        QVERIFY2(transfer.message.contains("documents/mShell/big.dat may be incomplete"), qPrintable(transfer.message));
    }

    void aSilentHandsetTimesOut() {
        ObexReceiver receiver;
        Transfer transfer(receiver);
        receiver.onPiece = [&transfer](const QString& path) {
            // Late, so that a slow start does not count as silence.
            transfer.delivery.setPatience(std::chrono::milliseconds(250));
            return path.endsWith("big.dat") ? Reaction::FallSilent : Reaction::GoOn;
        };
        QCOMPARE(transfer.run(), Outcome::Failed);
        QCOMPARE(transfer.message, receiver.address() + " has not answered for 0.25 seconds\ndocuments/mShell/big.dat "
                                                        "may be incomplete on the handset: export again.");
    }

    void theTimeOutOfTheCommandLineEndsATransfer() {
        ObexReceiver receiver;
        reactOnce(receiver, Reaction::FallSilent);
        const Workspace workspace;
        workspace.write("main.m", "print 1 //" + manyPackets);
        const Result result = exportWhileServing(workspace, "--timeout 0.5 --to " + receiver.address());
        QCOMPARE(result.status, 3);
        QVERIFY2(result.err.contains("the time-out passed"), qPrintable(result.err));
    }

    void addressesAreRead_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meaning");
        const auto row = [](const char* text, const char* meaning) { QTest::newRow(text) << text << meaning; };
        row("bt:00:11:22:aa:BB:cc", "bt:00:11:22:aa:BB:cc");
        row("BT://00:11:22:33:44:55@10", "bt:00:11:22:33:44:55@10");
        row("usb:", "usb:0");
        row("tcp://handset.invalid", "tcp:handset.invalid:650");
        for (const char* wrong : {"bt:00:11", "bt:00:11:22:33:44:55@31", "usb:x", "tcp:", "tcp:a:0", "tcp:a:65536",
                                  "tcp:a:99999999999", "ftp://a"}) {
            row(wrong, "refused");
        }
    }

    void addressesAreRead() {
        QFETCH(QString, text);
        QString meaning = "refused";
        try {
            meaning = Destination::parse(text).text();
        } catch (const std::runtime_error& error) {
            QVERIFY(QString(error.what()).contains(text));
        }
        QTEST(meaning, "meaning");
    }
};

MSHELL_TEST(HandsetTest)

#include "handset_test.moc"
