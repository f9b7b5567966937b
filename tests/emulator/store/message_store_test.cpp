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

    void upgradesADatabaseFromBeforeThereWereFolders() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("phone.db");
        QVERIFY(QFile::copy(MSHELL_SOURCE_DIR "/tests/emulator/store/schema_2.db", path));
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner));
        {
            StoredPhone phone(path);
            QCOMPARE(phone.messages.ids(), (QList<RecordId>{1, 2}));
            QVERIFY(phone.messages.get(1) ==
                    Message({Folder::Inbox, "+447700900123", "Привет", 1'110'821'295'000, true}));
            QVERIFY(phone.messages.get(2) ==
                    Message({Folder::Sent, "+447700900456", "out", 1'110'821'295'000, false, 7, 1}));
            QVERIFY(phone.contacts.get(1) == contactWith({{"name", QString("Quillfeather")}}));
            QCOMPARE(phone.cells.get(1).identity.cid, 101);
            // The third message had been deleted.
            QCOMPARE(phone.messages.add({}), 4);
            phone.messages.update(2, phone.messages.get(2).movedTo(phone.messages.folders().obtain("Kept")));
        }
        const StoredPhone phone(path);
        QCOMPARE(phone.messages.folders().nameOf(phone.messages.get(2).folder), "Kept");
        QCOMPARE(phone.messages.get(2).kind(), Folder::Sent);
    }

    void keepsNoMessageInAFolderThatIsGone() {
        StoredPhone phone;
        const Folder own = phone.messages.folders().obtain("Kept");
        const Message message = Message{Folder::Drafts}.movedTo(own);
        const RecordId id = phone.messages.add(message);
        MSHELL_COMPARE_FAILURE(phone.messages.folders().remove(idOf(own)), "ErrInUse");
        phone.messages.removeFolder(own);
        MSHELL_COMPARE_FAILURE(phone.messages.add(message), "ErrNotFound");
        phone.messages.restore(id, message);
        QCOMPARE(phone.messages.get(id).folder, Folder::Drafts);
    }

    void limitsFoldersButStillRenamesThem() {
        StoredPhone phone;
        FolderStore& folders = phone.messages.folders();
        for (int number = 0; number < FolderStore::mostFolders; ++number) {
            folders.add(QString("f%1").arg(number));
        }
        MSHELL_COMPARE_FAILURE(folders.add("more"), "ErrTooBig");
        const RecordId first = folders.ids().front();
        MSHELL_COMPARE_FAILURE(folders.restore(first, "F1"), "ErrAlreadyExists");
        folders.restore(first, "F0");
        QCOMPARE(folders.get(first), "F0");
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
