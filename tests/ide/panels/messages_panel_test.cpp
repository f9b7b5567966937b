#include "app/ide/panels/messages/message_model.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/panel_rig.h"
#include "tests/support/registry.h"

#include <QCompleter>
#include <QHeaderView>
#include <QSignalSpy>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;
using namespace std::chrono_literals;

namespace {

using MessagesRig = PanelRig<MessagesPanel>;

void addCorrespondents(const PhoneStores& stores) {
    stores.contacts.setOwn(stores.contacts.add(cardWith({{"name", "Me"}, {"cell", "+44 7700 900000"}})));
    stores.contacts.add(
        cardWith({{"fname", "Ila"}, {"name", "Quill"}, {"phone", "111"}, {"cell.work", "+44 7700 900001"}}));
    stores.contacts.add(cardWith({{"fname", "Zoë"}, {"cell", "07700 900002"}}));
}

void addConversation(const PhoneStores& stores) {
    addCorrespondents(stores);
    stores.messages.add({Folder::Inbox, "+447700900002", "Café?", 1000, true});
    stores.messages.add({Folder::Sent, "555", "No", 2000, false, 7, 1});
}

} // namespace

class MessagesPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewcomerTypesATextAndSeesTheReply() {
        const Ide ide;
        ide.run(R"(use sms; print "on"; m=sms.get(sms.receive()); sms.send(m["sender"], "Re: "+m["text"]))");
        QTRY_COMPARE(ide.console(), "on\n");
        ide.press(Qt::Key_3, Qt::AltModifier);
        QTRY_VERIFY(ide.find("smsText").hasFocus());
        QTest::keyClicks(QApplication::focusWidget(), "where\r");
        const auto& table = ide.find<RecordView>("messageTable");
        const auto textAt = [&](int row) {
            return table.model()->index(table.rowAt(0) + row, MessageModel::Text).data().toString();
        };
        QTRY_COMPARE(textAt(0), "Re: where");
        QCOMPARE(textAt(1), "where");
    }

    void theFirstContactIsProposedAndTheMessageIsPosted() {
        const MessagesRig rig(addCorrespondents);
        QStringList posted;
        connect(&rig.phone, &Phone::posted, this, [&](const Event& event) {
            posted << std::get<event::Sms>(event).sender << std::get<event::Sms>(event).text;
        });
        rig.press(Qt::Key_Return);
        rig.type("one");
        rig.press(Qt::Key_Return, Qt::ShiftModifier);
        rig.type("t\u00a0o");
        rig.press(Qt::Key_Return);
        QCOMPARE(posted, QStringList({"+447700900001", "one\nt\u00a0o"}));
        QCOMPARE(rig.column(MessageModel::Party), "Ila Quill");
        QCOMPARE(rig.find<QPlainTextEdit>("smsText").toPlainText(), "");
    }

    void theSenderIsCompletedOrTakenAsTyped_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("sender");
        QTest::newRow("a part of a name") << "zo"
                                          << "07700900002";
        QTest::newRow("a part of a known number") << "7700"
                                                  << "7700";
        QTest::newRow("a name of its own") << "<b>Bank"
                                           << "<b>Bank";
    }

    void theSenderIsCompletedOrTakenAsTyped() {
        QFETCH(QString, typed);
        QFETCH(QString, sender);
        const MessagesRig rig(addCorrespondents);
        rig.fill("smsSender", typed);
        rig.press(Qt::Key_Return);
        QTRY_VERIFY(rig.find("smsText").hasFocus());
        rig.type("x");
        rig.click("smsSend");
        QCOMPARE(rig.messages.get(1).address, sender);
    }

    void downOffersEveryNumber() {
        const MessagesRig rig(addCorrespondents);
        rig.click("smsSender");
        rig.press(Qt::Key_Down);
        QCOMPARE(rig.find<QLineEdit>("smsSender").completer()->completionCount(), 4);
        rig.press(Qt::Key_Down);
        rig.press(Qt::Key_Down);
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.find<QLineEdit>("smsSender").text(), "Ila Quill <111>");
    }

    void theCounterKnowsTheAlphabets() {
        const MessagesRig rig;
        const auto& count = rig.find<QLabel>("smsCount");
        rig.type(QString(160, u'a'));
        QCOMPARE(count.text(), "160 characters, 1 part");
        rig.type("a");
        QCOMPARE(count.text(), "161 characters, 2 parts");
        rig.type("ж");
        QCOMPARE(count.text(), "162 characters, 3 parts");
        rig.find<QPlainTextEdit>("smsText").setPlainText(QString(153 * 255 + 1, u'a'));
        rig.press(Qt::Key_Return);
        QCOMPARE(count.text(), "Over 255 parts");
        QVERIFY(rig.messages.ids().isEmpty());
    }

    void aDelayRunsOnThePhonesClockAndCanBeCancelled() {
        MessagesRig rig;
        for (const QString seconds : {"90", "30", "60"}) {
            rig.fill("smsText", "after " + seconds);
            rig.find("smsDelay").setFocus(Qt::TabFocusReason);
            rig.type(seconds);
            rig.press(Qt::Key_Return);
        }
        const auto& delayed = rig.find<QTreeWidget>("smsDelayed");
        QCOMPARE(delayed.topLevelItemCount(), 3);
        QCOMPARE(delayed.topLevelItem(2)->text(0), "in 1:30");
        QTest::mouseClick(delayed.itemWidget(delayed.topLevelItem(1), 2), Qt::LeftButton);
        rig.phone.clock().advance(29s);
        QTRY_COMPARE(delayed.topLevelItem(0)->text(0), "in 1 s");
        QVERIFY(rig.messages.ids().isEmpty());
        rig.phone.clock().advance(61s);
        QTRY_COMPARE(rig.column(MessageModel::Text), "after 90|after 30");
        QVERIFY(delayed.isHidden());
    }

    void aMessageThatWaitsForCoverageIsMentioned() {
        MessagesRig rig;
        const auto& coverage = rig.find<QLabel>("smsCoverage");
        QVERIFY(coverage.isHidden());
        rig.phone.post(event::CoverageLoss{});
        rig.type("hi");
        rig.press(Qt::Key_Return);
        QVERIFY(coverage.isVisible());
        QCOMPARE(coverage.text(), "1 message waits for coverage.");
        rig.phone.post(event::CellChange{});
        QTRY_COMPARE(rig.column(MessageModel::Text), "hi");
        QVERIFY(coverage.isHidden());
    }

    void aResetDropsDelayedMessages() {
        MessagesRig rig(addConversation);
        rig.find("smsDelay").setFocus(Qt::TabFocusReason);
        rig.type("30");
        rig.fill("smsText", "late");
        rig.press(Qt::Key_Return);
        QVERIFY(rig.find("smsDelayed").isVisible());
        rig.phone.post(event::Reset{});
        QVERIFY(!rig.find("smsDelayed").isVisible());
    }

    void bothDirectionsShowWithNamesThatStayCurrent() {
        const MessagesRig rig(addConversation);
        QCOMPARE(rig.column(MessageModel::Party), "To 555|Zoë");
        rig.contacts.add(cardWith({{"company", "Kiln"}, {"phone", "555"}}));
        QCOMPARE(rig.column(MessageModel::Party), "To Kiln|Zoë");
        QTest::keyClick(&rig.find("messageFolder"), Qt::Key_Down);
        QCOMPARE(rig.column(MessageModel::Party), "Zoë");
        QTest::keyClick(&rig.find("messageFolder"), Qt::Key_Down);
        QCOMPARE(rig.column(MessageModel::Party), "To Kiln");
    }

    void theSearchCoversNamesAndIgnoresAccents() {
        const MessagesRig rig(addConversation);
        rig.fill("search", "ZOE cafe");
        QTRY_COMPARE(rig.column(MessageModel::Text), "Café?");
        rig.contacts.remove(3);
        QTRY_COMPARE(rig.model().rowCount(), 0);
    }

    void aHeaderSorts() {
        const MessagesRig rig(addConversation);
        const QHeaderView& header = *rig.view().horizontalHeader();
        const QPoint text(header.sectionPosition(MessageModel::Text) + 30, 5);
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, text);
        QCOMPARE(rig.column(MessageModel::Text), "Café?|No");
        rig.messages.add({Folder::Inbox, "1", "ever", 0});
        QTRY_COMPARE(rig.column(MessageModel::Text), "Café?|ever|No");
    }

    void eachPartOfAnIncomingMessageCanBeEdited() {
        const MessagesRig rig(addConversation);
        const Message before = rig.messages.get(1);
        const auto edit = [&](int column, const QString& keys) {
            rig.clickCell(rig.model().rowOf(1), column);
            rig.press(Qt::Key_F2);
            rig.type(keys);
            rig.press(Qt::Key_Return);
            QTRY_VERIFY(rig.view().hasFocus());
        };
        edit(MessageModel::Party, "85");
        edit(MessageModel::Text, "Tea?");
        edit(MessageModel::Time, "1971");
        rig.press(Qt::Key_Right);
        rig.press(Qt::Key_Space);
        QVERIFY(rig.messages.get(1) == Message({Folder::Inbox, "85", "Tea?", 1000 + 365LL * 86'400'000, false}));
        for (int step = 0; step < 4; ++step) {
            rig.undo();
        }
        QVERIFY(rig.messages.get(1) == before);
    }

    void anUntouchedEditorAndASentMessageStayAsTheyAre() {
        const MessagesRig rig(addConversation);
        rig.messages.update(1, {Folder::Inbox, " 1 ", "a\r\nb", 1234});
        for (const int column : {MessageModel::Party, MessageModel::Text, MessageModel::Time}) {
            rig.clickCell(1, column);
            rig.press(Qt::Key_F2);
            QVERIFY(!rig.view().hasFocus());
            rig.clickCell(0, column);
            rig.press(Qt::Key_F2);
            QVERIFY(rig.view().hasFocus());
        }
        QCOMPARE(rig.panel->history().count(), 0);
    }

    void typingInACellSurvivesAScriptsChanges() {
        const MessagesRig rig(addConversation);
        rig.clickCell(1, MessageModel::Text);
        rig.press(Qt::Key_F2);
        rig.type("Te");
        rig.messages.update(1, {Folder::Inbox, "9", "other", 1000, false});
        for (int count = 0; count < 100; ++count) {
            rig.messages.add({Folder::Sent, "1", "flood", 5000});
        }
        rig.model().catchUp();
        rig.type("a");
        rig.press(Qt::Key_Return);
        QVERIFY(rig.messages.get(1) == Message({Folder::Inbox, "9", "Tea", 1000, false}));
        QTRY_COMPARE(rig.model().rowCount(), 102);
    }

    void anAddedMessageIsNoEvent() {
        const MessagesRig rig(addCorrespondents);
        const QSignalSpy posts(&rig.phone, &Phone::posted);
        rig.click("add");
        rig.type("old");
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.messages.get(1).text, "old");
        QCOMPARE(rig.messages.get(1).address, "+447700900001");
        QCOMPARE(posts.size(), 0);
    }

    void undoLeavesWhatAScriptChanged() {
        const MessagesRig rig(addConversation);
        rig.clickCell(1, MessageModel::Text);
        rig.press(Qt::Key_F2);
        rig.type("Tea?");
        rig.press(Qt::Key_Return);
        rig.messages.update(1, {Folder::Inbox, "9", "Tea?", 1000, false});
        rig.undo();
        QVERIFY(rig.messages.get(1) == Message({Folder::Inbox, "9", "Café?", 1000, false}));
        QCOMPARE(rig.notice(), "");
        rig.messages.remove(1);
        rig.redo();
        QVERIFY(!rig.messages.contains(1));
        QVERIFY(rig.notice().contains("left as it is"));
    }
};

MSHELL_TEST(MessagesPanelTest)

#include "messages_panel_test.moc"
