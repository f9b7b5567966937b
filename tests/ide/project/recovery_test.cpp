#include "tests/ide/project/gestures.h"

#include <QDirIterator>

using namespace mshell;
using namespace mshell::testing;

namespace {

constexpr int patienceMs = 120'000;

/// All that the copies of unsaved work hold.
QByteArray copiesIn(const QString& dataFolder) {
    QByteArray all;
    for (QDirIterator copies(dataFolder, {"*.unsaved"}, QDir::Files, QDirIterator::Subdirectories); copies.hasNext();) {
        QFile copy(copies.next());
        all += copy.open(QFile::ReadOnly) ? copy.readAll() : QByteArray();
    }
    return all;
}

/// Types into a file, and goes without being closed.
void crashAfterTyping(const QString& dataFolder, const QString& path, const QByteArray& text) {
    const Ide ide(dataFolder);
    ide.open(path);
    ide.type(text);
    QTRY_VERIFY_WITH_TIMEOUT(copiesIn(dataFolder).contains(text), patienceMs);
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // This test starts itself as a second process, which is the IDE that gets killed.
    void unsavedWorkSurvivesAKillAndIsNotTakenBeforeIt() {
        if (const QString folder = qEnvironmentVariable("MSHELL_DOOMED_IN"); !folder.isEmpty()) {
            const Ide ide(folder + "/data");
            ide.open(folder + "/a.m");
            ide.type("x=1");
            ide.press(Qt::Key_N, Qt::ControlModifier);
            ide.type("y=2");
            QTest::qWait(2 * patienceMs);
            QFAIL("it was not killed");
        }
        const Workspace workspace;
        const QString data = workspace.path("data");
        workspace.write("a.m", "// \xe9\r\n");
        QProcess doomed;
        doomed.setEnvironment(QProcess::systemEnvironment() << "MSHELL_DOOMED_IN=" + workspace.path(""));
        doomed.start(QCoreApplication::applicationFilePath(), {"recovery_test", QTest::currentTestFunction()});
        QTRY_VERIFY_WITH_TIMEOUT(copiesIn(data).contains("x=1") && copiesIn(data).contains("y=2"), patienceMs);
        {
            Ide second(data);
            second.window.files().begin({workspace.path("a.m")});
            QCOMPARE(tabTitles(second), QStringList{"a.m"});
            QVERIFY(second.window.close());
        }
        doomed.kill();
        QVERIFY(doomed.waitForFinished(patienceMs));

        const Ide ide(data);
        ide.window.files().begin({});
        QCOMPARE(tabTitles(ide), (QStringList{"a.m*", "untitled.m*"}));
        QCOMPARE(ide.status(), "Unsaved work was recovered: a.m, untitled.m.");
        QCOMPARE(ide.editor().text(), "y=2");
        QCOMPARE(ide.cursor(), QPoint(3, 0));
        QCOMPARE(workspace.read("a.m"), "// \xe9\r\n");
        QVERIFY(ide.tabs().saveAll());
        QCOMPARE(workspace.read("a.m"), "x=1// \xe9\r\n");
        QCOMPARE(copiesIn(data).count("x=1"), 0);
        QCOMPARE(copiesIn(data).count("y=2"), 1);
    }

    void whatTheUserGaveUpDoesNotComeBack() {
        Ide ide;
        ide.type("x=1");
        QTRY_VERIFY_WITH_TIMEOUT(copiesIn(ide.scratch.path()).contains("x=1"), patienceMs);
        QString question;
        answerWith(QMessageBox::Discard, question);
        QVERIFY(ide.window.close());
        QCOMPARE(copiesIn(ide.scratch.path()), "");
    }

    void aFileThatChangedAfterTheCrashIsAConflict() {
        const Workspace workspace;
        crashAfterTyping(workspace.path("data"), workspace.write("a.m", "1"), "x=");
        const Ide ide(workspace.path("data"));
        ide.window.files().begin({workspace.write("a.m", "2")});
        QCOMPARE(ide.editor().text(), "x=1");
        QVERIFY(ide.find("diskBar").isVisible());
    }

    void theTextOfAFileThatIsGoneComesBack() {
        const Workspace workspace;
        crashAfterTyping(workspace.path("data"), workspace.write("a.m", "1"), "x=");
        QFile::remove(workspace.path("a.m"));
        const Ide ide(workspace.path("data"));
        ide.window.files().begin({});
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("a.m"), "x=1");
    }

    void twoVersionsOfOneFileBothComeBack() {
        const Workspace workspace;
        crashAfterTyping(workspace.path("data"), workspace.write("a.m", "1"), "x=");
        crashAfterTyping(workspace.path("data"), workspace.path("a.m"), "y=");
        const Ide ide(workspace.path("data"));
        ide.window.files().begin({workspace.path("a.m")});
        QSet<QString> texts;
        for (const Editor* editor : ide.tabs().editors()) {
            texts << editor->text();
        }
        QCOMPARE(texts, (QSet<QString>{"x=1", "y=1"}));
    }

    void aCopyOfTheFirstFormatOpensAndOthersStay() {
        const Workspace workspace;
        workspace.write("recovery/left/1.unsaved",
                        R"({"cursor":0,"digest":"","encoding":"UTF-8","format":1,"mark":false,"name":"n.m","path":""})"
                        "\nprint 1");
        const QByteArray later = R"({"format":2,"encoding":"UTF-8"})";
        workspace.write("recovery/left/2.unsaved", later);
        workspace.write("recovery/left/3.unsaved", "{");
        const Ide ide(workspace.path(""));
        ide.window.files().begin({});
        QCOMPARE(tabTitles(ide), (QStringList{"where.m", "n.m*"}));
        QCOMPARE(ide.editor().text(), "print 1");
        QVERIFY(ide.status().contains("later version") && ide.status().contains("2.unsaved"));
        QCOMPARE(workspace.read("recovery/left/2.unsaved") + workspace.read("recovery/left/3.unsaved"), later + "{");
    }
};

MSHELL_TEST(RecoveryTest)

#include "recovery_test.moc"
