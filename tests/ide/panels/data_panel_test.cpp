#include "app/ide/panels/messages/message_model.h"
#include "tests/app/workspace.h"
#include "tests/ide/panels/panel_rig.h"
#include "tests/support/registry.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QRandomGenerator>
#include <QScrollBar>

using namespace mshell;
using namespace mshell::testing;

namespace {

using TableRig = PanelRig<MessagesPanel>;

/// Message N has the id N, the text N and the time N * 1000.
auto numberedMessages(int count) {
    return [count](const PhoneStores& stores) {
        for (int number = 1; number <= count; ++number) {
            stores.messages.add({Folder::Inbox, "123", QString::number(number), number * 1000});
        }
    };
}

QByteArray backupOf(int count) {
    QByteArray file = "<smses>\n";
    for (int number = 1; number <= count; ++number) {
        file += QString("<sms address='5' date='%1' type='1' body='b%1'/>\n").arg(number).toUtf8();
    }
    return file + "</smses>";
}

/// Acts once on the next dialog that opens. Timers would not do, since they wait during a long task.
class DialogAnswerer : public QObject {
public:
    explicit DialogAnswerer(std::function<void(QDialog&)> act) : act_(std::move(act)) {
        qApp->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (auto* dialog = qobject_cast<QDialog*>(watched); dialog != nullptr && event->type() == QEvent::Show) {
            qApp->removeEventFilter(this);
            QMetaObject::invokeMethod(
                this, [this, dialog] { act_(*dialog); }, Qt::QueuedConnection);
        }
        return false;
    }

private:
    std::function<void(QDialog&)> act_;
};

DialogAnswerer fileChooser(const QString& path) {
    return DialogAnswerer([path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace

class DataPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void rowsFollowAnyChangesInOrder() {
        const TableRig rig(numberedMessages(20));
        const QAbstractItemModelTester tester(&rig.model());
        QRandomGenerator random(7);
        for (int round = 0; round < 60; ++round) {
            for (int change = random.bounded(1, 9); change > 0; --change) {
                const RecordId id = random.bounded(1, 25);
                if (rig.messages.contains(id) && random.bounded(4) == 0) {
                    rig.messages.remove(id);
                } else {
                    rig.messages.restore(id, {Folder::Inbox, "1", "x", random.bounded(30)});
                }
            }
            rig.model().catchUp();
            QList<RecordId> expected = rig.messages.ids();
            std::sort(expected.begin(), expected.end(), [&](RecordId left, RecordId right) {
                return std::pair(rig.messages.get(left).time, left) > std::pair(rig.messages.get(right).time, right);
            });
            QCOMPARE(rig.model().ids(), expected);
        }
    }

    void theSameRecordsStaySelectedAndInSight_data() {
        QTest::addColumn<int>("added");
        QTest::newRow("by rows") << 3;
        QTest::newRow("by a reset") << 100;
    }

    void theSameRecordsStaySelectedAndInSight() {
        QFETCH(int, added);
        const TableRig rig(numberedMessages(100));
        rig.view().verticalScrollBar()->setValue(50);
        rig.clickCell(51, 1);
        rig.clickCell(53, 1, Qt::ControlModifier);
        for (int count = 0; count < added; ++count) {
            rig.messages.add({Folder::Inbox, "1", "new", 1'000'000});
        }
        QTRY_COMPARE(rig.model().rowCount(), 100 + added);
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>({49, 47}));
        QCOMPARE(rig.view().currentId(), 47);
        QCOMPARE(rig.model().idAt(rig.view().rowAt(0)), 50);
    }

    void aTableAtItsTopShowsNewRows() {
        const TableRig rig(numberedMessages(100));
        rig.messages.add({Folder::Sent, "1", "new", 1'000'000});
        QTRY_COMPARE(rig.model().idAt(rig.view().rowAt(0)), 101);
    }

    void keysSearchAndEndTheSearch() {
        const TableRig rig(numberedMessages(12));
        rig.press(Qt::Key_F, Qt::ControlModifier);
        rig.type("11");
        QTRY_COMPARE(rig.column(MessageModel::Text), "11");
        QCOMPARE(rig.find<QLabel>("count").text(), "1 message");
        rig.press(Qt::Key_Escape);
        QTRY_COMPARE(rig.model().rowCount(), 12);
        rig.type("10");
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>{10});
        QVERIFY(rig.view().hasFocus());
    }

    void deletingIsUndoneByKeysThatTheWindowHasToo() {
        const TableRig rig(numberedMessages(4));
        bool hasWindowActed = false;
        rig.panel->addAction("Undo", QKeySequence::Undo, this, [&] { hasWindowActed = true; });
        rig.clickCell(1, 1);
        rig.clickCell(2, 1, Qt::ShiftModifier);
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.messages.ids(), QList<RecordId>({1, 4}));
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>{1});
        rig.undo();
        QCOMPARE(rig.column(MessageModel::Text), "4|3|2|1");
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>({3, 2}));
        rig.redo();
        QCOMPARE(rig.messages.ids(), QList<RecordId>({1, 4}));
        QVERIFY(!hasWindowActed);
    }

    void theDeleteKeyWorksOnlyInTheTable() {
        const TableRig rig(numberedMessages(2));
        rig.clickCell(0, 1);
        rig.find("export").setFocus();
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.messages.ids().size(), 2);
    }

    void aDroppedFileIsImportedReportedAndUndone() {
        const TableRig rig(numberedMessages(1));
        const Workspace folder;
        rig.drop({folder.write(
            "<b>.xml", backupOf(2).replace("</smses>", "<sms address='5' date='x' type='1' body='c'/></smses>"))});
        QTRY_COMPARE(rig.notice(), "<b>.xml: added 2 messages, skipped 1.");
        QCOMPARE(rig.column(MessageModel::Text), "1|b2|b1");
        rig.click("undo");
        QCOMPARE(rig.column(MessageModel::Text), "1");
        rig.click("redo");
        QCOMPARE(rig.column(MessageModel::Text), "1|b2|b1");
    }

    void detailsNameTheSkippedLines() {
        const TableRig rig;
        const Workspace folder;
        const auto answerer =
            fileChooser(folder.write("a.csv", "mcc,mnc,lac,cid,lat,lon\n1,1,1,1,5,5\n1,1,1,2,99,5\n"));
        rig.click("import");
        QCOMPARE(rig.notice(), "a.csv: added 1 cell, skipped 1.");
        rig.click("details");
        QVERIFY(rig.panel->notice().findChild<QPlainTextEdit*>()->toPlainText().startsWith(
            "a.csv:3: skipped: the latitude"));
    }

    void anImportThatChangesCellsSaysThatItIsFinal() {
        const TableRig rig([](const PhoneStores& stores) { stores.cells.add({{1, 1, 1, 1}, 4, 4, 100, {}}); });
        const Workspace folder;
        rig.drop({folder.write("a.csv", "mcc,mnc,lac,cid,lat,lon\n1,1,1,1,5,5\n")});
        QTRY_VERIFY(rig.notice().contains("cannot be undone"));
        QVERIFY(!rig.find("undo").isEnabled());
    }

    void oneRefusedFileStopsAll() {
        const TableRig rig;
        const Workspace folder;
        rig.drop({folder.write("good.xml", backupOf(2)), folder.write("bad.txt", "hello")});
        QTRY_VERIFY(rig.notice().startsWith("Nothing was imported."));
        QVERIFY(rig.notice().contains("bad.txt"));
        QVERIFY(rig.messages.ids().isEmpty());
    }

    void aCancelledImportChangesNothingAndTimersWaitForIt() {
        TableRig rig;
        const Workspace folder;
        QTimer writer;
        connect(&writer, &QTimer::timeout, this, [&] { rig.phone.post(event::Sms{"1", "meanwhile"}); });
        writer.setSingleShot(true);
        const DialogAnswerer answerer([&](QDialog& dialog) {
            writer.start(0);
            QApplication::processEvents();
            QTest::mouseClick(dialog.findChild<QAbstractButton*>(), Qt::LeftButton);
        });
        rig.drop({folder.write("big.xml", backupOf(300'000))});
        QTRY_COMPARE_WITH_TIMEOUT(rig.notice(), "The import was cancelled, and nothing was changed.", 60'000);
        QTRY_COMPARE(rig.column(MessageModel::Text), "meanwhile");
        QVERIFY(!rig.find("undo").isEnabled());
    }

    void exportWritesAllAndAddsTheExtension() {
        const TableRig rig(numberedMessages(3));
        const Workspace folder;
        const auto answerer = fileChooser(folder.path("out"));
        rig.click("export");
        QCOMPARE(rig.notice(), "Wrote 3 messages to out.xml.");
        QCOMPARE(folder.read("out.xml").count("<sms "), 3);
    }

    void anExportThatFailsSaysWhy() {
        const TableRig rig;
        const Workspace folder;
        const auto answerer = fileChooser(folder.path("out.doc"));
        rig.click("export");
        QVERIFY(rig.notice().endsWith("messages are exported to an .xml or .vmg file"));
    }
};

MSHELL_TEST(DataPanelTest)

#include "data_panel_test.moc"
