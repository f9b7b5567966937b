#include "emulator/files/file_replacement.h"
#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace mshell;
using namespace mshell::testing;

namespace {

QByteArray cardsOfSamples(int count) {
    QByteArray cards;
    for (int number = 0; number < count; ++number) {
        cards += "BEGIN:VCARD\nN:Sample " + QByteArray::number(number) + "\nNOTE:" + QByteArray(20'000, '.') +
                 "\nEND:VCARD\n";
    }
    return cards;
}

QStringList everythingIn(const QString& folder) {
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

QString countContacts(const Workspace& workspace) {
    return workspace.run("use contacts print len(contacts.find())", {}, "--phone ../phone").out.trimmed();
}

} // namespace

/// A full disk or a kill loses nothing that was saved.
class InterruptedWritesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileThatDoesNotFitLeavesTheOldOne_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<int>("room");
        const auto add = [](const char* name, const QString& file, const QString& command, const QByteArray& script,
                            int room) { QTest::newRow(name) << file << command << script << room; };
        // A small file fails as it is flushed, and a large one is written in part.
        add("small script", "main.m", "fmt main.m", "do\nx=1\nuntil true", 0);
        add("large script", "main.m", "fmt main.m", "do\n" + QByteArray("x=1;\n").repeated(20'000) + "until true",
            50'000);
        add("screenshot", "old.png", "run main.m --screenshot old.png", "", 100);
        add("picture", "old.gif", "run main.m", "use graph graph.save('old.gif')", 10);
        add("copy", "to/main.m", "run main.m", "use files files.copy('main.m', 'to')", 10);
        add("sound", "old.wav", "run main.m --clock virtual",
            "use audio audio.open('old.wav', audio.wav); audio.record(); sleep(100); audio.close()", 10);
        add("results", "old.xml", "test main.m --junit old.xml", "", 50);
        add("contacts", "old.vcf", "phone export contacts old.vcf --phone ../phone", "", 50'000);
    }

    void aFileThatDoesNotFitLeavesTheOldOne() {
        QFETCH(QString, file);
        QFETCH(QString, command);
        QFETCH(QByteArray, script);
        QFETCH(int, room);
        Workspace workspace;
        workspace.write(file, "what was saved before");
        workspace.write("main.m", script);
        if (command.contains("--phone")) {
            workspace.write("cards.vcf", cardsOfSamples(3));
            QCOMPARE(workspace.mshell("phone import cards.vcf --phone ../phone").status, 0);
        }
        const QByteArray before = workspace.read(file);
        const QString folder = QFileInfo(workspace.path(file)).path();
        const QStringList entries = everythingIn(folder);

        workspace.limitFileSize(room);
        const Result result = workspace.mshell(command);
        QVERIFY2(result.status > 0 && result.err.contains(QRegularExpression("File too large|No space left")),
                 qPrintable(result.err));
        QVERIFY(workspace.read(file) == before);
        QCOMPARE(everythingIn(folder), entries);
    }

    void aScriptLearnsOfAFullDiskAndKeepsWhatItWrote() {
        Workspace workspace;
        workspace.limitFileSize(1000);
        const Result result = workspace.run("use io f=io.create('log'); io.writem(f, 'first');"
                                            "try io.writem(f, str(1, 900)); io.flush(f) catch e by print e end;"
                                            "f=io.open('log'); print io.readm(f); io.readm(f)");
        QCOMPARE(result.out.section(u':', 0, 0), "ErrDiskFull");
        QVERIFY(result.out.endsWith("\nfirst\n"));
        QVERIFY2(result.err.contains("ErrEof"), qPrintable(result.err));
    }

    void whatAScriptLeftUnwrittenIsNotLostInSilence() {
        Workspace workspace;
        workspace.limitFileSize(0);
        const Result result = workspace.run("use io f=io.create('log'); io.flush(f, false); io.write(f, 'text')");
        QVERIFY2(result.err.contains("log: File too large"), qPrintable(result.err));
    }

    void outputThatDoesNotFitIsAnError() {
        Workspace workspace;
        workspace.write("main.m", "print str(1, 99)");
        workspace.limitFileSize(20);
        for (const char* command : {"run main.m", "test main.m", "--help"}) {
            QProcess process;
            process.setStandardOutputFile(workspace.path("output"));
            workspace.start(process, command);
            QVERIFY(process.waitForFinished(-1));
            QCOMPARE(process.readAllStandardError(), "mshell: cannot write to standard output: File too large\n");
            QCOMPARE(process.exitCode(), 2);
        }
    }

    void anImportThatDoesNotFitLeavesThePhone() {
        Workspace workspace;
        workspace.copyFixture("phone-2", "../phone");
        workspace.write("cards.vcf", cardsOfSamples(20));
        workspace.limitFileSize(200'000);
        const Result result = workspace.mshell("phone import cards.vcf --phone ../phone");
        QVERIFY2(result.err.contains("no room left") && result.err.endsWith("Nothing was imported.\n"),
                 qPrintable(result.err));
        workspace.limitFileSize({});
        QCOMPARE(countContacts(workspace), "2");
    }

    void aPhoneThatCannotBeMadeOrUpgradedNowCanBeLater() {
        for (const bool isNew : {true, false}) {
            for (const int room : {0, 5000, 33'000}) {
                Workspace workspace;
                if (!isNew) {
                    workspace.copyFixture("phone-1", "../phone");
                }
                workspace.write("main.m", "use contacts contacts.add(['note': str(1, 40000)])");
                workspace.limitFileSize(room);
                const Result result = workspace.mshell("run main.m --phone ../phone");
                QVERIFY2(result.err.contains("no room left"), qPrintable(result.err));
                workspace.limitFileSize({});
                QCOMPARE(countContacts(workspace), isNew ? "0" : "2");
            }
        }
    }

    void aKilledImportAddsNothing() {
        const Workspace workspace;
        workspace.copyFixture("phone-2", "../phone");
        workspace.write("cards.vcf", cardsOfSamples(20));
        const QByteArray pipe = QFile::encodeName(workspace.path("pipe"));
        QCOMPARE(::mkfifo(pipe, 0600), 0);
        QProcess importer;
        workspace.start(importer, "phone import cards.vcf pipe --phone ../phone");
        // The pipe opens only once the importer has taken in the first file, and waits for the second.
        const int writingEnd = ::open(pipe, O_WRONLY);
        importer.kill();
        QVERIFY(importer.waitForFinished(-1));
        ::close(writingEnd);
        QCOMPARE(countContacts(workspace), "2");
        QCOMPARE(workspace.mshell("phone import cards.vcf --phone ../phone").status, 0);
        QCOMPARE(countContacts(workspace), "22");
    }

    void aKilledSaveLeavesTheOldFile() {
        const Workspace workspace;
        const QString path = workspace.write("main.m", "old");
        const pid_t child = ::fork();
        if (child == 0) {
            FileReplacement file(path, path);
            file.write(QByteArray(1 << 20, 'x'));
            std::raise(SIGKILL);
        }
        int status = 0;
        QCOMPARE(::waitpid(child, &status, 0), child);
        QCOMPARE(WTERMSIG(status), SIGKILL);
        QCOMPARE(workspace.read("main.m"), "old");
    }
};

MSHELL_TEST(InterruptedWritesTest)

#include "interrupted_writes_test.moc"
