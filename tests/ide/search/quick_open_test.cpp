#include "app/ide/search/fuzzy_match.h"
#include "tests/ide/project/gestures.h"

#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

class QuickOpenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesWordStartsAndRunsRankHigher() {
        QVERIFY(fuzzyScore(u"log", u"a/cell_log.m") > fuzzyScore(u"log", u"log/cell.m"));
        QVERIFY(fuzzyScore(u"cl", u"cell_log.m") > fuzzyScore(u"cl", u"cell.m"));
        QVERIFY(fuzzyScore(u"plo", u"plot.m") > fuzzyScore(u"plo", u"apple_box.m"));
        QVERIFY(fuzzyScore(u"É t", u"ét.m"));
        QVERIFY(!fuzzyScore(u"ba", u"ab.m"));
        QVERIFY(!fuzzyScore(u"aa", u"ab.m"));
    }

    void someLettersAndALineOpenAFileThere() {
        const Workspace workspace;
        workspace.write("where.m", "");
        workspace.write("tests/where_test.m", "\n\nprint 1");
        workspace.write("snake.m", "");
        const Ide ide;
        ide.open(workspace.path(""));
        ide.press(Qt::Key_P, Qt::ControlModifier);
        typeKeys("whr:3:7");
        QTRY_COMPARE(ide.find("quickOpen").findChild<QTreeWidget*>()->topLevelItemCount(), 2);
        pressKey(Qt::Key_Down);
        pressKey(Qt::Key_Return);
        QCOMPARE(ide.editor().displayName(), "where_test.m");
        QCOMPARE(ide.cursor(), QPoint(6, 2));
        QVERIFY(ide.editor().hasFocus());
    }

    void goToLineStaysWithinTheText_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QPoint>("cursor");
        QTest::newRow("a line") << "2" << QPoint(0, 1);
        QTest::newRow("a column") << "2:3" << QPoint(2, 1);
        QTest::newRow("past the line") << "1:99" << QPoint(3, 0);
        QTest::newRow("past the text") << "99999999999999999999:99" << QPoint(5, 2);
    }

    void goToLineStaysWithinTheText() {
        QFETCH(QString, typed);
        const Ide ide;
        ide.editor().setContents("one\nétwo\nthree");
        ide.press(Qt::Key_G, Qt::ControlModifier);
        typeKeys(typed);
        pressKey(Qt::Key_Return);
        QTEST(ide.cursor(), "cursor");
    }

    void whatIsNoLineIsNotTaken() {
        const Ide ide;
        ide.press(Qt::Key_G, Qt::ControlModifier);
        typeKeys("x:1");
        pressKey(Qt::Key_Return);
        const QWidget& popup = ide.find("quickOpen");
        QVERIFY(popup.isVisible());
        QCOMPARE(popup.findChild<QLabel*>()->text(), "Type a line number from 1 to 1.");
        pressKey(Qt::Key_Escape);
        QVERIFY(!popup.isVisible() && ide.editor().hasFocus());
    }
};

MSHELL_TEST(QuickOpenTest)

#include "quick_open_test.moc"
