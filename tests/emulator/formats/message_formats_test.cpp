#include "interpreter/runtime/text_encoding.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

class MessageFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsBackupsWithSurrogateReferences() {
        StoredPhone phone;
        const ImportReport report =
            phone.import("<?xml version='1.0' encoding='UTF-8'?>\n<!-- saved -->\n<smses count='4'>\n"
                         "<sms address='Depot' date='5' type='1' read='0' body='&#55357;&#xDE00;&#10;&amp;#0;'/>\n"
                         "<mms date='6'><parts/></mms>\n"
                         "<sms address='1' date='7' type='2' body='Ж'/>\n"
                         "<sms address='1' date='soon' type='1' body=''/>\n</smses>");
        QVERIFY(phone.messages.get(1) == Message({Folder::Inbox, "Depot", "😀\n&#0;", 5, true}));
        QVERIFY(phone.messages.get(2) == Message({Folder::Sent, "1", "Ж", 7, false, 16, 1}));
        QCOMPARE(report.skipped.listed.value(0).line, 5);
        QCOMPARE(report.skipped.listed.value(1).reason, "`date` cannot be \"soon\"");
    }

    void filesAMessageUnderMyFoldersIfItsFolderCannotBeMade() {
        StoredPhone phone;
        const ImportReport report =
            phone.import("<smses><sms date='5' type='2' body='a' mshell_folder='two&#10;lines'/></smses>");
        QCOMPARE(phone.messages.get(1).folder, Folder::MyFolders);
        QCOMPARE(phone.messages.get(1).kind(), Folder::Sent);
        QVERIFY(report.warnings.listed.value(0).reason.startsWith("My folders takes the place"));
    }

    void takesNothingFromABackupThatIsCutShort() {
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(phone.import("<smses>\n<sms date='5' type='1' body=''/>\n<sms da"),
                               "ErrCorrupt: file:3: the XML");
        QVERIFY(phone.messages.ids().isEmpty());
    }

    void refusesXmlThatItWouldMisreadOrThatExpands() {
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(phone.import("<?xml version='1.0' encoding='KOI8-R'?><smses a='\xf6'/>"),
                               "ErrNotSupported: file:1: the encoding KOI8-R");
        MSHELL_COMPARE_FAILURE(phone.import("<!DOCTYPE smses [<!ENTITY a 'b'>]><smses/>"),
                               "ErrNotSupported: file:1: XML that declares");
        MSHELL_COMPARE_FAILURE(phone.import(QByteArray("<smses>").repeated(65)), "ErrTooBig");
        MSHELL_COMPARE_FAILURE(phone.import("<smses" + QByteArray(" a='b'").repeated(1025)), "ErrTooBig");
    }

    void readsASentVmgInEitherEncoding() {
        const std::string text =
            "BEGIN:VMSG\nX-IRMC-STATUS:READ\nX-IRMC-BOX:INBOX\nX-NOK-DT:19700101T000102Z\nX-MESSAGE-TYPE:SUBMIT\n"
            "BEGIN:VCARD\nTEL:\nEND:VCARD\nBEGIN:VENV\nBEGIN:VCARD\nTEL:+447700900321\nEND:VCARD\nBEGIN:VENV\n"
            "BEGIN:VBODY\nDate:01.01.1970 01:01:02\nTEL:süß\n indented\nEND:VBODY\nEND:VENV\nEND:VENV\nEND:VMSG\n";
        for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16Le}) {
            StoredPhone phone;
            phone.import(QByteArray::fromStdString(encodeText(text, {encoding})));
            QVERIFY(phone.messages.get(1) ==
                    Message({Folder::Sent, "+447700900321", "TEL:süß\n indented", 62'000, false, 7, 1}));
        }
    }

    void warnsOfAVmgWithLocalTimeOnly() {
        StoredPhone phone;
        const ImportReport report =
            phone.import("BEGIN:VMSG\nBEGIN:VBODY\nDate:01.01.1970 00:00:09\nhi\nEND:VBODY\nEND:VMSG");
        QCOMPARE(report.warnings.count, 1);
        QCOMPARE(phone.messages.get(1).time, 9000);
    }
};

MSHELL_TEST(MessageFormatsTest)
#include "message_formats_test.moc"
