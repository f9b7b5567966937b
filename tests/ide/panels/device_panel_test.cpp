#include "app/ide/panels/device/device_panel.h"
#include "app/ide/panels/device/drive_browser.h"
#include "app/ide/panels/network/network_panel.h"
#include "interpreter/library/calendar.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/gestures.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QTreeView>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The IDE at its first start, with the Device panel in front.
struct DeviceRig {
    DeviceRig() { ide.reveal("device"); }

    template <class Type = QWidget>
    Type& find(const QString& name = {}) const {
        return *panel.findChild<Type*>(name);
    }
    void click(const QString& button) const { QTest::mouseClick(&find(button), Qt::LeftButton); }
    QString notice() const { return find<NoticeBar>().text(); }
    void goTo(const QString& directory) const { enterText(find<QLineEdit>("drivePath"), directory); }
    QModelIndex row(int number) const { return list.model()->index(number, 0); }

    QStringList names() const {
        QStringList shown;
        for (int number = 0; number < list.model()->rowCount(); ++number) {
            shown << row(number).data().toString();
        }
        return shown;
    }

    Workspace files;
    Ide ide{files.path("data")};
    Phone& phone = ide.phone();
    DevicePanel& panel = ide.find<DevicePanel>();
    QTreeView& list = find<QTreeView>("driveFiles");
    QString question;
};

const PhonePath noteOnD(u'd', {"note.txt"});

} // namespace

class DevicePanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theModelIsChosen() {
        const DeviceRig rig;
        QTest::keyClicks(&rig.find<QComboBox>("deviceModel"), "u");
        QVERIFY(rig.phone.isSonyEricsson());
        QCOMPARE(rig.ide.find<QComboBox>("models").currentText(), "uiq");
    }

    void scriptsReadTheIdentityAndABadOneIsRefused() {
        const DeviceRig rig;
        enterText(rig.find<QLineEdit>("number"), "+44 7700 900-123");
        enterText(rig.find<QLineEdit>("imsi"), "001010123456789");
        enterText(rig.find<QLineEdit>("imei"), "12345");
        QCOMPARE(rig.notice(), "Nothing was changed: an IMEI has 15 digits.");
        QCOMPARE(rig.find<QLineEdit>("imei").text(), "355023001234567");
        rig.ide.run("use gsm print gsm.number, gsm.imsi");
        QTRY_VERIFY(rig.ide.console().contains("+447700900123"));
        QVERIFY(rig.ide.console().contains("001010123456789"));
    }

    void theClockIsSetAndGoesBackToThePcs() {
        const DeviceRig rig;
        auto& time = rig.find<QDateTimeEdit>("time");
        time.setFocus(Qt::TabFocusReason);
        QTest::keyClicks(&time, "1999");
        QTest::keyClick(&rig.find("zone"), Qt::Key_Home);
        rig.click("setClock");
        QVERIFY(rig.find<QLabel>("now").text().startsWith("1999-"));
        QCOMPARE(rig.phone.clock().zone(), -12 * 3600);
        const qint64 before = QDateTime::currentMSecsSinceEpoch();
        rig.click("hostTime");
        QVERIFY(rig.phone.clock().unixMilliseconds() >= before - 1);
        QCOMPARE(rig.phone.clock().zone(), QDateTime::currentDateTime().offsetFromUtc());
    }

    void skippingWakesASleeperEachHour() {
        const DeviceRig rig;
        rig.ide.run("for hour=0 to 99 do print hour; sleep(3600000) end");
        QTRY_COMPARE(rig.ide.console(), "0\n");
        QTest::keyClick(&rig.find("skipAmount"), Qt::Key_Up);
        QTest::keyClick(&rig.find("skipAmount"), Qt::Key_Up);
        rig.click("skip");
        QTRY_COMPARE(rig.ide.console(), "0\n1\n2\n3\n");
    }

    void aPermissionHoldsAtOnce() {
        const DeviceRig rig;
        QTest::keyClick(&rig.find("CostComm"), Qt::Key_Space);
        rig.ide.run("use sms try sms.send('1', 'x') catch e by print substr(e, 0, 15) end");
        QTRY_COMPARE(rig.ide.console(), "ExcNotPermitted\n");
        rig.phone.setProperty("perms", "128");
        QVERIFY(rig.find<QCheckBox>("CostComm").isChecked());
        QVERIFY(!rig.find<QCheckBox>("ReadDoc").isChecked());
    }

    void theDrivesShowWhatAScriptWritesAndOpenItInTheEditor() {
        const DeviceRig rig;
        QCOMPARE(rig.names(), (QStringList{"C:", "D:", "E:", "Z: (read-only)"}));
        doubleClickItem(rig.list, rig.row(1));
        rig.phone.files().writeWhole(noteOnD, "hello");
        QTRY_COMPARE(rig.names(), QStringList{"note.txt"});
        doubleClickItem(rig.list, rig.row(0));
        QCOMPARE(rig.ide.editor().text(), "hello");
        rig.click("drive_up");
        QCOMPARE(rig.list.currentIndex(), rig.row(1));
        rig.goTo("d:\\nowhere");
        QVERIFY(rig.notice().contains("there is no directory d:\\nowhere"));
    }

    void droppedFilesAndFoldersAreCopiedAndReplaceOnlyWithConsent() {
        DeviceRig rig;
        rig.goTo("D:");
        rig.files.write("sounds/deep/bell.wav", "ding");
        dropFiles(rig.find<DriveBrowser>(), {rig.files.write("note.txt", "old"), rig.files.path("sounds")});
        QTRY_COMPARE(rig.names(), (QStringList{"sounds", "note.txt"}));
        QCOMPARE(rig.files.read("data/phone/D/sounds/deep/bell.wav"), "ding");

        for (const auto& [answer, text] : {std::pair{QMessageBox::Cancel, "old"}, {QMessageBox::Yes, "new"}}) {
            answerWith(answer, rig.question);
            rig.find<DriveBrowser>().addFiles({rig.files.write("NOTE.TXT", "new")});
            QCOMPARE(rig.files.read("data/phone/D/note.txt"), text);
        }
    }

    void thePhonesRulesHoldAndARefusalChangesNothing() {
        DeviceRig rig;
        auto& browser = rig.find<DriveBrowser>();
        const QString good = rig.files.write("a.txt", "x");
        rig.goTo("z:");
        browser.addFiles({good});
        QVERIFY(rig.notice().contains("read-only"));
        rig.goTo("d:");
        for (const char* name : {"what?.txt", "c:x", "..\\up.txt"}) {
            browser.addFiles({good, rig.files.write(name, "x")});
            QVERIFY(rig.notice().contains("name"));
            QCOMPARE(rig.names(), QStringList());
        }

        browser.addFiles({good, rig.files.write("note.txt", "x")});
        const OpenedFile held = rig.phone.files().open(noteOnD, FileSystem::Mode::Read);
        QTest::keyClick(&rig.list, Qt::Key_A, Qt::ControlModifier);
        answerWith(QMessageBox::Yes, rig.question);
        rig.click("record_delete");
        QVERIFY(rig.notice().contains("note.txt is open"));
        QCOMPARE(rig.names().size(), 2);
    }

    void aFileIsSavedOutAndDeleted() {
        DeviceRig rig;
        rig.phone.files().writeWhole(noteOnD, "hello");
        rig.goTo("d:");
        clickItem(rig.list, rig.row(0));
        chooseFile(rig.files.path("saved.txt"));
        rig.click("record_export");
        QCOMPARE(rig.files.read("saved.txt"), "hello");
        answerWith(QMessageBox::Yes, rig.question);
        rig.click("record_delete");
        QCOMPARE(rig.question, "Delete d:\\note.txt for good?");
        QCOMPARE(rig.names(), QStringList());
    }

    void theSamplePhoneHasAnOwnCardAndARouteWithAGap() {
        const DeviceRig rig;
        const ContactStore& contacts = rig.phone.stores().contacts;
        QCOMPARE(contacts.ids().size(), 12);
        QCOMPARE(contacts.findNumber(rig.phone.identity().number), QList{contacts.own().value()});
        QCOMPARE(rig.phone.stores().messages.ids().size(), 5);
        QList<qint64> passed;
        for (int second = 0; second * 1000 < rig.phone.network().route()->duration(); second += 5) {
            rig.phone.post(event::RoutePlay{0, second * 1000.0});
            const Reception& reception = rig.phone.network().reception();
            if (const qint64 cid = reception.hasCoverage ? reception.cell.cid : 0; !passed.endsWith(cid)) {
                passed << cid;
            }
        }
        QCOMPARE(passed, (QList<qint64>{1001, 1002, 1005, 0, 2001, 2002, 2003, 3001, 3002, 1004, 1003}));
    }

    void resetAsksFirstAndSparesTheProject() {
        DeviceRig rig;
        rig.ide.open(rig.files.write("project/idle.m", "sleep(1e9)"));
        rig.ide.press(Qt::Key_F5);
        rig.phone.files().writeWhole(noteOnD, "x");
        auto& cells = rig.ide.find<NetworkPanel>();
        cells.history().remove(rig.phone.stores().cells, {1}, "Delete");
        answerWith(QMessageBox::Cancel, rig.question);
        rig.click("reset");
        QVERIFY(rig.ide.controller().isRunning());

        answerWith(QMessageBox::Reset, rig.question);
        rig.click("reset");
        QVERIFY(!rig.ide.controller().isRunning());
        QVERIFY(rig.phone.stores().contacts.ids().isEmpty() && rig.phone.stores().cells.isEmpty());
        QVERIFY(!rig.phone.drives().locate(noteOnD).exists());
        QVERIFY(!cells.history().canUndo());
        QCOMPARE(rig.find<QLineEdit>("number").text(), Identity().number);
        QCOMPARE(rig.files.read("project/idle.m"), "sleep(1e9)");

        answerWith(QMessageBox::RestoreDefaults, rig.question);
        rig.click("reset");
        QCOMPARE(rig.phone.stores().contacts.ids().size(), 12);
        QCOMPARE(rig.phone.network().reception().cell.cid, 1001);
    }
};

MSHELL_TEST(DevicePanelTest)
#include "device_panel_test.moc"
