#include "app/ide/editor/editor_look.h"
#include "app/ide/look/inks.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QLabel>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

Ink inkAt(Editor& editor, const char* word) {
    editor.recolor();
    return static_cast<Ink>(editor.SendScintilla(Editor::SCI_GETSTYLEAT, static_cast<long>(editor.view().find(word))));
}

void typeLines(const Ide& ide, const QString& text) {
    for (const QString& line : text.split(u'\n')) {
        ide.type(line.trimmed());
        ide.press(Qt::Key_Return);
    }
}

bool isLineShown(const Editor& editor, int line) {
    return editor.SendScintilla(Editor::SCI_GETLINEVISIBLE, line) != 0;
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void highlightingFollowsNestedCommentsAcrossLines() {
        const Ide ide;
        Editor& editor = ide.editor();
        editor.setContents("/* é /* */\nwhile\n*/ if 'text\\t' f(12) use sms");
        QCOMPARE(inkAt(editor, "while"), Ink::Comment);
        QCOMPARE(inkAt(editor, "if"), Ink::Keyword);
        QCOMPARE(inkAt(editor, "text"), Ink::String);
        QCOMPARE(inkAt(editor, "\\t"), Ink::Escape);
        QCOMPARE(inkAt(editor, "12"), Ink::Constant);
        QCOMPARE(inkAt(editor, "sms"), Ink::Module);
        ide.press(Qt::Key_Delete);
        QCOMPARE(inkAt(editor, "while"), Ink::Keyword);
    }

    void theColoursFollowTheTheme() {
        const Ide ide;
        const auto paper = [&] { return ide.editor().SendScintilla(Editor::SCI_STYLEGETBACK, 0); };
        const long before = paper();
        ide.choose("View", "Dark Theme");
        QTRY_VERIFY(paper() != before);
        ide.choose("View", "Dark Theme");
        QTRY_COMPARE(paper(), before);
    }

    void otherFilesArePlainTextUntilNamedAsScripts() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("notes.txt", "\tif so then"));
        QCOMPARE(inkAt(ide.editor(), "if"), Ink::Plain);
        ide.press(Qt::Key_End);
        ide.press(Qt::Key_Return);
        ide.type("end");
        ide.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), "\tif so then\n\tend");
        ide.editor().setFile({workspace.path("notes.m")});
        QCOMPARE(inkAt(ide.editor(), "if"), Ink::Keyword);
    }

    void typedCodeComesOutAsTheFormatterWouldHaveIt() {
        const QString wanted = "function f(x)\n  case x\n    in 1:\n      ending=[\n        1\n      ];\n\n"
                               "      index=str(1,\n                2)\n    else\n      do\n        x--\n"
                               "      until x<0\n  end;\n  if x then\n    return\n  elsif x then\n    try\n"
                               "    catch e by\n    end\n  end\nend";
        const Ide ide;
        ide.editor().setContents("");
        typeLines(ide, wanted);
        QCOMPARE(ide.editor().text(), wanted + "\n");
        ide.press(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(ide.status(), "It is formatted already.");
    }

    void formatIsOneStepAndKeepsThePlace() {
        const Ide ide;
        Editor& editor = ide.editor();
        const QString messy = QString("if true then\r\nprint 1 \r\n    end\r\n").repeated(100);
        editor.setContents(messy.toStdString());
        editor.goTo({152, 7});
        const int top = editor.firstVisibleLine();
        ide.press(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(editor.text(), QString("if true then\r\n  print 1\r\nend\r\n").repeated(100));
        QCOMPARE(ide.cursor(), QPoint(8, 151));
        QCOMPARE(editor.firstVisibleLine(), top);
        ide.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.text(), messy);
    }

    void formatSaysWhyItCannot() {
        const Ide ide;
        ide.editor().setContents("  x=1\n  x=)");
        ide.choose("Edit", "Format");
        QVERIFY(ide.status().startsWith("Cannot format, because of line 2: expected"));
        QVERIFY(!ide.editor().isModified());
    }

    void commentsToggleForTheSelectedLines() {
        const Ide ide;
        const QString code = "  a;\n\n    // b\nc";
        ide.editor().setContents(code.toStdString());
        for (int line = 0; line < 3; ++line) {
            ide.press(Qt::Key_Down, Qt::ShiftModifier);
        }
        ide.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), "  // a;\n\n  //   // b\nc");
        ide.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), code);
    }

    void aBlockFoldsAndOpensForAJump() {
        const Ide ide;
        Editor& editor = ide.editor();
        editor.setContents("function f()\n  x=1\nend\nf()");
        editor.recolor();
        ide.press(Qt::Key_Down);
        ide.press(Qt::Key_BracketLeft, Qt::ControlModifier);
        QVERIFY(!isLineShown(editor, 1) && !isLineShown(editor, 2) && isLineShown(editor, 3));
        QCOMPARE(ide.cursor().y(), 0);
        editor.goTo({2, 1});
        QVERIFY(isLineShown(editor, 1));
        const QPoint arrow(editor.marginWidth(0) + editor.marginWidth(1) + 5, 5);
        QTest::mouseClick(editor.viewport(), Qt::LeftButton, {}, arrow);
        QVERIFY(!isLineShown(editor, 1));
    }

    void theWordsOfABlockAreMarkedAndLeadToEachOther() {
        const Ide ide;
        ide.editor().setContents("x=1\nif x then\n  do until x\nend");
        ide.press(Qt::Key_Down);
        QTRY_VERIFY(overlayAt(ide.editor(), Overlay::Partner, ide.editor().offsetOf({4, 1})) != 0);
        QCOMPARE(overlayAt(ide.editor(), Overlay::Partner, ide.editor().offsetOf({3, 3})), 0);
        for (const QPoint next : {QPoint(5, 1), QPoint(0, 3), QPoint(0, 1)}) {
            ide.press(Qt::Key_Backslash, Qt::ControlModifier);
            QCOMPARE(ide.cursor(), next);
        }
    }

    void theStatusBarCountsCharacters() {
        const Ide ide;
        ide.editor().setContents("\n'éé'");
        ide.press(Qt::Key_End, Qt::ControlModifier);
        QTRY_COMPARE(ide.find<QLabel>("cursorPosition").text(), "Line 2, Column 5");
    }

    void theZoomHoldsForAllTabsAndTheNextStart() {
        const QTemporaryDir data;
        {
            const Ide ide(data.path());
            ide.press(Qt::Key_Plus, Qt::ControlModifier);
            ide.press(Qt::Key_Plus, Qt::ControlModifier);
            QCOMPARE(ide.tabs().openNew().SendScintilla(Editor::SCI_GETZOOM), 2);
        }
        const Ide ide(data.path());
        QCOMPARE(ide.editor().SendScintilla(Editor::SCI_GETZOOM), 2);
        ide.press(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(ide.editor().SendScintilla(Editor::SCI_GETZOOM), 0);
    }
};

MSHELL_TEST(EditingTest)

#include "editing_test.moc"
