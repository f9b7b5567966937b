#include "emulator/screen/dialogs/form_dialog.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"
#include "emulator/screen/pane_layout.h"
#include "emulator/screen/renderer.h"
#include "emulator/screen/sheet_layout.h"
#include "emulator/skin/phone_panel.h"
#include "emulator/skin/phone_widget.h"
#include "tests/emulator/screen/test_screen.h"
#include "tests/support/registry.h"

#include <QClipboard>
#include <QFileDialog>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

using namespace mshell;
using Indices = std::vector<int>;

namespace {

enum class Device { SkinKeys, Keyboard, Mouse };

/// What a person does to reach one goal with each device. The steps are separated by spaces: names of the skin's keys,
/// names of the PC's keys or words to type, and for the mouse the numbers of rows or `left` and `right` for the labels.
struct Steps {
    const char* skinKeys;
    const char* keyboard;
    const char* mouse;
};

struct TestPhone : testing::TestScreen {
    explicit TestPhone(const QString& model = "s60v3") : TestScreen(model) {
        widget.setPhoneScreen(&screen);
        widget.resize(widget.sizeHint());
        QObject::connect(&widget, &PhoneWidget::input, &screen, &Screen::handle);
    }

    QPoint placeOf(const QString& key) const {
        return widget.keyCenter(keyNamed(key).value_or(KeyId())).value_or(QPoint());
    }

    void type(const QString& step) {
        const QKeySequence keys(step);
        if (step.front().isUpper()) {
            QTest::keyClick(&widget, keys[0].key(), keys[0].keyboardModifiers());
        } else {
            QTest::keyClicks(&widget, step);
        }
    }

    void click(const QString& target) {
        const PaneLayout panes(screen.skin());
        QRect area = target == "left" ? panes.leftSoftKey : panes.rightSoftKey;
        if (target.front().isDigit()) {
            const SheetLayout layout = SheetLayout::stack(*screen.sheet(), screen).back();
            const auto row = std::ranges::find(layout.rows(), target.toInt(), &SheetLayout::PlacedRow::index);
            QVERIFY(row != layout.rows().end());
            area = row->area & layout.viewport();
        }
        QTest::mouseClick(&widget, Qt::LeftButton, {}, widget.mapFromScreen(area.center()));
    }

    PhoneWidget widget;
};

/// A phone of the current data row's model, operated with that row's device.
struct OperatedPhone : TestPhone {
    OperatedPhone() : TestPhone(QString(QTest::currentDataTag()).section(' ', 0, 0)) {}

    void perform(const Steps& steps) {
        QFETCH(Device, device);
        const QString chosen = device == Device::SkinKeys   ? steps.skinKeys
                               : device == Device::Keyboard ? steps.keyboard
                                                            : steps.mouse;
        for (const QString& step : chosen.split(' ')) {
            if (device == Device::SkinKeys) {
                QTest::mouseClick(&widget, Qt::LeftButton, {}, placeOf(step));
            } else if (device == Device::Keyboard) {
                type(step);
            } else {
                click(step);
            }
        }
    }
};

void addEveryModelAndDevice() {
    QTest::addColumn<Device>("device");
    for (const QString& model : Skin::builtInNames()) {
        QTest::addRow("%s skin keys", qPrintable(model)) << Device::SkinKeys;
        QTest::addRow("%s keyboard", qPrintable(model)) << Device::Keyboard;
        QTest::addRow("%s mouse", qPrintable(model)) << Device::Mouse;
    }
}

constexpr Steps confirm{"leftsoft", "Return", "left"};
constexpr Steps cancel{"rightsoft", "Esc", "right"};

} // namespace

class PhoneWidgetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void notesAreDismissedAndQuestionsAnswered_data() { addEveryModelAndDevice(); }
    void notesAreDismissedAndQuestionsAnswered() {
        OperatedPhone phone;
        for (const auto kind : {Dialog::Kind::Message, Dialog::Kind::Error, Dialog::Kind::Confirm}) {
            const auto note = phone.view.open<NoteDialog>(kind, "Text", "Title");
            phone.perform(confirm);
            QVERIFY(note->isAccepted());
        }
        const auto question = phone.view.open<NoteDialog>(Dialog::Kind::Confirm, "Sure?", "Title");
        phone.perform(cancel);
        QVERIFY(!question->isOpen() && !question->isAccepted());
    }

    void queryIsEdited_data() { addEveryModelAndDevice(); }
    void queryIsEdited() {
        OperatedPhone phone;
        const auto query = phone.view.open<QueryDialog>("Name", "Title", QString("ad"));
        phone.perform({"right 2 2 3 clear", "End bx Backspace", "1"});
        phone.type("e");
        phone.perform(confirm);
        QVERIFY(query->isAccepted());
        QFETCH(Device, device);
        QCOMPARE(query->field().text(), device == Device::Mouse ? "ade" : "adbe");
    }

    void listItemIsChosen_data() { addEveryModelAndDevice(); }
    void listItemIsChosen() {
        OperatedPhone phone;
        const auto list = phone.view.open<ListDialog>(QStringList{"a", "b", "c"}, false, Indices(), "Title");
        phone.perform({"down down go", "Up Return", "2 2"});
        QVERIFY(list->isAccepted());
        QCOMPARE(list->selection(), Indices{2});
    }

    void listItemsAreMarked_data() { addEveryModelAndDevice(); }
    void listItemsAreMarked() {
        OperatedPhone phone;
        const auto list = phone.view.open<ListDialog>(QStringList{"a", "b", "c"}, true, Indices{1, 2}, "Title");
        phone.perform({"go down go leftsoft", "Space Down Space Return", "0 1 left"});
        QVERIFY(list->isAccepted());
        QCOMPARE(list->selection(), Indices({0, 2}));
    }

    void formIsFilledIn_data() { addEveryModelAndDevice(); }
    void formIsFilledIn() {
        OperatedPhone phone;
        const auto form = phone.view.open<FormDialog>(
            std::vector{Field::toggle("Ice", false), Field::choice("Drink", {"Tea", "Milk", "Water"}),
                        Field::number("Cups", 1), Field::text("Note", "\n", true)},
            "Order");
        phone.perform({"go down go up go down", "Space Tab Left Tab", "0 1 2 2"});
        phone.type("3");
        phone.perform({"down", "Tab", "3"});
        phone.type("hot");
        phone.perform({"leftsoft", "Ctrl+Return", "left"});
        QVERIFY(form->isAccepted() && form->fields()[0].isOn());
        QCOMPARE(form->fields()[1].chosen(), 2);
        QCOMPARE(form->fields()[2].number(), 3.0);
        QCOMPARE(form->fields()[3].text(), "hot");
    }

    void wayToSendIsChosen_data() { addEveryModelAndDevice(); }
    void wayToSendIsChosen() {
        OperatedPhone phone;
        const auto send = phone.view.open<SendDialog>("track.gpx");
        phone.perform({"up leftsoft", "e Return", "3 left"});
        QVERIFY(send->isAccepted());
        QCOMPARE(send->channel(), "E-mail");
    }

    void dialogsAreCancelled_data() { addEveryModelAndDevice(); }
    void dialogsAreCancelled() {
        OperatedPhone phone;
        const auto isCancelled = [&](const std::shared_ptr<const Dialog>& dialog) {
            phone.perform(cancel);
            return !dialog->isOpen() && !dialog->isAccepted();
        };
        QVERIFY(isCancelled(phone.view.open<QueryDialog>("Age", "Title", 3.0)));
        QVERIFY(isCancelled(phone.view.open<ListDialog>(QStringList{"a"}, false, Indices(), "Title")));
        QVERIFY(isCancelled(phone.view.open<FormDialog>(std::vector{Field::text("Name", "")}, "Title")));
        QVERIFY(isCancelled(phone.view.open<SendDialog>("track.gpx")));
    }

    void menuAndSubmenuAreChosenFrom_data() { addEveryModelAndDevice(); }
    void menuAndSubmenuAreChosenFrom() {
        OperatedPhone phone;
        const QSignalSpy stops(&phone.screen, &Screen::stopRequested);
        phone.view.setMenu(ScriptMenu{"Game", {"New", "Quit"}});
        phone.perform({"leftsoft down go", "F1 Down Return", "left 1"});
        QVERIFY(phone.view.commands().take() == Command(QString("Quit")));
        phone.perform({"leftsoft up right leftsoft", "F1 End Right Return", "left 2 0"});
        QCOMPARE(stops.size(), 1);
    }

    void scriptIsStartedFromTheList_data() { addEveryModelAndDevice(); }
    void scriptIsStartedFromTheList() {
        OperatedPhone phone;
        const QSignalSpy starts(&phone.screen, &Screen::startRequested);
        phone.screen.setScripts({"alarm", "snake"});
        phone.perform({"apps up go", "F3 s Return", "right 1"});
        QCOMPARE(starts.size(), 1);
        QCOMPARE(starts.front().front(), "snake");
    }

    void clipboardIsPasted() {
        TestPhone phone;
        const auto query = phone.view.open<QueryDialog>("Name", "Title", QString());
        QGuiApplication::clipboard()->setText("Zoë <b>");
        phone.type("Ctrl+V");
        QCOMPARE(query->field().text(), "Zoë <b>");
    }

    void heldKeyGivesOnePressAndOneRelease() {
        TestPhone phone;
        phone.view.setKeyMode(KeyMode::PressAndRelease);
        QTest::keyPress(&phone.widget, Qt::Key_Left);
        for (const auto type : {QEvent::KeyRelease, QEvent::KeyPress, QEvent::KeyRelease, QEvent::KeyPress}) {
            QKeyEvent repeat(type, Qt::Key_Left, {}, {}, true);
            QCoreApplication::sendEvent(&phone.widget, &repeat);
        }
        QVERIFY(phone.view.commands().take() == Command(14) && phone.view.commands().isEmpty());
        QTest::keyRelease(&phone.widget, Qt::Key_Left);
        QVERIFY(phone.view.commands().take() == Command(-14) && phone.view.commands().isEmpty());
    }

    void repeatThatQtFailsToMarkIsKnownByItsTime() {
        TestPhone phone;
        phone.view.setKeyMode(KeyMode::PressAndRelease);
        const auto send = [&](QEvent::Type type, quint64 time) {
            constexpr quint32 scanCode = 113;
            QKeyEvent event(type, Qt::Key_Left, {}, scanCode, 0, 0);
            event.setTimestamp(time);
            QCoreApplication::sendEvent(&phone.widget, &event);
        };
        send(QEvent::KeyPress, 100);
        send(QEvent::KeyRelease, 700);
        send(QEvent::KeyPress, 700);
        QVERIFY(phone.view.commands().take() == Command(14) && phone.view.commands().isEmpty());
        send(QEvent::KeyRelease, 720);
        send(QEvent::KeyPress, 725);
        QVERIFY(phone.view.commands().take() == Command(-14) && phone.view.commands().take() == Command(14));
        send(QEvent::KeyRelease, 800);
        QTRY_VERIFY(phone.view.commands().heldKeys().empty());
    }

    void losingTheFocusReleasesHeldKeys() {
        TestPhone phone;
        phone.view.setKeyMode(KeyMode::PressAndRelease);
        QTest::keyPress(&phone.widget, Qt::Key_5);
        QCOMPARE(phone.view.commands().heldKeys().size(), 1U);
        QFocusEvent loss(QEvent::FocusOut);
        QCoreApplication::sendEvent(&phone.widget, &loss);
        QVERIFY(phone.view.commands().heldKeys().empty());
    }

    void windowKeepsItsShortcuts() {
        TestPhone phone;
        int inputs = 0;
        connect(&phone.widget, &PhoneWidget::input, [&] { ++inputs; });
        phone.type("F5");
        phone.type("Ctrl+S");
        QCOMPARE(inputs, 0);
    }

    void everyKeyVisiblyPressesInItsOwnPlace() {
        for (const QString& model : Skin::builtInNames()) {
            TestPhone phone(model);
            phone.widget.disconnect(&phone.screen);
            const QImage atRest = phone.widget.grab().toImage();
            for (const SkinKey& key : phone.screen.skin().keys) {
                const QPoint place = phone.placeOf(keyName(key.id));
                QTest::mousePress(&phone.widget, Qt::LeftButton, {}, place);
                QVERIFY2(phone.widget.grab().toImage().pixel(place) != atRest.pixel(place),
                         qPrintable(keyName(key.id)));
                QTest::mouseRelease(&phone.widget, Qt::LeftButton, {}, place);
            }
            QCOMPARE(phone.widget.grab().toImage(), atRest);
        }
    }

    void windowShowsThePixelsOfAScreenshotAtWholeZooms() {
        TestPhone phone;
        phone.view.open<NoteDialog>(Dialog::Kind::Message, "Text", "Title");
        const QImage screenshot = renderScreen(phone.screen);
        for (const int zoom : {1, 2}) {
            phone.widget.setZoom(zoom);
            phone.widget.resize(phone.widget.sizeHint() + QSize(7, 4));
            const QRect area(phone.widget.mapFromScreen({0, 0}), screenshot.size() * zoom);
            QCOMPARE(phone.widget.grab(area).toImage().convertToFormat(screenshot.format()),
                     screenshot.scaled(area.size()));
        }
    }

    void penHitsTheRightPixelWhenZoomed() {
        TestPhone phone("uiq");
        phone.widget.setZoom(1.5);
        phone.widget.resize(phone.widget.sizeHint());
        phone.view.commands().setPenMode(PenMode::Absolute);
        QTest::mouseClick(&phone.widget, Qt::LeftButton, {}, phone.widget.mapFromScreen({31, 101}));
        QVERIFY(phone.view.commands().take() == Command(PenCommand{{31, 101}, 1}));
    }

    void changesReachTheWindow() {
        TestPhone phone;
        const QRect pixel(phone.widget.mapFromScreen({100, 100}), QSize(1, 1));
        QCOMPARE(phone.widget.grab(pixel).toImage().pixelColor(0, 0), QColor(Qt::white));
        phone.view.canvas().style().background = 0xff0000;
        phone.view.canvas().show();
        QTRY_COMPARE(phone.widget.grab(pixel).toImage().pixelColor(0, 0), QColor(Qt::red));
    }

    void faultyArtIsRefusedAndTheOldScreenStays() {
        TestPhone phone;
        Skin skin = Skin::load("uiq");
        skin.artFile = ":/skins/uiq/skin.json";
        const Screen faulty(skin, phone.clock);
        QVERIFY_THROWS_EXCEPTION(SkinError, phone.widget.setPhoneScreen(&faulty));
        QCOMPARE(phone.widget.phoneScreen(), &phone.screen);
    }

    void widgetOutlivesItsScreen() {
        TestPhone phone;
        auto other = std::make_unique<Screen>(Skin::load("s60v2"), phone.clock);
        phone.widget.setPhoneScreen(other.get());
        QCOMPARE(phone.widget.sizeHint(), other->skin().bodySize);
        other.reset();
        QTest::mouseClick(&phone.widget, Qt::LeftButton);
        QVERIFY(!phone.widget.grab().isNull() && !phone.widget.phoneScreen());
    }

    void panelZoomsAndSavesAScreenshot() {
        const testing::TestScreen phone;
        PhonePanel panel;
        panel.setPhoneScreen(&phone.screen);
        panel.setZoom(2);
        QCOMPARE(panel.phone().minimumSizeHint(), phone.screen.skin().bodySize * 2);

        const QTemporaryDir folder;
        auto* button = panel.findChild<QToolButton*>("screenshot");
        QTest::mouseClick(button, Qt::LeftButton, {}, {3, 3});
        auto* dialog = panel.findChild<QFileDialog*>();
        QVERIFY(dialog);
        Q_EMIT dialog->fileSelected(folder.filePath("shot.png"));
        QCOMPARE(QImage(folder.filePath("shot.png")), renderScreen(phone.screen));
    }
};

MSHELL_TEST(PhoneWidgetTest)

#include "phone_widget_test.moc"
