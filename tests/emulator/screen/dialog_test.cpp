#include "emulator/screen/dialogs/form_dialog.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"
#include "emulator/screen/renderer.h"
#include "emulator/screen/sheet_layout.h"
#include "tests/emulator/screen/test_screen.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;
using namespace std::chrono_literals;
using Indices = std::vector<int>;

namespace {

std::shared_ptr<const FormDialog> openOrder(View& view) {
    return view.open<FormDialog>(std::vector{Field::caption("Your order"), Field::text("Name", ""),
                                             Field::number("Size", 1.0 / 3), Field::toggle("Ice", false),
                                             Field::choice("Drink", {"Tea", "Milk"})},
                                 "Order");
}

SheetLayout layoutOf(const Screen& screen) {
    return SheetLayout::stack(*screen.sheet(), screen).back();
}

} // namespace

class DialogTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void multiTapCyclesUntilAPauseOrAnotherKey() {
        TestScreen phone;
        const auto query = phone.view.open<QueryDialog>("Word", "t", QString());
        phone.keys("# 4 4 # 1 # 0 2 2 2 2 2");
        phone.clock.advance(1s);
        phone.keys("2 right 2 2 *");
        QCOMPARE(query->field().text(), "H1 aab*");
    }

    void typingReplacesTheFirstValueUnlessTheCursorMoved() {
        TestScreen phone;
        const auto replaced = phone.view.open<QueryDialog>("Name", "t", QString("old"));
        phone.keys("x");
        QCOMPARE(replaced->field().text(), "x");
        const auto edited = phone.view.open<QueryDialog>("Name", "t", QString("old"));
        phone.keys("left x home delete");
        QCOMPARE(edited->field().text(), "lxd");
    }

    void aGaugeFollowsClicksAndDragsOnlyIfItIsInteractive() {
        for (const bool isInteractive : {true, false}) {
            TestScreen phone;
            const auto query = phone.view.open<QueryDialog>("t", Field::gauge("Volume", {1, 10, isInteractive}));
            const SheetLayout layout = layoutOf(phone.screen);
            const QRect track = layout.focusedRow()->layout.track.translated(layout.focusedRow()->area.topLeft());
            const QImage before = renderScreen(phone.screen);
            phone.tap(track.center());
            QCOMPARE(query->field().gauge().value(), isInteractive ? 5 : 1);
            QCOMPARE(renderScreen(phone.screen).copy(track) != before.copy(track), isInteractive);
            phone.screen.handle(PointerEvent{track.center(), PointerAction::Press});
            phone.screen.handle(PointerEvent{track.topRight() + QPoint(50, -50), PointerAction::Move});
            QCOMPARE(query->field().gauge().value(), isInteractive ? 10 : 1);
        }
    }

    void aDateKeepsItsDayThroughShorterMonthsAndIsTypedPartByPart() {
        TestScreen phone;
        const DateEditor editor({{2004, 1, 31}, {23, 59}, Qt::UTC}, DateEditor::Mode::DateAndTime);
        const auto query = phone.view.open<QueryDialog>("t", Field::date("When", editor));
        phone.keys("right up");
        QCOMPARE(query->field().text(), "2004-02-29 23:59");
        phone.keys("up right right up");
        QCOMPARE(query->field().text(), "2004-03-31 00:59");
        const SheetLayout layout = layoutOf(phone.screen);
        phone.tap(layout.focusedRow()->area.topLeft() + layout.focusedRow()->layout.textPlace + QPoint(9, 3));
        phone.keys("1 9 9 9 2 2 9 0 7 8");
        QCOMPARE(query->field().date(), QDateTime({1999, 2, 28}, {7, 8}, Qt::UTC));
    }

    void answersThatNoPersonCouldGiveToAFieldAreRefused_data() {
        QTest::addColumn<int>("field");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("reason");
        QTest::newRow("past the gauge") << 0 << "11"
                                        << R"(takes a whole number from 0 to 10, not "11")";
        QTest::newRow("a fixed gauge") << 1 << "2"
                                       << "only shows a value, and cannot be moved";
        QTest::newRow("no such day") << 2 << "2005-02-29"
                                     << R"(takes YYYY-MM-DD, not "2005-02-29")";
        QTest::newRow("too long") << 3 << "1234"
                                  << "takes at most 3 characters";
        QTest::newRow("no integer") << 3 << "1-2"
                                    << R"(takes a whole number, not "1-2")";
    }

    void answersThatNoPersonCouldGiveToAFieldAreRefused() {
        QFETCH(int, field);
        QFETCH(QString, answer);
        QFETCH(QString, reason);
        const std::array fields{Field::gauge("x", {1, 10, true}), Field::gauge("x", {1, 10, false}),
                                Field::date("x", {{{2005, 1, 1}, {0, 0}, Qt::UTC}, DateEditor::Mode::Date}),
                                Field::text("x", TextEditor(TextEditor::Kind::Integer, {}, 3), false)};
        TestScreen phone;
        const auto query = phone.view.open<QueryDialog>("t", fields.at(field));
        QCOMPARE(errorOf([&] { phone.view.answerDialog(answer); }), "ErrArgument: \"x\" " + reason);
        QVERIFY(query->isOpen());
    }

    void aSecretTextShowsAsDots() {
        const Field field = Field::text("PIN", TextEditor(TextEditor::Kind::Line, "abc"), true);
        QCOMPARE(field.row().text, "•••");
        QCOMPARE(field.text(), "abc");
    }

    void aDialogShowsTheScriptsOwnButtonsAndLabel() {
        TestScreen phone;
        const auto note = std::make_shared<NoteDialog>(Dialog::Kind::Message, "Hello", "Title");
        note->setButtons({"", "Stop"});
        note->setLabel("Label");
        phone.view.setDialog(note);
        QCOMPARE(phone.screen.softKeys().left + phone.screen.softKeys().right, "OKStop");
        const std::optional<WrappedText> heading = layoutOf(phone.screen).title();
        QVERIFY(heading && heading->lineCount() == 2);
    }

    void clearErasesAWholeCharacter() {
        TextEditor editor(TextEditor::Kind::Line, "a😀e\u0301");
        editor.press({Key::Clear}, {});
        editor.press({Key::Clear}, {});
        QCOMPARE(editor.text(), "a");
    }

    void pastingIsFilteredAndLimited() {
        TextEditor line;
        line.insert("a\r\nb\x01");
        QCOMPARE(line.text(), "a b");
        line.insert(QString(TextEditor::maxLength, 'x'));
        line.press({Key::Keypad, U'2'}, {});
        QCOMPARE(line.text(), "a b" + QString(TextEditor::maxLength - 3, 'x'));
    }

    void numberQueryTakesOnlyTheCharactersOfNumbers() {
        TestScreen phone;
        const auto query = phone.view.open<QueryDialog>("Age", "t", 0.0);
        phone.keys("* 4 4 x , 5 go");
        QVERIFY(query->isAccepted());
        QCOMPARE(query->field().number(), -44.5);
    }

    void malformedNumberClosesAQueryButNotAForm() {
        TestScreen phone;
        const auto query = phone.view.open<QueryDialog>("Age", "t", 0.0);
        phone.keys("1 # # go");
        QVERIFY(query->isAccepted());
        QCOMPARE(tagOf([&] { query->field().number(); }), "ExcInvalidNumber");

        const auto form = openOrder(phone.view);
        phone.keys("down e down leftsoft");
        QVERIFY(form->isOpen());
        QCOMPARE(form->focus(), 2);
    }

    void untouchedNumberKeepsAllItsDigits() {
        TestScreen phone;
        const auto form = openOrder(phone.view);
        phone.keys("leftsoft");
        QVERIFY(form->fields()[2].number() == 1.0 / 3);
    }

    void arrowsLeaveAMultiLineFieldOnlyAtItsEnds() {
        TestScreen phone;
        const auto form =
            phone.view.open<FormDialog>(std::vector{Field::toggle("A", true), Field::text("B", "\n", true)}, "t");
        phone.keys("down a enter b up c up");
        QCOMPARE(form->fields()[1].text(), "ac\nb");
        QCOMPARE(form->focus(), 0);
    }

    void answersAreTakenWithoutKeys() {
        TestScreen phone;
        const auto confirm = phone.view.open<NoteDialog>(Dialog::Kind::Confirm, "Sure?", "Title");
        QCOMPARE(phone.view.dialog()->kindName(), "confirm");
        phone.view.answerDialog(false);
        QVERIFY(!confirm->isOpen() && !confirm->isAccepted() && !phone.view.dialog());

        const auto query = phone.view.open<QueryDialog>("Age", "t", 3.0);
        phone.view.answerDialog(41.0);
        QCOMPARE(query->field().number(), 41.0);

        const auto list = phone.view.open<ListDialog>(QStringList{"a", "b", "c"}, true, Indices{1}, "t");
        phone.view.answerDialog(Indices{2, 0});
        QCOMPARE(list->selection(), Indices({0, 2}));

        const auto form = openOrder(phone.view);
        phone.view.answerDialog(FieldChanges{{"Name", QString("Bo")}, {"Ice", true}, {"Drink", QString("Milk")}});
        QVERIFY(form->isAccepted() && form->fields()[3].isOn());
        QCOMPARE(form->fields()[1].text(), "Bo");
        QCOMPARE(form->fields()[4].chosen(), 1);
    }

    void impossibleAnswerListsWhatIsThereAndChangesNothing() {
        TestScreen phone;
        const auto refusal = [&](const Answer& answer) { return errorOf([&] { phone.view.answerDialog(answer); }); };
        QCOMPARE(refusal({}), R"(ErrArgument: "test" has no dialog open)");

        phone.view.open<ListDialog>(QStringList{"a", "b"}, false, Indices{}, "t");
        QVERIFY(refusal(Indices{2}).endsWith(R"(no item 2; counting from 0, it has "a", "b")"));
        QVERIFY(refusal(Indices{0, 1}).contains("exactly one"));
        QVERIFY(refusal(true).contains("array of indices"));

        const auto form = openOrder(phone.view);
        QVERIFY(refusal(FieldChanges{{"Name", QString("Bo")}, {"Cup", 1.0}}).contains(R"("Name", "Size", "Ice")"));
        QVERIFY(refusal(FieldChanges{{"Drink", QString("Gin")}}).endsWith(R"(it has "Tea", "Milk")"));
        QVERIFY(refusal(FieldChanges{{"Size", QString("1-")}}).contains("takes a number"));
        QVERIFY(refusal(FieldChanges{{"Ice", 1.0}}).contains("true or false"));
        QVERIFY(form->isOpen() && form->fields()[1].text().isEmpty());
    }

    void badContentIsRefusedAtOpening() {
        QCOMPARE(tagOf([] { ListDialog({"a"}, false, {1}, "t"); }), "ExcIndexOutOfRange");
        QCOMPARE(tagOf([] { Field::choice("Drink", {}); }), "ErrArgument");
    }

    void emptyListAndFormCanBeOperated() {
        TestScreen phone;
        const auto list = phone.view.open<ListDialog>(QStringList(), true, Indices(), "t");
        phone.keys("down a go");
        QVERIFY(list->isAccepted() && list->selection().empty());
        const auto form = phone.view.open<FormDialog>(std::vector<Field>(), "t");
        phone.keys("up a go");
        QVERIFY(form->isAccepted());
    }

    void heldKeyDoesNotDismissANote() {
        TestScreen phone;
        phone.key("left", KeyAction::Press);
        const auto note = phone.view.open<NoteDialog>(Dialog::Kind::Message, "Game over", "t");
        phone.key("left", KeyAction::Repeat);
        phone.key("left", KeyAction::Release);
        QVERIFY(note->isOpen());
        phone.keys("down");
        QVERIFY(note->isAccepted());
    }

    void longNoteScrollsToItsEnd() {
        TestScreen phone("s60v2");
        const auto note = phone.view.open<NoteDialog>(Dialog::Kind::Message, QString("word ").repeated(100), "t");
        QCOMPARE(layoutOf(phone.screen).scrollFraction(), 0.0);
        phone.keys(QString("down ").repeated(40).trimmed());
        QVERIFY(note->isOpen());
        QCOMPARE(layoutOf(phone.screen).scrollFraction(), 1.0);
    }

    void highlightStaysInViewInAHugeList() {
        TestScreen phone;
        const auto list = phone.view.open<ListDialog>(QStringList(100'000, "item"), false, Indices{50'000}, "t");
        for (const char* key : {"down", "pagedown", "end", "down", "up", "pageup"}) {
            phone.keys(key);
            const SheetLayout layout = layoutOf(phone.screen);
            QVERIFY2(layout.focusedRow() && layout.viewport().contains(layout.focusedRow()->area), key);
        }
        QCOMPARE(list->selection(), Indices{99'993});
    }

    void draggingScrollsAndChoosesNothing() {
        TestScreen phone("uiq");
        const auto list = phone.view.open<ListDialog>(QStringList(50, "item"), true, Indices(), "t");
        phone.screen.handle(PointerEvent{{50, 250}, PointerAction::Press});
        phone.screen.handle(PointerEvent{{50, 100}, PointerAction::Move});
        phone.screen.handle(PointerEvent{{50, 100}, PointerAction::Release});
        QVERIFY(layoutOf(phone.screen).rows().front().index > 3);
        QVERIFY(list->selection().empty());
    }

    void cursorStaysInViewInAnOverlongField() {
        TestScreen phone("s60v2");
        phone.view.open<QueryDialog>("Text", "t", QString("word ").repeated(200));
        for (const char* key : {"end", "home"}) {
            phone.keys(key);
            const SheetLayout layout = layoutOf(phone.screen);
            const auto& row = layout.rows().back();
            QVERIFY2(layout.viewport().contains(row.layout.cursor.translated(row.area.topLeft())), key);
        }
    }

    void textIsNeverReadAsMarkup() {
        TestScreen phone;
        const auto picture = [&](const QString& text) {
            phone.view.setTitle(text);
            phone.view.open<NoteDialog>(Dialog::Kind::Message, text, text);
            return renderScreen(phone.screen);
        };
        const QRect statusPane(0, 0, 240, 58);
        QVERIFY(picture("a<!-- b -->").copy(phone.screen.consoleRect()) !=
                picture("a").copy(phone.screen.consoleRect()));
        QVERIFY(picture("a&&").copy(statusPane) != picture("a&").copy(statusPane));
        QVERIFY(picture("a&").copy(statusPane) != picture("a").copy(statusPane));
    }

    void sheetsStayInsideTheConsoleOnEveryModel() {
        const QString text = QString("Unbreakable").repeated(10'000);
        for (const QString& model : Skin::builtInNames()) {
            TestScreen phone(model);
            phone.view.open<FormDialog>(std::vector{Field::choice(text, {text, text}), Field::text(text, text)}, text);
            phone.keys("go");
            const std::vector<SheetLayout> stack = SheetLayout::stack(*phone.screen.sheet(), phone.screen);
            QCOMPARE(stack.size(), 2U);
            for (const SheetLayout& layout : stack) {
                QVERIFY(phone.screen.consoleRect().contains(layout.frame()));
                QVERIFY(layout.frame().contains(layout.viewport()) && !layout.rows().empty());
            }
        }
    }
};

MSHELL_TEST(DialogTest)

#include "dialog_test.moc"
