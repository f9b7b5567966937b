#include "app/ide/search/result_tree.h"
#include "tests/ide/project/gestures.h"

#include <QDockWidget>
#include <QLineEdit>

using namespace mshell;
using namespace mshell::testing;

namespace {

QString searchOutcome(const Ide& ide) {
    return outcomeIn(ide.find("search"));
}

QStringList resultLines(const Ide& ide) {
    QStringList lines;
    for (QTreeWidgetItemIterator item(&ide.find<ResultTree>()); *item != nullptr; ++item) {
        lines << (*item)->text(0);
    }
    return lines;
}

void searchFolder(const Ide& ide, const QString& text) {
    ide.press(Qt::Key_F, controlShift);
    typeKeys(text);
    pressKey(Qt::Key_Return);
    QTRY_VERIFY_WITH_TIMEOUT(!searchOutcome(ide).startsWith("Searching"), 60'000);
}

QLineEdit* replacementField(const Ide& ide) {
    return ide.find("search").findChild<QLineEdit*>("replacement");
}

} // namespace

class FolderSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itReadsWhatTheEditorReadsAndWhatIsUnsaved() {
        const Workspace workspace;
        workspace.write("sub/wide.m", QByteArray::fromHex("fffe 0a00 6300 6900 6400"));
        workspace.write("old.m", "  \xe9 cid\r\n");
        workspace.write(".git/hidden", "cid");
        workspace.write("picture.png", QByteArray("cid\0\0\0\0\0", 8));
        const Ide ide;
        QVERIFY(ide.find("search").isHidden());
        ide.open(workspace.path(""));
        ide.open(workspace.write("open.m", "// "));
        ide.type("cid ");
        ide.press(Qt::Key_N, Qt::ControlModifier);
        ide.type("cid;");
        searchFolder(ide, "cid");
        QCOMPARE(resultLines(ide), (QStringList{"old.m (1)", "1: é cid", "open.m (1)", "1: cid // ", "sub/wide.m (1)",
                                                "2: cid", "untitled.m (1)", "1: cid;"}));
        QCOMPARE(searchOutcome(ide), "4 matches in 4 files.");
    }

    void aResultLeadsToItsMatchAlsoAfterEdits() {
        const Workspace workspace;
        workspace.write("a.m", "x=1;\nprint 'é', cid");
        const Ide ide;
        ide.open(workspace.path(""));
        searchFolder(ide, "cid");
        pressKey(Qt::Key_Down);
        pressKey(Qt::Key_Return);
        QVERIFY(ide.editor().hasFocus());
        QCOMPARE(ide.editor().selectedText(), "cid");
        ide.press(Qt::Key_Home, Qt::ControlModifier);
        ide.press(Qt::Key_Return);
        auto& results = ide.find<ResultTree>();
        clickItem(results, results.currentIndex());
        QCOMPARE(ide.cursor(), QPoint(14, 2));
    }

    void replacingShowsWhatWillChangeKeepsFormatsAndCanBeUndone() {
        const Workspace workspace;
        workspace.write("a.m", "\xe9 cid\r\ncid\n");
        workspace.write("b.m", QByteArray::fromHex("feff 0063 0069 0064"));
        const Ide ide;
        ide.open(workspace.path(""));
        ide.open(workspace.write("c.m", "cid"));
        searchFolder(ide, "cid");
        pressKey(Qt::Key_Tab);
        typeKeys("n");
        auto& results = ide.find<ResultTree>();
        QCOMPARE(results.topLevelItem(0)->child(0)->data(0, ResultTree::Replacement), "n");
        results.setCurrentItem(results.topLevelItem(0)->child(1));
        QTest::keyClick(&results, Qt::Key_Space);
        clickButton(ide.window, "replaceTicked");
        QTRY_VERIFY(searchOutcome(ide).startsWith("Replaced in 3 files."));
        QCOMPARE(workspace.read("a.m"), "\xe9 n\r\ncid\n");
        QCOMPARE(workspace.read("b.m"), QByteArray::fromHex("feff 006e"));
        QCOMPARE(ide.editor().text(), "n");

        clickButton(ide.window, "undoReplace");
        QTRY_COMPARE(searchOutcome(ide), "Taken back in 3 files.");
        QCOMPARE(workspace.read("a.m"), "\xe9 cid\r\ncid\n");
        QCOMPARE(ide.editor().text(), "cid");
    }

    void aFileThatChangedOrCannotHoldTheReplacementIsLeftAlone() {
        const Workspace workspace;
        workspace.write("changed.m", "cid");
        workspace.write("good.m", "cid");
        workspace.write("old.m", "\xe9 cid");
        const Ide ide;
        ide.open(workspace.path(""));
        searchFolder(ide, "cid");
        replacementField(ide)->setText("Ж");
        workspace.write("changed.m", "the cid");
        QString message;
        answerWith(QMessageBox::Ok, message);
        clickButton(ide.window, "replaceTicked");
        QTRY_VERIFY(message.contains("changed.m has changed") && message.contains("no character `Ж`"));
        QCOMPARE(workspace.read("changed.m") + workspace.read("old.m") + workspace.read("good.m"), "the cid\xe9 cidЖ");
    }

    void itSaysWhatItDidNotShowOrCouldNotRead() {
        const Workspace workspace;
        workspace.write("many.m", QByteArray("x\n").repeated(FolderSearch::maxMatches) + "xy");
        workspace.write("bad.m", "\xef\xbb\xbf\xff");
        const Ide ide;
        ide.open(workspace.path(""));
        searchFolder(ide, "x");
        QVERIFY(searchOutcome(ide).contains("There are more."));
        QCOMPARE(ide.find<ResultTree>().matchCount(), FolderSearch::maxMatches);
        searchFolder(ide, "y");
        QVERIFY(searchOutcome(ide).startsWith("1 match. 1 file could not be searched"));
        pressKey(Qt::Key_X, Qt::AltModifier);
        searchFolder(ide, "[");
        QVERIFY(searchOutcome(ide).startsWith("Bad pattern"));
    }

    void withNoFolderItSearchesTheTabs() {
        const Workspace workspace;
        workspace.write("closed.m", "cid");
        const Ide ide;
        ide.open(workspace.write("open.m", "cid"));
        searchFolder(ide, "cid");
        QCOMPARE(resultLines(ide), (QStringList{workspace.path("open.m") + " (1)", "1: cid"}));
    }
};

MSHELL_TEST(FolderSearchTest)

#include "folder_search_test.moc"
