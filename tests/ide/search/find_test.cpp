#include "app/ide/search/pattern.h"
#include "interpreter/runtime/unicode.h"
#include "tests/ide/project/gestures.h"

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The text, with a dot for each byte that is not marked as a match.
std::string markedBytes(const Editor& editor) {
    constexpr int indicator = 20;
    std::string text = editor.contents();
    for (long offset = 0; offset < editor.length(); ++offset) {
        if (editor.SendScintilla(Editor::SCI_INDICATORVALUEAT, indicator, offset) == 0) {
            text[offset] = '.';
        }
    }
    return text;
}

QString findOutcome(const Ide& ide) {
    return outcomeIn(ide.find("findBar"));
}

void fillReplaceBar(const Ide& ide, const QString& regex, const QString& replacement) {
    ide.press(Qt::Key_H, Qt::ControlModifier);
    pressKey(Qt::Key_X, Qt::AltModifier);
    typeKeys(regex);
    pressKey(Qt::Key_Tab);
    typeKeys(replacement);
}

} // namespace

class FindTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void replacingFollowsTheQuery_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("switches");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("replacement");
        QTest::addColumn<QString>("expected");
        using Row = std::array<const char*, 6>;
        for (const Row& row : std::initializer_list<Row>{
                 {"plain text is no pattern", "a.b axb", "", "a.b", "$1\\n", "$1\\n axb"},
                 {"case is folded beyond ASCII", "É é", "", "é", "e", "e e"},
                 {"case", "É é", "case", "é", "e", "É e"},
                 {"words", "a ab éa a_ (a)", "words", "a", "x", "x ab éa a_ (x)"},
                 {"a word may end in a sign", "f(x) gf(x)", "words", "f(", "h(", "h(x) gf(x)"},
                 {"words bind all branches", "a ab b", "words regex", "a|b", "x", "x ab x"},
                 {"groups", "k=v", "regex", "(\\w)=(?<it>\\w)(z)?", "${it}\\1$2$3 $0", "vkv k=v"},
                 {"escapes", "a", "regex", "a", "\\t\\\\1$$1\\d", "\t\\1$1\\d"},
                 {"wide characters", "\xef\xbb\xbf😀é😀x", "regex", "é.", "-", "\xef\xbb\xbf😀-x"},
                 {"each kind of line end", "a\r\nb\rc\nd", "regex", "$", ";", "a;\r\nb;\rc;\nd;"},
                 {"a dot takes no line end", "ab\r\ncd", "regex", "^.+", "x", "x\r\nx"},
                 {"new lines are the file's", "a\r\nb,c", "regex", "a\\n(b),", "$1\\n", "b\r\nc"},
             }) {
            QTest::newRow(row[0]) << QString::fromStdU16String(toUtf16(row[1])) << row[2] << row[3] << row[4]
                                  << QString::fromStdU16String(toUtf16(row[5]));
        }
    }

    void replacingFollowsTheQuery() {
        QFETCH(QString, text);
        QFETCH(QString, switches);
        QFETCH(QString, query);
        QFETCH(QString, replacement);
        QFETCH(QString, expected);
        const Pattern pattern(
            {query, switches.contains("case"), switches.contains("words"), switches.contains("regex")});
        const std::string utf8 = text.toStdString();
        QCOMPARE(pattern.replace(utf8, pattern.find(utf8, 100), replacement), expected.toStdString());
    }

    void aPatternThatWouldNotEndIsGivenUp() {
        const Pattern pattern({"(a+)+$", false, false, true});
        QVERIFY_THROWS_EXCEPTION(UserError, pattern.find(std::string(60, 'a') + "b", 100));
    }

    void typingMarksAndCountsTheMatchesAndSelectsTheNextOne() {
        const Ide ide;
        ide.editor().setContents("ab a\nAb abc");
        ide.press(Qt::Key_Right);
        ide.press(Qt::Key_F, Qt::ControlModifier);
        typeKeys("a");
        QCOMPARE(findOutcome(ide), "2 of 4");
        typeKeys("b");
        QCOMPARE(findOutcome(ide), "2 of 3");
        QCOMPARE(ide.editor().selectedText(), "Ab");
        QCOMPARE(markedBytes(ide.editor()), "ab...Ab.ab.");
        pressKey(Qt::Key_C, Qt::AltModifier);
        QCOMPARE(markedBytes(ide.editor()), "ab......ab.");
        pressKey(Qt::Key_W, Qt::AltModifier);
        QCOMPARE(markedBytes(ide.editor()), "ab.........");
        typeKeys("z");
        QCOMPARE(findOutcome(ide), "No matches");
    }

    void keysStepThroughTheMatchesAndAround() {
        const Ide ide;
        ide.editor().setContents("x x x");
        ide.press(Qt::Key_Right, Qt::ShiftModifier);
        ide.press(Qt::Key_F, Qt::ControlModifier);
        QCOMPARE(findOutcome(ide), "1 of 3");
        pressKey(Qt::Key_Return);
        QCOMPARE(findOutcome(ide), "2 of 3");
        pressKey(Qt::Key_Return, Qt::ShiftModifier);
        pressKey(Qt::Key_F3, Qt::ShiftModifier);
        QCOMPARE(findOutcome(ide), "3 of 3");
        pressKey(Qt::Key_Escape);
        QVERIFY(ide.editor().hasFocus() && !ide.find("findBar").isVisible());
        QCOMPARE(markedBytes(ide.editor()), ".....");
        pressKey(Qt::Key_F3);
        QCOMPARE(ide.cursor(), QPoint(1, 0));
        pressKey(Qt::Key_Escape);
        QVERIFY(!ide.find("findBar").isVisible());
    }

    void theMarksFollowEditsAndTheCurrentTab() {
        const Ide ide;
        Editor& first = ide.editor();
        ide.type("x");
        ide.press(Qt::Key_F, Qt::ControlModifier);
        typeKeys("x");
        pressKey(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(markedBytes(first), ".");
        ide.type("x=x;");
        QTRY_COMPARE(findOutcome(ide), "2 found");
        QCOMPARE(markedBytes(ide.editor()), "x.x.");
    }

    void replaceAllIsOneUndoStep() {
        const Ide ide;
        ide.editor().setContents("a=1;\r\nkeep\nb=2;");
        fillReplaceBar(ide, "(\\w)=(\\d)", "\\2=\\1");
        clickButton(ide.window, "replaceAll");
        QCOMPARE(ide.editor().text(), "1=a;\r\nkeep\n2=b;");
        QCOMPARE(findOutcome(ide), "2 replaced");
        pressKey(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), "a=1;\r\nkeep\nb=2;");
    }

    void replacingVeryManyKeepsTheMarkersAndTheCursor() {
        const Ide ide;
        Editor& editor = ide.editor();
        const QString before = QString("total=1; // é\r\n\n").repeated(400);
        editor.setContents(before.toStdString());
        constexpr int marker = 9;
        editor.markerDefine(Editor::Circle, marker);
        const int onMatch = editor.markerAdd(100, marker);
        const int between = editor.markerAdd(301, marker);
        editor.goTo({501, 1});
        fillReplaceBar(ide, "total", "n");
        clickButton(ide.window, "replaceAll");
        QCOMPARE(editor.text(), QString(before).replace("total", "n"));
        QCOMPARE(ide.cursor().y(), 500);
        QCOMPARE(editor.markerLine(onMatch), 100);
        QCOMPARE(editor.markerLine(between), 301);
        pressKey(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.text(), before);
        QCOMPARE(editor.markerLine(between), 301);
    }

    void enterReplacesOneMatchAndMovesPastWhatItWrote() {
        const Ide ide;
        ide.editor().setContents("a a a");
        fillReplaceBar(ide, "a", "aa");
        pressKey(Qt::Key_Return);
        pressKey(Qt::Key_F3);
        pressKey(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "aa a aa");
    }

    void replacingAnEmptyMatchMovesOn() {
        const Ide ide;
        ide.editor().setContents("a\nb");
        fillReplaceBar(ide, "$", ";");
        pressKey(Qt::Key_Return);
        pressKey(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "a;\nb;");
    }

    void aBadPatternOrGroupIsNamedAndChangesNothing() {
        const Ide ide;
        ide.editor().setContents("a");
        fillReplaceBar(ide, "(a", "$2");
        clickButton(ide.window, "replaceAll");
        QCOMPARE(findOutcome(ide), "Bad pattern at character 2: missing closing parenthesis");
        ide.press(Qt::Key_H, Qt::ControlModifier);
        typeKeys("(a)");
        clickButton(ide.window, "replaceAll");
        QCOMPARE(findOutcome(ide), "The pattern has no group 2");
        QCOMPARE(ide.editor().text(), "a");
    }
};

MSHELL_TEST(FindTest)

#include "find_test.moc"
