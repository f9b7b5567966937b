#include "app/ide/project/project.h"
#include "tests/ide/project/gestures.h"

#include <QClipboard>
#include <QFileSystemModel>
#include <QLineEdit>
#include <QMimeData>
#include <QTabBar>
#include <QTreeView>

using namespace mshell;
using namespace mshell::testing;

namespace {

QTreeView& fileTree(const Ide& ide) {
    return *ide.find("files").findChild<QTreeView*>();
}

QString shownFolder(const Ide& ide) {
    return fileTree(ide).rootIndex().data(QFileSystemModel::FilePathRole).toString();
}

QStringList shownNames(const Ide& ide) {
    const QTreeView& tree = fileTree(ide);
    QStringList names;
    for (int row = 0; row < tree.model()->rowCount(tree.rootIndex()); ++row) {
        names << tree.model()->index(row, 0, tree.rootIndex()).data().toString();
    }
    return names;
}

QModelIndex entryNamed(const Ide& ide, const QString& name) {
    const QTreeView& tree = fileTree(ide);
    return tree.model()->index(static_cast<int>(shownNames(ide).indexOf(name)), 0, tree.rootIndex());
}

void chooseExample(const Ide& ide, const QString& entry) {
    ide.choose("File", "Examples");
    QTRY_VERIFY(ide.find<QMenu>("examplesMenu").isVisible());
    clickEntry(entry);
}

void drop(QWidget& target, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QApplication::sendEvent(&target, &enter);
    QDropEvent release({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QApplication::sendEvent(&target, &release);
    QCOMPARE(release.dropAction(), Qt::CopyAction);
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theListOfFilesFollowsTheDiskAndLeavesOutWhatIsHidden() {
        const Workspace workspace;
        const QStringList files{workspace.write(".in/a.m", ""), workspace.write(".in/lib/b.mm", "")};
        workspace.write(".in/.git/config", "");
        QVERIFY(QFile::link(workspace.path(".in"), workspace.path(".in/lib/loop")));
        Project project;
        project.setFolder(workspace.path(".in/"));
        QTRY_COMPARE(project.files(), files);
        const QString added = workspace.write(".in/lib/new/c.m", "");
        QTRY_COMPARE(project.files(), files + QStringList{added});
        QVERIFY(QFile::remove(workspace.path(".in/lib/loop")) && QDir(workspace.path(".in")).removeRecursively());
        QTRY_COMPARE(project.folder(), "");
        QVERIFY(project.files().isEmpty());
    }

    void aChosenFolderShowsItsFilesAndADoubleClickOpensOne() {
        const Workspace workspace;
        workspace.write("b.m", "print 1");
        workspace.write("lib/c.mm", "");
        workspace.write(".hidden", "");
        Ide ide;
        enterInNextDialog(workspace.path(""));
        ide.choose("File", "Open Folder…");
        returnTo(ide);
        QTRY_COMPARE(shownNames(ide), (QStringList{"lib", "b.m"}));
        doubleClickItem(fileTree(ide), entryNamed(ide, "b.m"));
        QCOMPARE(tabTitles(ide), QStringList{"b.m"});
        QVERIFY(ide.editor().hasFocus());
        ide.press(Qt::Key_0, Qt::AltModifier);
        QVERIFY(fileTree(ide).hasFocus());
    }

    void aNewFileIsMadeInTheNewFolderAndOpened() {
        const Workspace workspace;
        Ide ide;
        ide.open(workspace.path(""));
        enterInNextDialog("lib");
        clickButton(ide.window, "newFolder");
        returnTo(ide);
        enterInNextDialog("tools");
        clickButton(ide.window, "newFile");
        QCOMPARE(ide.editor().file().path, workspace.path("lib/tools.m"));
        QVERIFY(QFile::exists(workspace.path("lib/tools.m")));
    }

    void aNameThatCannotBeUsedIsRefusedWithItsReason_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("reason");
        QTest::newRow("taken") << "a"
                               << "a.m is there already.";
        QTest::newRow("a path") << "../x"
                                << "A name cannot have a / in it.";
        QTest::newRow("hidden") << ".x"
                                << "A dot at the start would hide it.";
    }

    void aNameThatCannotBeUsedIsRefusedWithItsReason() {
        QFETCH(QString, name);
        const Workspace workspace;
        workspace.write("a.m", "mine");
        const Ide ide;
        ide.open(workspace.path(""));
        QString hint;
        inNextDialog([&](QWidget& dialog) {
            typeKeys(name);
            pressKey(Qt::Key_Return);
            hint = dialog.findChild<QLabel*>("hint")->text();
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        clickButton(ide.window, "newFile");
        QTEST(hint, "reason");
        QCOMPARE(tabTitles(ide), QStringList{"untitled.m"});
        QCOMPARE(workspace.read("a.m"), "mine");
    }

    void tabsFollowARenamedFolderWithTheirChanges() {
        const Workspace workspace;
        Ide ide;
        ide.open(workspace.write("lib2/b.m", ""));
        workspace.write("lib/a.m", "1");
        QVERIFY(QFile::link(workspace.path(""), workspace.path("../link")));
        ide.open(workspace.path("../link/lib/a.m"));
        ide.open(workspace.path(""));
        ide.type("x=");
        QTRY_COMPARE(shownNames(ide), (QStringList{"lib", "lib2"}));
        ide.press(Qt::Key_0, Qt::AltModifier);
        clickItem(fileTree(ide), entryNamed(ide, "lib"));
        enterInNextDialog("src");
        pressKey(Qt::Key_F2);
        returnTo(ide);
        QCOMPARE(ide.tabs().editors().first()->file().path, workspace.path("lib2/b.m"));
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("src/a.m"), "x=1");
        QVERIFY(!QFile::exists(workspace.path("lib")));
    }

    void aFileGoesToTheTrashAndItsTabCloses() {
        const Workspace workspace;
        const QByteArray home = qgetenv("HOME");
        qputenv("HOME", workspace.path("../home").toLocal8Bit());
        qputenv("XDG_DATA_HOME", workspace.path("../home").toLocal8Bit());
        const auto restore = qScopeGuard([&home] {
            qputenv("HOME", home);
            qunsetenv("XDG_DATA_HOME");
        });
        QDir().mkpath(workspace.path("../home"));
        const Ide ide;
        ide.open(workspace.path(""));
        ide.open(workspace.write("a.m", "print 1"));
        QTRY_COMPARE(shownNames(ide), QStringList{"a.m"});
        openContextMenu(*fileTree(ide).viewport(), fileTree(ide).visualRect(entryNamed(ide, "a.m")).center());
        QString question;
        answerWith(QMessageBox::Yes, question);
        clickEntry("Move to Trash");
        QCOMPARE(question, "Move a.m to the trash?");
        QCOMPARE(workspace.read("../home/Trash/files/a.m"), "print 1");
        QCOMPARE(tabTitles(ide), QStringList{"untitled.m"});
        QTRY_VERIFY(shownNames(ide).isEmpty());
    }

    void tabsOfOneNameAreToldApart() {
        const Workspace workspace;
        const Ide ide;
        for (const char* name : {"a/src/main.m", "b/src/main.m", "R&D/main.m", "other.m"}) {
            ide.open(workspace.write(name, ""));
        }
        ide.press(Qt::Key_N, Qt::ControlModifier);
        ide.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(tabTitles(ide), (QStringList{"main.m — a/src", "main.m — b/src", "main.m — R&&D", "other.m",
                                              "untitled.m", "untitled2.m"}));
    }

    void tabsAreSwitchedAndClosedByKeysAndMouse() {
        const Workspace workspace;
        const Ide ide;
        for (const char* name : {"a.m", "b.m", "c.m", "d.m"}) {
            ide.open(workspace.write(name, ""));
        }
        ide.press(Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(ide.editor().displayName(), "a.m");
        ide.press(Qt::Key_Backtab, controlShift);
        QCOMPARE(ide.editor().displayName(), "d.m");
        QTabBar& bar = *ide.tabs().tabBar();
        QTest::mouseClick(&bar, Qt::MiddleButton, {}, bar.tabRect(0).center());
        QCOMPARE(tabTitles(ide), (QStringList{"b.m", "c.m", "d.m"}));
        openContextMenu(bar, bar.tabRect(0).center());
        clickEntry("Copy the Path");
        QCOMPARE(QApplication::clipboard()->text(), workspace.path("b.m"));
        openContextMenu(bar, bar.tabRect(1).center());
        clickEntry("Close Others");
        QCOMPARE(tabTitles(ide), QStringList{"c.m"});
    }

    void saveAllAlsoAsksWhereNewTextsGo() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("a.m", ""));
        ide.type("a=1");
        ide.press(Qt::Key_N, Qt::ControlModifier);
        ide.type("b=2");
        enterInNextDialog(workspace.path("b"));
        ide.choose("File", "Save All");
        QCOMPARE(workspace.read("a.m") + workspace.read("b.m"), "a=1b=2");
        QCOMPARE(tabTitles(ide), (QStringList{"a.m", "b.m"}));
    }

    void droppedFilesOpenAndADroppedFolderIsTheProject() {
        const Workspace workspace;
        const Ide ide;
        drop(*ide.editor().viewport(), workspace.write("sub/a b.m", "print 1"));
        QTRY_COMPARE(tabTitles(ide), QStringList{"a b.m"});
        drop(*ide.editor().viewport(), workspace.path("sub"));
        QTRY_COMPARE(shownFolder(ide), workspace.path("sub"));
        QCOMPARE(ide.editor().text(), "print 1");
    }

    void aClosedFileIsAmongTheRecentOnesOfTheNextStart() {
        const Workspace workspace;
        const QString path = workspace.write("a.m", "");
        {
            const Ide ide(workspace.path("../data"));
            ide.open(path);
            ide.press(Qt::Key_W, Qt::ControlModifier);
        }
        const Ide ide(workspace.path("../data"));
        ide.choose("File", "Open Recent");
        QTRY_VERIFY(ide.find<QMenu>("recentMenu").isVisible());
        clickEntry(QString(path).replace(QDir::homePath() + u'/', "~/"));
        QCOMPARE(ide.editor().file().path, path);
    }

    void theFirstStartOpensTheExamples() {
        const Ide ide;
        ide.window.files().begin({});
        QCOMPARE(ide.editor().file().path, ide.scratch.filePath("examples/where.m"));
        QTRY_VERIFY(shownNames(ide).contains("cell_log_route.gpx") && shownNames(ide).contains("where_test.m"));
        QVERIFY(QFileInfo(ide.editor().file().path).permission(QFile::WriteOwner));
    }

    void eachExampleIsDescribedInTheMenu() {
        QCOMPARE(Examples::descriptionOf("primes.m"), "Finds the primes below 100 with a sieve");
        for (const QString& name : Examples::scripts()) {
            const qsizetype length = Examples::descriptionOf(name).size();
            QVERIFY2(length > 10 && length < 90, qPrintable(name));
        }
    }

    void anEditedExampleStaysUntilTheOriginalIsAskedFor() {
        const Ide ide;
        chooseExample(ide, "primes.m");
        const QString original = ide.editor().text();
        ide.type("x=1 ");
        ide.press(Qt::Key_S, Qt::ControlModifier);
        ide.press(Qt::Key_W, Qt::ControlModifier);
        chooseExample(ide, "primes.m");
        QCOMPARE(ide.editor().text(), "x=1 " + original);
        QString question;
        answerWith(QMessageBox::Yes, question);
        chooseExample(ide, "Restore the Original…");
        QVERIFY(question.contains("primes.m"));
        QCOMPARE(QString::fromStdString(TextFile{ide.editor().file().path}.load()), original);
    }

    void anUntouchedCopyOfAnEarlierExampleIsRenewed() {
        const Workspace workspace;
        workspace.write("examples/primes.m", "old");
        Settings settings(workspace.path(""));
        settings.setValue("examples/primes.m", QString(digestOf("old")));
        Examples(settings).install();
        QVERIFY(workspace.read("examples/primes.m").startsWith("// Finds"));
    }

    void aFileJoinsWhatWasOpenAndAnotherFolderReplacesIt() {
        const Workspace workspace;
        const auto titlesAfterStartWith = [&workspace](const QString& path) {
            Ide ide(workspace.path("../data"));
            ide.window.files().begin({path});
            ide.window.close();
            return tabTitles(ide);
        };
        QCOMPARE(titlesAfterStartWith(workspace.write("a.m", "")), QStringList{"a.m"});
        QCOMPARE(titlesAfterStartWith(workspace.write("b.m", "")), (QStringList{"a.m", "b.m"}));
        QCOMPARE(titlesAfterStartWith(workspace.path("")), QStringList{"untitled.m"});
    }

    void whatWasOpenComesBack() {
        const Workspace workspace;
        {
            Ide ide(workspace.path("../data"));
            ide.window.files().begin({workspace.path(""), workspace.write("a.m", "x=1;\nprint 'é', x"),
                                      workspace.write("gone.m", ""), workspace.write("b.m", "")});
            ide.press(Qt::Key_Tab, Qt::ControlModifier);
            ide.press(Qt::Key_End, Qt::ControlModifier);
            ide.press(Qt::Key_Left);
            QVERIFY(ide.window.close());
        }
        QFile::remove(workspace.path("gone.m"));
        const Ide ide(workspace.path("../data"));
        ide.window.files().begin({});
        QCOMPARE(tabTitles(ide), (QStringList{"a.m", "b.m"}));
        QCOMPARE(ide.editor().displayName(), "a.m");
        QCOMPARE(ide.cursor(), QPoint(11, 1));
        QCOMPARE(QDir(shownFolder(ide)), QDir(workspace.path("")));
    }
};

MSHELL_TEST(ProjectTest)

#include "project_test.moc"
