#include "emulator/store/sms_coding.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

class MessageStoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keepsMessagesInFolders() {
        StoredPhone phone;
        Message message{Folder::Sent, "Parcel", "on its way", -5, true, 16, 2};
        const RecordId id = phone.messages.add(message);
        QVERIFY(phone.messages.get(id) == message);
        QVERIFY(phone.messages.ids(Folder::Inbox).isEmpty());
        message.folder = Folder::Inbox;
        phone.messages.update(id, message);
        QCOMPARE(phone.messages.ids(Folder::Inbox), QList<RecordId>{id});
    }

    void givesNoIdTwice() {
        StoredPhone phone;
        const RecordId id = phone.messages.add({});
        phone.messages.remove(id);
        QVERIFY(phone.messages.add({}) > id);
        MSHELL_COMPARE_FAILURE(phone.messages.get(id), "ErrNotFound");
        MSHELL_COMPARE_FAILURE(phone.messages.update(id, {}), "ErrNotFound");
        MSHELL_COMPARE_FAILURE(phone.messages.remove(id), "ErrNotFound");
    }

    void countsPartsOnBothSidesOfEachLimit() {
        for (const auto& [bits, whole, part] : {std::tuple(7, 160, 153), {8, 140, 134}, {16, 70, 67}}) {
            QCOMPARE(codeSms({}, bits).room, whole);
            QCOMPARE(codeSms(QString(whole, 'a'), bits).parts, 1);
            QCOMPARE(codeSms(QString(whole + 1, 'a'), bits).parts, 2);
            QCOMPARE(codeSms(QString(2 * part, 'a'), bits).parts, 2);
            QCOMPARE(codeSms(QString(2 * part + 1, 'a'), bits).parts, 3);
        }
        MSHELL_COMPARE_FAILURE(codeSms("x", 9), "ErrArgument");
    }

    void extensionCharactersCountTwiceAndStayWhole() {
        QCOMPARE(codeSms(QString(80, u'€'), 7).parts, 1);
        QCOMPARE(codeSms(QString(81, u'€'), 7).parts, 2);
        QCOMPARE(codeSms(QString(152, 'a') + '[' + QString(152, 'a'), 7).parts, 3);
    }

    void whatTheAlphabetLacksBecomesAQuestionMark() {
        QCOMPARE(codeSms("é€ê Ж😀`", 7).text, "é€? ???");
        QCOMPARE(codeSms("é€ê Ж😀`", 8).text, "é?ê ??`");
        QCOMPARE(codeSms("é€ê Ж😀`", 16).text, "é€ê Ж😀`");
        QCOMPARE(bitsNeededFor("é€?"), 7);
        QCOMPARE(bitsNeededFor("ê"), 16);
    }
};

MSHELL_TEST(MessageStoreTest)
#include "message_store_test.moc"
