#include "app/ide/editor/editor_look.h"
#include "app/ide/editor/renumber_dialog.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/tokenised.h"
#include "tests/ide/editor/popups.h"
#include "tests/ide/project/gestures.h"

#include <QTextBrowser>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The IDE with a new listing in its editor.
struct ListingIde : Ide {
    explicit ListingIde(const std::string& text = {}) {
        choose("File", "New Mobile BASIC Program");
        editor().setContents(text, editor().displayName());
    }

    void enter(const QString& line) const {
        type(line);
        press(Qt::Key_Return);
    }
    void openRenumbering() const {
        choose("Edit", "Renumber…");
        QTRY_VERIFY(find<RenumberDialog>().isAncestorOf(QApplication::focusWidget()));
    }
    QString renumberingNote() const { return find<RenumberDialog>().findChild<QLabel*>("note")->text(); }
};

QByteArray tokenisedFile(const std::string& listing) {
    return QByteArray::fromStdString(basic::tokenise(basic::readListing({"", listing}), std::nullopt));
}

} // namespace

class BasicEditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewProgramIsNumberedAsItIsTypedAndRunsUnsaved() {
        const ListingIde ide;
        ide.enter("A%=6");
        ide.enter("PRINT A%*7");
        ide.enter("100 REM mine");
        ide.press(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "10 A%=6\n20 PRINT A%*7\n100 REM mine\n\n");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "42\n");
    }

    void aLineBetweenTwoGetsANumberBetweenTheirsWhileOneIsFree() {
        const ListingIde ide("10 CLS\n14 END");
        ide.press(Qt::Key_End);
        ide.press(Qt::Key_Return);
        ide.enter("A=1");
        ide.enter("B=2");
        QCOMPARE(ide.editor().text(), "10 CLS\n12 A=1\n13 B=2\n\n14 END");
        QVERIFY(ide.status().startsWith("No line number is free"));
    }

    void aCommentGoesBehindTheNumber() {
        const ListingIde ide("9 REMAINS=1\n10 rem CLS");
        ide.editor().selectAll();
        ide.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), "9 REM REMAINS=1\n10 REM rem CLS");
        ide.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(ide.editor().text(), "9 REMAINS=1\n10 rem CLS");
    }

    void wordsAreColouredAndProblemsComeAsYouType() {
        const ListingIde ide;
        ide.type("10 PRINT 1;");
        QTRY_COMPARE(ide.editor().SendScintilla(Editor::SCI_GETSTYLEAT, 3), static_cast<long>(Ink::Keyword));
        QTRY_VERIFY(overlayAt(ide.editor(), Overlay::Error, 10) != 0);
        QVERIFY(hoverOver(ide, ";").contains("join texts with"));
        ide.press(Qt::Key_Backspace);
        ide.type(": GOTO 99");
        QTRY_VERIFY(overlayAt(ide.editor(), Overlay::Warning, 17) != 0);
    }

    void aStatementIsWrittenWithCompletionsAndTips() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.lis", "10 SCORE%=1\n"));
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.type("plo");
        QTRY_COMPARE(suggestions(ide), QStringList{"PLOT x%, y%"});
        ide.press(Qt::Key_Tab);
        QTRY_VERIFY(callTip(ide).contains("<u>x%</u>"));
        ide.type("sco");
        QTRY_COMPARE(suggestions(ide), QStringList{"SCORE%"});
        ide.press(Qt::Key_Return);
        ide.type(",le");
        QTRY_COMPARE(suggestions(ide), (QStringList{"LEFT", "LEFT$", "LEN"}));
        ide.type("n");
        ide.press(Qt::Key_Return);
        QTRY_VERIFY(callTip(ide).contains("<u>text$</u>"));
        QCOMPARE(ide.editor().text(), "10 SCORE%=1\n20 PLOT SCORE%,LEN()");
    }

    void helpIsThatOfTheFilesLanguage() {
        const ListingIde ide("10 sendsms A$,B$");
        QVERIFY(hoverOver(ide, "sms").contains("Needs CostComm."));
        ide.editor().setCursorOffset(5);
        ide.press(Qt::Key_F1);
        const QWidget& reference = ide.find("reference");
        QCOMPARE(reference.windowTitle(), "Library Reference of Mobile BASIC");
        const QString page = reference.findChild<QTextBrowser*>()->toPlainText();
        QVERIFY(page.startsWith("Phone\n") && page.contains("SENDSMS(number$, text$)"));
    }

    void aJumpLeadsToItsLineWhichIsInTheOutline() {
        const ListingIde ide("10 GOSUB 30\n20 END\n30 REM Greet\n40 RETURN");
        ide.press(Qt::Key_End);
        ide.press(Qt::Key_F2);
        QCOMPARE(ide.cursor(), QPoint(0, 2));
        QTRY_COMPARE(treeIn(ide, "outline").topLevelItemCount(), 1);
        QCOMPARE(treeIn(ide, "outline").topLevelItem(0)->text(0), "30 Greet");
    }

    void renumberingIsOneUndoStep() {
        const ListingIde ide("1 GOSUB 3\n2 END\n3 RETURN\n");
        ide.openRenumbering();
        typeKeys("100");
        pressKey(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "100 GOSUB 120\n110 END\n120 RETURN\n");
        ide.editor().undo();
        QCOMPARE(ide.editor().text(), "1 GOSUB 3\n2 END\n3 RETURN\n");
    }

    void renumberingASelectionSaysBeforehandWhatIsInTheWay() {
        const ListingIde ide("1 GOTO A%\n2 CLS\n3 GOTO 2\n12 END\n");
        ide.editor().setSelection(1, 0, 3, 0);
        ide.openRenumbering();
        QVERIFY(ide.renumberingNote().startsWith("Cannot renumber, because of “12 END”"));
        pressKey(Qt::Key_Return);
        QVERIFY(ide.find<RenumberDialog>().isVisible());
        typeKeys("5");
        pressKey(Qt::Key_Tab);
        typeKeys("5");
        QVERIFY(ide.renumberingNote().endsWith("“1 GOTO A%”: it computes the number of a line."));
        pressKey(Qt::Key_Return);
        QCOMPARE(ide.editor().text(), "1 GOTO A%\n5 CLS\n10 GOTO 5\n12 END\n");
    }

    void aNewProgramIsSavedAsAListing() {
        const Workspace workspace;
        const ListingIde ide;
        ide.type("CLS");
        enterInNextDialog(workspace.path("game"));
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("game.lis"), "10 CLS");
    }

    void aCyrillicListingKeepsItsBytes() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.lis", "10 PRINT \"\xcc\xe8\xf0\"\r\n"));
        QCOMPARE(ide.editor().text(), "10 PRINT \"Мир\"\r\n");
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.type("CLS");
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("main.lis"), "10 PRINT \"\xcc\xe8\xf0\"\r\n20 CLS");
    }

    void aTokenisedProgramShowsAsItsListingAndIsNeverOverwritten() {
        const Workspace workspace;
        const QByteArray tokens = tokenisedFile("10 PRINT 42");
        const Ide ide;
        ide.open(workspace.write("game.bas", tokens));
        QCOMPARE(ide.editor().text(), "10 PRINT 42\n");
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "42\n");
        ide.press(Qt::Key_End, Qt::ControlModifier);
        ide.type("CLS");
        inNextDialog([](QWidget& /*dialog*/) { pressKey(Qt::Key_Return); });
        ide.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(workspace.read("game.lis"), "10 PRINT 42\n20 CLS");
        QCOMPARE(workspace.read("game.bas"), tokens);
    }

    void aDamagedProgramIsRefusedWithTheReason() {
        const Workspace workspace;
        const Ide ide;
        QString message;
        answerWith(QMessageBox::Ok, message);
        ide.open(workspace.write("cut.bas", tokenisedFile("10 PRINT 42").chopped(2)));
        QTRY_VERIFY2(message.contains("cut.bas: the file"), qPrintable(message));
        QVERIFY(ide.editor().file().path.isEmpty());
    }
};

MSHELL_TEST(BasicEditingTest)

#include "basic_editing_test.moc"
