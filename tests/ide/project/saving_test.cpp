#include "tests/ide/project/gestures.h"

#include <QToolButton>

#include <sys/stat.h>

#include <filesystem>

using namespace mshell;
using namespace mshell::testing;

namespace {

QString shownFormat(const Ide& ide) {
    return ide.find<QToolButton>("encoding").text() + ", " + ide.find<QToolButton>("lineEnds").text();
}

bool isAskingAboutDisk(const Ide& ide) {
    return ide.find("diskBar").isVisible();
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savingChangesOnlyWhatWasTyped_data() {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("format");
        const auto row = [](const char* format, const char* before, const char* after) {
            QTest::newRow(format) << QByteArray::fromHex(before) << QByteArray::fromHex(after) << format;
        };
        row("UTF-8, LF", "c3a9 0a", "78 c3a9 0a");
        row("UTF-8 with BOM, CR LF", "efbbbf c3a9 0d0a", "efbbbf 78 c3a9 0d0a");
        row("UTF-16LE, CR", "fffe e900 0d00", "fffe 7800 e900 0d00");
        row("UTF-16BE without BOM, LF", "0061 000a", "0078 0061 000a");
        row("UTF-32LE, LF", "fffe0000 0a000000", "fffe0000 78000000 0a000000");
        row("Windows-1252, Mixed line ends", "80 81 0d0a 9d 0a ff 0d", "78 80 81 0d0a 9d 0a ff 0d");
    }

    void savingChangesOnlyWhatWasTyped() {
        QFETCH(QByteArray, before);
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", before));
        QTEST(shownFormat(ide), "format");
        ide.type("x");
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QTEST(workspace.read("a.m"), "after");
    }

    void utf16GetsAMarkWhenNothingElseWouldShowIt() {
        const Workspace workspace;
        TextFile{workspace.path("a.m"), {Encoding::Utf16Le, false}}.save("Жук");
        QCOMPARE(TextFile{workspace.path("a.m")}.load(), "Жук");
    }

    void theStatusBarChangesTheEncodingAndTheLineEnds() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "é\n\r\n"));
        clickButton(ide.window, "lineEnds");
        clickEntry("CR LF (Windows, Symbian)");
        clickButton(ide.window, "encoding");
        clickEntry("Save as Windows-1252");
        QCOMPARE(workspace.read("a.m"), "\xe9\r\n\r\n");
        QCOMPARE(shownFormat(ide), "Windows-1252, CR LF");
        ide.press(Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(shownFormat(ide), "Windows-1252, Mixed line ends");
    }

    void anEncodingThatLacksACharacterIsNotTaken() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "\n// Ж"));
        clickButton(ide.window, "encoding");
        QString question;
        answerWith(QMessageBox::Cancel, question);
        clickEntry("Save as Windows-1252");
        QVERIFY(question.contains("on line 2, Windows-1252 has no character `Ж`"));
        QCOMPARE(workspace.read("a.m"), "\n// Ж");
        QCOMPARE(shownFormat(ide), "UTF-8, LF");
    }

    void aFileIsReadAgainInAnotherEncoding() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "é"));
        clickButton(ide.window, "encoding");
        clickEntry("Read Again as Windows-1252");
        QCOMPARE(ide.editor().text(), "Ã©");
        QVERIFY(!ide.editor().isModified());
    }

    void bytesThatCannotBeDecodedAreKept() {
        const Workspace workspace;
        Ide ide;
        QString question;
        answerWith(QMessageBox::Open, question);
        ide.open(workspace.write("a.m", "\xef\xbb\xbf//\n//\xff "));
        returnTo(ide);
        QVERIFY(question.contains("on line 2"));
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.type("x");
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("a.m"), "\xef\xbb\xbf//\n//\xff x");
    }

    void whatIsNoTextIsRefusedWithTheReason() {
        const Workspace workspace;
        QFile::resize(workspace.write("huge.m", ""), (16 << 20) + 1);
        workspace.write("picture.png", QByteArray("\x89PNG\0\0\0\0", 8));
        QCOMPARE(mkfifo(qPrintable(workspace.path("pipe")), S_IRWXU), 0);
        const Ide ide;
        for (const auto& [name, reason] :
             {std::pair{"huge.m", "over 16 MiB"}, {"picture.png", "no text file"}, {"pipe", "no text file"}}) {
            QString message;
            answerWith(QMessageBox::Ok, message);
            ide.open(workspace.path(name));
            QVERIFY2(message.contains(reason), qPrintable(message));
        }
        QCOMPARE(tabTitles(ide), QStringList{"untitled.m"});
    }

    void savingKeepsPermissionsAndLinks() {
        const Workspace workspace;
        const Ide ide;
        const QString real = workspace.write("real.m", "1");
        QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        const QFile::Permissions permissions = QFile::permissions(real);
        QVERIFY(QFile::link(real, workspace.path("soft.m")));
        ide.open(workspace.path("soft.m"));
        ide.type("xyz=");
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("real.m"), "xyz=1");
        QCOMPARE(QFile::permissions(real), permissions);

        std::filesystem::create_hard_link(real.toStdString(), workspace.path("hard.m").toStdString());
        ide.open(workspace.path("hard.m"));
        QCOMPARE(tabTitles(ide), QStringList{"soft.m"});
        ide.press(Qt::Key_Delete);
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("hard.m"), "xyz=");
        QCOMPARE(QDir(workspace.path("")).entryList(QDir::Files), (QStringList{"hard.m", "real.m", "soft.m"}));
        QVERIFY(QFileInfo(workspace.path("soft.m")).isSymLink());
    }

    void anUnchangedTabFollowsItsFileHoweverThatIsSaved() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "x=1;\ny=0"));
        ide.press(Qt::Key_Right);
        for (const char* text : {"x=1;\ny=1", "x=1;\ny=2"}) {
            saveFile(workspace.path("a.m"), text);
            QTRY_COMPARE(ide.editor().text(), text);
        }
        QVERIFY(QFile::rename(workspace.path("a.m"), workspace.path("a.m~")));
        workspace.write("a.m", "x=1;\ny=3");
        QTRY_COMPARE(ide.editor().text(), "x=1;\ny=3");
        workspace.write("a.m", "x=1;\ny=4");
        QTRY_COMPARE(ide.editor().text(), "x=1;\ny=4");
        QCOMPARE(ide.cursor(), QPoint(1, 0));
        QCOMPARE(tabTitles(ide), QStringList{"a.m"});
        QVERIFY(!isAskingAboutDisk(ide));
    }

    void aChangedTabAsksWhichVersionStays() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "1"));
        ide.type("x=");
        workspace.write("a.m", "2");
        QTRY_VERIFY(isAskingAboutDisk(ide));
        QCOMPARE(ide.editor().text(), "x=1");
        clickButton(ide.window, "reloadFile");
        QCOMPARE(ide.editor().text(), "2");
        QVERIFY(!isAskingAboutDisk(ide));

        ide.press(Qt::Key_Z, Qt::ControlModifier);
        workspace.write("a.m", "3");
        QTRY_VERIFY(isAskingAboutDisk(ide));
        clickButton(ide.window, "overwriteFile");
        QCOMPARE(workspace.read("a.m"), "x=1");
        QVERIFY(!isAskingAboutDisk(ide));
    }

    void savingAsksBeforeItReplacesANewerFile() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "1"));
        ide.type("x=");
        workspace.write("a.m", "2");
        QString question;
        answerWith(QMessageBox::Cancel, question);
        QVERIFY(!ide.tabs().saveAll());
        QVERIFY(question.startsWith("Another program has changed a.m"));
        QCOMPARE(workspace.read("a.m"), "2");
    }

    void runTakesWhatIsOnTheDiskNow() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", "print 1"));
        workspace.write("a.m", "print 2");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "2\n");
    }

    void aDeletedFileCanBeSavedAgainOrComeBack() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("sub/a.m", "1"));
        QVERIFY(QDir(workspace.path("sub")).removeRecursively());
        QTRY_VERIFY(isAskingAboutDisk(ide));
        QCOMPARE(tabTitles(ide), QStringList{"a.m*"});
        clickButton(ide.window, "overwriteFile");
        QCOMPARE(workspace.read("sub/a.m"), "1");

        QVERIFY(QDir(workspace.path("sub")).removeRecursively());
        QTRY_VERIFY(isAskingAboutDisk(ide));
        workspace.write("sub/a.m", "2");
        QTRY_COMPARE(ide.editor().text(), "2");
        QVERIFY(!isAskingAboutDisk(ide));
    }
};

MSHELL_TEST(SavingTest)

#include "saving_test.moc"
