#include "app/ide/activity/activity_model.h"
#include "app/ide/panels/messages/message_model.h"
#include "emulator/connections/internet.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/gestures.h"
#include "tests/ide/panels/panel_rig.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QMenu>
#include <QSpinBox>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The Messages panel with a message that came in and one that went out.
struct FoldersRig : PanelRig<MessagesPanel> {
    FoldersRig()
        : PanelRig([](const PhoneStores& stores) {
              stores.messages.add({Folder::Inbox, "1", "in", 1000, true});
              stores.messages.add({Folder::Sent, "2", "out", 2000, false, 7, 1});
          }) {}

    /// Clicks an entry, and gives the name if it asks for one.
    void choose(QMenu& menu, const QString& entry, const QString& name = {}) const {
        menu.popup(panel->pos());
        const QList<QAction*> actions = menu.actions();
        const auto found = std::ranges::find(actions, entry, &QAction::text);
        QVERIFY(found != actions.end());
        QTimer typist;
        typist.callOnTimeout([&] {
            if (auto* dialog = qobject_cast<QInputDialog*>(QApplication::activeModalWidget())) {
                enterText(*dialog->findChild<QLineEdit*>(), name);
            }
        });
        typist.start(0);
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(*found).center());
        menu.hide();
    }

    QMenu& folderMenu() const { return *find<QToolButton>("folders").menu(); }
    QComboBox& choice() const { return find<QComboBox>("messageFolder"); }
};

void enterNumber(QSpinBox& box, const QString& digits) {
    box.setFocus();
    box.selectAll();
    QTest::keyClicks(&box, digits + '\r');
}

QStringList activityOf(const Ide& ide) {
    const QAbstractItemModel& model = ide.find<ActivityModel>();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row) {
        rows << model.index(row, ActivityModel::What).data().toString();
    }
    return rows;
}

} // namespace

class M3PanelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void messagesAreMovedIntoANewFolderAndKeepTheirDirection() {
        const FoldersRig rig;
        rig.view().selectAll();
        rig.choose(rig.find<QMenu>("moveTo"), "&New Folder…", "R&D");
        QCOMPARE(rig.messages.ids(Folder::FirstOwn), (QList<RecordId>{1, 2}));
        QTest::keyClick(&rig.choice(), Qt::Key_End);
        QCOMPARE(rig.choice().currentText(), "R&D");
        QTRY_COMPARE(rig.column(MessageModel::Party), "To 2|1");
        rig.panel->history().undo();
        QTRY_COMPARE(rig.column(MessageModel::Party), "");
        QCOMPARE(rig.messages.get(2).folder, Folder::Sent);
        QTest::keyClick(&rig.choice(), Qt::Key_Home);
        rig.clickCell(0, MessageModel::Time);
        rig.choose(rig.find<QMenu>("moveTo"), "R&&D");
        QCOMPARE(rig.messages.ids(Folder::FirstOwn), QList<RecordId>{2});
    }

    void oneUndoBringsBackAFolderWithItsMessages() {
        const FoldersRig rig;
        rig.choose(rig.folderMenu(), "&New Folder…", "Kept");
        rig.messages.update(1, rig.messages.get(1).movedTo(Folder::FirstOwn));
        rig.choose(rig.folderMenu(), "&Rename Folder…", "Held");
        QCOMPARE(rig.choice().currentText(), "Held");
        rig.choose(rig.folderMenu(), "&Delete Folder and Its Messages");
        QCOMPARE(rig.choice().currentText(), "All");
        QTRY_COMPARE(rig.column(MessageModel::Text), "out");
        rig.panel->history().undo();
        QCOMPARE(rig.messages.folders().nameOf(rig.messages.get(1).folder), "Held");
    }

    void aFolderNameThatIsTakenIsRefusedWithTheReason() {
        const FoldersRig rig;
        rig.messages.folders().add("Kept");
        rig.choose(rig.folderMenu(), "&New Folder…", "KEPT");
        QVERIFY2(rig.notice().contains("there is a folder named Kept already"), qPrintable(rig.notice()));
        QCOMPARE(rig.messages.folders().ids().size(), 1);
    }

    void theAltitudeStaysThroughAMoveAndARestart() {
        const QTemporaryDir data;
        {
            const Ide ide(data.path());
            ide.reveal("network");
            enterNumber(ide.find<QSpinBox>("altitude"), "1200");
            enterText(ide.find<QLineEdit>("position"), "10, 20");
            QCOMPARE(ide.phone().network().position(), QGeoCoordinate(10, 20, 1200));
        }
        const Ide ide(data.path());
        ide.reveal("network");
        QCOMPARE(ide.find<QSpinBox>("altitude").value(), 1200);
    }

    void theGpsSwitchAndTheBatteryReachAScriptAndTheActivityDock() {
        const Ide ide;
        ide.run("use bt, device, io link=bt.conn('00:0b:0d:00:00:01', 1); print 'on';"
                "try while true do io.readln(link) end catch e by print device.battery()['charge'] end");
        QTRY_COMPARE(ide.console(), "on\n");
        ide.reveal("device");
        enterNumber(ide.find<QSpinBox>("battery"), "15");
        ide.reveal("network");
        QTest::keyClick(&ide.find("gps"), Qt::Key_Space);
        QTRY_COMPARE(ide.console(), "on\n15\n");
        QTRY_COMPARE(activityOf(ide), (QStringList{"untitled has started.", "Connected to the GPS receiver",
                                                   "Battery at 15 %", "GPS receiver off", "untitled has ended."}));
        ide.phone().post(event::Reset());
        QVERIFY(ide.find<QCheckBox>("gps").isChecked());
        QCOMPARE(ide.find<QSpinBox>("battery").value(), 100);
    }

    void theNetworkStartsOffAndTheChoiceIsRemembered() {
        const QTemporaryDir data;
        for (const bool wasAllowed : {false, true, false}) {
            const Ide ide(data.path());
            QCOMPARE(ide.phone().internet().allowsHost(), wasAllowed);
            ide.choose("Phone", "Allow the Network");
            QCOMPARE(ide.phone().internet().allowsHost(), !wasAllowed);
        }
    }
};

MSHELL_TEST(M3PanelsTest)
#include "m3_panels_test.moc"
