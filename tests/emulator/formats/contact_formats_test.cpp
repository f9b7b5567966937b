#include "interpreter/library/calendar.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// The first contact of a file, as `key=value|key=value`.
QString imported(const QByteArray& file) {
    StoredPhone phone;
    phone.import(file);
    QStringList fields;
    const Contact contact = phone.contacts.get(1);
    for (const auto& [key, value] : contact) {
        const auto* seconds = std::get_if<double>(&value);
        const auto* picture = std::get_if<QByteArray>(&value);
        fields << key.name() + '=' +
                      (seconds   ? QString::fromStdString(dateText(*seconds)).left(10)
                       : picture ? QString(*picture)
                                 : textOf(contact, key));
    }
    return fields.join('|');
}

QByteArray card(const QByteArray& version, const QByteArray& properties) {
    return "BEGIN:VCARD\nVERSION:" + version + '\n' + properties + "\nEND:VCARD\n";
}

} // namespace

class ContactFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsVersion21WithItsEncodings() {
        QCOMPARE(imported(card("2.1", "N;CHARSET=UTF-8;QUOTED-PRINTABLE:M=C3==\nBCnz;Ila\nTEL;WORK;FAX:1")),
                 "name=Münz|fname=Ila|fax.work=1");
        QCOMPARE(imported(card("2.1", "N:M\xfcnz\nNOTE:c:\\new\n folder")), "name=Münz|note=c:\\new folder");
        QCOMPARE(imported(card("2.1", "N;CHARSET=WINDOWS-1251:\xc6\xf3\xea")), "name=Жук");
        QCOMPARE(imported(card("2.1", "PHOTO;BASE64:\nYWJj\n ZA==\n\nFN:Quill")), "name=Quill|pict=abcd");
    }

    void readsVersions3And4WithAnyLineEnd() {
        for (const char* end : {"\n", "\r\n", "\r", "\r\r\n"}) {
            QCOMPARE(imported(card("4.0", "n:Qu\n ill\\;s;Ila;Bo\nitem1.TEL;VALUE=uri;TYPE=\"cell,home\":tel:+1\n"
                                          "ADR;LABEL=\"a:b\";TYPE=work:;;Kiln "
                                          "Row\\n2;Ely\nBDAY:19800229\nPHOTO:data:image/png;base64,YWJj")
                                  .replace('\n', end)),
                     "name=Quill;s|fname=Ila|cell.home=+1|adr.work=Kiln "
                     "Row\n2|loc.work=Ely|extname=Bo|birth=1980-02-29|pict=abc");
        }
    }

    void keepsWhatHasNoKeyInTheNote() {
        QCOMPARE(
            imported(card("3.0", "TEL:1\nTEL:2\nTEL:3\nTEL;TYPE=HOME:4\nNOTE:hi\nADR:;;a\nADR:;;b;c\nBDAY:--0412")),
            "phone.home=4|phone.work=2|phone=1|adr=a|note=hi\nAddress: b, c\nBirthday: --0412\nTel.: 3");
    }

    void passesOverTheCardOfAnAgent() {
        QCOMPARE(imported(card("2.1", "AGENT:\n" + card("2.1", "N:Vane") + "N:Quill")), "name=Quill");
    }

    void reportsBrokenCardsByLine() {
        StoredPhone phone;
        const ImportReport report =
            phone.import(card("3.0", "N:Quill\nPHOTO;ENCODING=b:YWJjZ") + card("3.0", "UID:1") + "BEGIN:VCARD\nN:Vane");
        QCOMPARE(report.added, 1);
        QCOMPARE(report.warnings.listed.value(0).reason, "the picture is damaged, and was left out");
        QCOMPARE(report.skipped.count, 2);
        QCOMPARE(report.skipped.listed.value(0).line, 6);
        QCOMPARE(report.skipped.listed.value(1).line, 10);
    }

    void readsGoogleTables() {
        QCOMPARE(imported("Name,Given Name,Family Name,Phone 1 - Type,Phone 1 - Value,Address 1 - Label,Address 1 - "
                          "City,Organization 1 - Name\n"
                          "Ila Quill,Ila,Quill,* Mobile,1 ::: 2,Work,Ely,Kilns\n"),
                 "name=Quill|fname=Ila|cell.home=2|loc.work=Ely|cell=1|company=Kilns");
    }

    void readsOutlookTables() {
        QCOMPARE(imported("Title;First Name;Last Name;Job Title;Business Street;Business Street 2;Home Fax;E-mail "
                          "Address;Birthday\n"
                          "Dr;Ila;Quill;Potter;Kiln Row;Yard;1;i@example.org;0/0/00\n"),
                 "name=Quill|fname=Ila|fax.home=1|adr.work=Kiln Row\nYard|email=i@example.org|title=Potter");
    }

    void readsGermanTitles() {
        QCOMPARE(imported("Anrede;Vorname;Nachname;Straße privat;Telefon geschäftlich;Mobiltelefon;E-Mail-Adresse\n"
                          "Frau;Ila;Quill;Ofenweg 1;1;2;i@example.org\n"),
                 "name=Quill|fname=Ila|adr.home=Ofenweg 1|phone.work=1|cell=2|email=i@example.org");
    }

    void warnsOfNumbersThatATableLoses() {
        const Remarks warnings = StoredPhone()
                                     .import("Name,Mobile,Portable,Since,Id\n"
                                             "Quill,4.47701E+11,,01/02/2003,123456789\n"
                                             "Vane,1,+44 7700 900123,,\n"
                                             "Wren,2,07700 900124,,\n")
                                     .warnings;
        QCOMPARE(warnings.count, 2);
        QVERIFY(warnings.listed[0].reason.contains("rounded the number 4.47701E+11"));
        QVERIFY(warnings.listed[1].reason.contains("\"Portable\" was left out"));
        QCOMPARE(warnings.listed[1].line, 3);
    }

    void warnsWhenItGuessesTheCodePage() {
        StoredPhone phone;
        const ImportReport report = phone.import("name,fname\n-----\nM\xfcnz,Ila\nname,fname\n");
        QCOMPARE(report.added, 1);
        QCOMPARE(report.warnings.listed.value(0).line, 3);
    }

    void neverGuessesTheOrderOfDayAndMonth() {
        QCOMPARE(imported("fname,birth\nIla,1 Feb 1980"), "fname=Ila|birth=1980-02-01");
        QCOMPARE(imported("fname,birth\nIla,12/31/1980"), "fname=Ila|birth=1980-12-31");
        QCOMPARE(imported("fname,birth\nIla,1.2.1980"), "fname=Ila|birth=1980-02-01");
        QCOMPARE(imported("fname,birth\nIla,1/2/1980"), "fname=Ila|note=Birthday: 1/2/1980");
    }
};

MSHELL_TEST(ContactFormatsTest)
#include "contact_formats_test.moc"
