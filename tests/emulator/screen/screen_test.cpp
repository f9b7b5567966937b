#include "emulator/screen/console_layout.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/renderer.h"
#include "tests/emulator/screen/test_screen.h"
#include "tests/support/registry.h"

#include <QSignalSpy>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;
using namespace std::chrono_literals;
using Commands = std::vector<Command>;

namespace {

Commands takeCommands(View& view) {
    Commands commands;
    while (const std::optional<Command> command = view.commands().take()) {
        commands.push_back(*command);
    }
    return commands;
}

ConsoleLayout consoleOf(const Screen& screen) {
    return {screen.front()->console(), screen.consoleStyle(), screen.consoleRect()};
}

} // namespace

class ScreenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void consoleDropsItsBeginningPastOutSize() {
        TestScreen phone;
        Console& console = phone.view.console();
        phone.screen.setConsoleStyle({.outSize = 3000});
        console.write(QString(3000, 'a'));
        QCOMPARE(console.text().size(), 3000);
        console.write(u"b");
        QCOMPARE(console.text(), QString(2499, 'a') + 'b');
    }

    void unlimitedConsoleIsStillBounded() {
        TestScreen phone;
        phone.screen.setConsoleStyle({.outSize = 0});
        phone.view.console().write(QString(Console::maxCharacters, 'a'));
        QCOMPARE(phone.view.console().text().size(), Console::maxCharacters);
        phone.view.console().write(QString(3 * Console::maxCharacters, 'b'));
        QCOMPARE(phone.view.console().text(), QString(Console::maxCharacters - 500, 'b'));
        QVERIFY(consoleOf(phone.screen).paragraphs.size() <= 2);
    }

    void consoleTakesKeysOnlyWhileItIsRead() {
        TestScreen phone;
        Console& console = phone.view.console();
        phone.keys("x go");
        QVERIFY(!console.hasLine());
        console.write(u"? ");
        console.setReading(true);
        phone.keys("4 4 x clear i enter");
        phone.screen.handle(TextEvent{"one\r\ntwo"});
        QCOMPARE(console.takeLine(), "hi");
        QCOMPARE(console.takeLine(), "one");
        QCOMPARE(console.takeLine(), std::nullopt);
        QCOMPARE(console.text(), "? hi\none\n");
        QCOMPARE(console.editor().text(), "two");
    }

    void consoleWrapsAndScrollsBackToItsFirstLine() {
        TestScreen phone;
        phone.view.console().write(QString("word ").repeated(400));
        const ConsoleLayout atEnd = consoleOf(phone.screen);
        QVERIFY(atEnd.viewport.contains(atEnd.cursor));
        QCOMPARE(atEnd.scrollFraction, 1.0);
        phone.screen.handle(WheelEvent{-100});
        QCOMPARE(consoleOf(phone.screen).paragraphs.back().topLeft, atEnd.viewport.topLeft());
        const int atStart = phone.view.console().scrollBack();
        phone.keys("up down");
        QCOMPARE(phone.view.console().scrollBack(), atStart - 1);
        phone.view.console().write(u"more");
        QCOMPARE(phone.view.console().scrollBack(), 0);
    }

    void consoleHasTheFontAndColoursOfItsStyle() {
        TestScreen phone;
        phone.screen.setConsoleStyle({{"Monospace", 40}, Qt::green, Qt::darkBlue});
        phone.view.console().write(u"█");
        const QImage image = renderScreen(phone.screen);
        QCOMPARE(image.pixelColor(15, 58 + 25), QColor(Qt::green));
        QCOMPARE(image.pixelColor(100, 200), QColor(Qt::darkBlue));
    }

    void largeViewCoversTheStatusPaneExceptOnUiq() {
        TestScreen series60;
        series60.screen.setLarge(true);
        QCOMPARE(series60.screen.consoleRect(), QRect(0, 0, 240, 293));
        TestScreen uiq("uiq");
        uiq.screen.setLarge(true);
        QVERIFY(!uiq.screen.isLarge());
    }

    void statusPaneShowsEachPartOfTheStatus() {
        for (const QString& model : Skin::builtInNames()) {
            TestScreen phone(model);
            QImage previous;
            for (const PhoneStatus& status :
                 {PhoneStatus{90, "A", 90}, {20, "A", 90}, {20, "B", 90}, {20, "B", 20}, {20, "B", 20, true}}) {
                phone.screen.setStatus(status);
                QVERIFY(std::exchange(previous, renderScreen(phone.screen)) != renderScreen(phone.screen));
            }
            phone.clock.advance(1min);
            QCOMPARE(phone.screen.timeText(), "18:29");
            QVERIFY(renderScreen(phone.screen) != previous);
        }
    }

    void keystrokesGiveSymbiansKeyCodes() {
        TestScreen phone;
        phone.keys("1");
        phone.view.setKeyMode(KeyMode::Strokes);
        phone.keys("7 # up go leftsoft rightsoft clear a enter escape tab");
        QVERIFY(takeCommands(phone.view) == Commands({55, 35, 63497, 63557, 63554, 63555, 8, 97, 63557, 63555}));
    }

    void pressesAndReleasesGiveScanCodes() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::Strokes);
        phone.key("up", KeyAction::Press);
        phone.view.setKeyMode(KeyMode::PressAndRelease);
        phone.key("up", KeyAction::Release);
        phone.keys("# a left");
        QVERIFY(takeCommands(phone.view) == Commands({127, -127, 65, -65, 14, -14}));
    }

    void releaseReachesTheScriptBehindADialog() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::PressAndRelease);
        phone.key("5", KeyAction::Press);
        QVERIFY(phone.view.commands().heldKeys() == std::vector<KeyId>({{Key::Keypad, U'5'}}));
        phone.view.open<NoteDialog>(Dialog::Kind::Message, "Note", "t");
        phone.key("5", KeyAction::Release);
        phone.keys("go");
        QVERIFY(takeCommands(phone.view) == Commands({53, -53}));
    }

    void repeatsDoNotPileUpBehindASlowScript() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::Strokes);
        phone.key("5", KeyAction::Press);
        phone.key("5", KeyAction::Repeat);
        QVERIFY(takeCommands(phone.view) == Commands{53});
        phone.key("5", KeyAction::Repeat);
        QVERIFY(takeCommands(phone.view) == Commands{53});
    }

    void unreadCommandsAreBounded() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::Strokes);
        phone.keys(QString("1 ").repeated(CommandQueue::capacity) + '2');
        const Commands commands = takeCommands(phone.view);
        QCOMPARE(commands.size(), CommandQueue::capacity);
        QVERIFY(commands.back() == Command(50));
    }

    void keysWithFocusAlsoWriteOnTheConsole() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::Strokes, true);
        phone.keys("a");
        QCOMPARE(phone.view.console().editor().text(), "a");
        QVERIFY(takeCommands(phone.view) == Commands{97});
    }

    void penReachesScriptsOnlyOnAModelWithAPen() {
        TestScreen uiq("uiq");
        uiq.view.commands().setPenMode(PenMode::Absolute);
        uiq.tap({30, 100});
        QVERIFY(takeCommands(uiq.view) == Commands({PenCommand{{30, 100}, 1}, PenCommand{{30, 100}, 0}}));
        uiq.view.commands().setPenMode(PenMode::Relative);
        uiq.tap({30, 100});
        QVERIFY(takeCommands(uiq.view).front() == Command(PenCommand{{30, 56}, 1}));

        TestScreen series60;
        series60.view.commands().setPenMode(PenMode::Absolute);
        series60.tap({30, 100});
        QVERIFY(series60.view.commands().isEmpty());
    }

    void menuBarOfUiqOpensTheMenuUnlessTheCanvasCoversIt() {
        TestScreen phone("uiq");
        phone.tap({20, 34});
        QVERIFY(phone.screen.sheet());
        phone.tap({200, 260});
        QVERIFY(!phone.screen.sheet());
        phone.view.canvas().style().isFullScreen = true;
        phone.view.canvas().show();
        phone.tap({20, 34});
        QVERIFY(!phone.screen.sheet());
    }

    void scriptsCommandComesBeforeTheStandardOneOfThatName() {
        TestScreen phone;
        const QSignalSpy stops(&phone.screen, &Screen::stopRequested);
        phone.view.setMenu(ScriptMenu{"Run", {"Go", "Stop"}});
        phone.view.chooseMenuItem("Stop");
        QVERIFY(takeCommands(phone.view) == Commands({QString("Stop")}));
        QVERIFY(!phone.view.takeInterruption());
        phone.view.setMenu(ScriptMenu{"Run", {"Halt"}, true, true});
        phone.view.chooseMenuItem("Halt");
        QVERIFY(phone.view.takeInterruption() && !phone.view.takeInterruption());
        QCOMPARE(stops.size(), 0);
        phone.view.chooseMenuItem("Stop");
        QCOMPARE(stops.size(), 1);
    }

    void menuWithoutTheProcessSubmenuCannotStopTheScript() {
        TestScreen phone;
        const QSignalSpy stops(&phone.screen, &Screen::stopRequested);
        phone.view.setMenu(ScriptMenu{"Run", {"Go"}, false});
        QCOMPARE(errorOf([&] { phone.view.chooseMenuItem("Stop"); }),
                 R"(ErrArgument: the menu has no command "Stop"; it has "Go")");
        phone.keys("hangup");
        QCOMPARE(stops.size(), 0);
        phone.view.setMenu({});
        phone.keys("hangup");
        QCOMPARE(stops.size(), 1);
    }

    void softKeysAreLabelledWithWhatTheyDo() {
        TestScreen phone;
        const auto labels = [&] { return phone.screen.softKeys().left + '|' + phone.screen.softKeys().right; };
        QCOMPARE(labels(), "Options|Back");
        phone.view.setKeyMode(KeyMode::Strokes);
        QCOMPARE(labels(), "|");
        phone.view.setMenu(ScriptMenu{"Game", {"New"}});
        phone.view.setLabels({{}, "Fire"});
        QCOMPARE(labels(), "Game|Fire");
        phone.view.finish();
        QCOMPARE(labels(), "Options|Close");
    }

    void listStartsAScriptOrShowsItsView() {
        TestScreen phone;
        const QSignalSpy starts(&phone.screen, &Screen::startRequested);
        phone.screen.setScripts({"alarm", "test"});
        phone.keys("apps up go");
        QCOMPARE(starts.size(), 1);
        QCOMPARE(starts.front().front(), "alarm");
        phone.keys("t go");
        QCOMPARE(phone.screen.front(), &phone.view);
        QCOMPARE(starts.size(), 1);
    }

    void finishedViewIsClosedStepByStep() {
        TestScreen phone;
        View& failed = phone.screen.openView("failed");
        failed.canvas().show();
        failed.finishWithError("ErrEof: Eof reached");
        QCOMPARE(failed.dialog()->text(), "ErrEof: Eof reached");
        phone.keys("go");
        QVERIFY(phone.screen.canvasFrame());
        phone.keys("rightsoft");
        QVERIFY(phone.screen.front() == &failed && !phone.screen.canvasFrame());
        phone.keys("rightsoft");
        QCOMPARE(phone.screen.front(), &phone.view);
        QCOMPARE(phone.screen.views().size(), 1U);
    }

    void slotsMayReplaceAndRemoveTheViewWhoseMenuWasUsed() {
        TestScreen phone;
        Screen& screen = phone.screen;
        connect(&screen, &Screen::startRequested, [&](const QString& name) { screen.openView(name); });
        connect(&screen, &Screen::closeRequested, [&](View* view) { screen.removeView(*view); });
        phone.view.finish();
        phone.keys("leftsoft go");
        QCOMPARE(screen.views().size(), 1U);
        QVERIFY(screen.front()->name() == "test" && !screen.front()->isFinished());
        phone.keys("leftsoft up go");
        QVERIFY(screen.views().empty() && !screen.front());
    }

    void onlyTheViewInFrontGetsKeysAndChangesThePicture() {
        TestScreen phone;
        View& behind = phone.screen.openView("behind", false);
        behind.setKeyMode(KeyMode::Strokes);
        const QSignalSpy changes(&phone.screen, &Screen::changed);
        behind.console().write(u"unseen");
        QCOMPARE(changes.size(), 0);
        phone.view.console().write(u"seen");
        QCOMPARE(changes.size(), 1);
        phone.keys("5");
        QVERIFY(behind.commands().isEmpty());
    }

    void busyNoteShowsButTakesNoKeys() {
        TestScreen phone;
        phone.view.setKeyMode(KeyMode::Strokes);
        const QImage plain = renderScreen(phone.screen);
        phone.view.setBusy("Working");
        phone.keys("5");
        QVERIFY(renderScreen(phone.screen) != plain && !phone.view.commands().isEmpty());
        phone.view.setBusy({});
        QCOMPARE(renderScreen(phone.screen), plain);
    }

    void idleTimeCountsFromTheLastInput() {
        TestScreen phone;
        phone.clock.advance(2s);
        phone.keys("1");
        phone.clock.advance(5s);
        QCOMPARE(phone.screen.idleTime(), Uptime(5s));
    }
};

MSHELL_TEST(ScreenTest)

#include "screen_test.moc"
