#include "app/ide/editor/editor.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QTest>
#include <QToolTip>

using namespace mshell;

class EditorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void replacingTheTextKeepsTheCursorAndTheMarkersAndIsOneStep() {
        Editor editor;
        editor.setContents("gone\nif a then\nprint 'é'  \nend\n");
        editor.setCursorPosition(2, 5);
        editor.markerDefine(Editor::Circle, 0);
        const int marker = editor.markerAdd(2, 0);
        const std::string wanted = "// new\n// lines\nif b then\n  print 'é'\nend\nmore";
        editor.replaceText(wanted);
        QCOMPARE(editor.contents(), wanted);
        QCOMPARE(editor.markerLine(marker), 3);
        QCOMPARE(editor.cursorOffset(), editor.offsetOf({4, 8}));
        editor.undo();
        QCOMPARE(editor.contents(), "gone\nif a then\nprint 'é'  \nend\n");
        QVERIFY(!editor.isModified());
    }

    void replacingTheTextWithItselfChangesNothing() {
        Editor editor;
        editor.setContents("a\r\nb");
        editor.replaceText("a\r\nb");
        QVERIFY(!editor.isUndoAvailable());
    }

    void anyTextCanBeReplacedByAnyOther() {
        QRandomGenerator random(1);
        const auto someText = [&] {
            constexpr std::array pieces{"a", "b", "é", "è", "Ĩ", " ", "\t", "\n", "\n", "\r\n", "\r"};
            std::string text;
            for (int count = random.bounded(25); count > 0; --count) {
                text += pieces.at(random.bounded(static_cast<int>(pieces.size())));
            }
            return text;
        };
        Editor editor;
        for (int round = 0; round < 2000; ++round) {
            const std::string text = someText();
            editor.replaceText(text);
            QCOMPARE(editor.contents(), text);
            QCOMPARE(editor.lines(), Source("", text).lineOf(text.size()));
        }
    }

    void aPositionPastTheEndOfItsLineIsThatEnd() {
        Editor editor;
        editor.setContents("é1\nab");
        QCOMPARE(editor.offsetOf({1, 2}), 2U);
        QCOMPARE(editor.offsetOf({1, 4}), 3U);
        QCOMPARE(editor.offsetOf({9, 99}), 6U);
        QCOMPARE(editor.positionOf(3).column, 3);
    }

    void theHoverProviderComesBeforeTheHelp() {
        Editor editor;
        editor.setContents("one two");
        editor.show();
        editor.setHelpProvider([](long) { return "help"; });
        editor.setHoverProvider([](long offset) { return offset > 3 ? "value" : ""; });
        const auto hover = [&](std::uint32_t offset) {
            QHelpEvent event(QEvent::ToolTip, editor.rectOf({offset, offset + 1}).center(), {});
            QCoreApplication::sendEvent(editor.viewport(), &event);
            return QToolTip::text();
        };
        QCOMPARE(hover(1), "<qt>help</qt>");
        QCOMPARE(hover(5), "<qt>value</qt>");
    }
};

MSHELL_TEST(EditorTest)

#include "editor_test.moc"
