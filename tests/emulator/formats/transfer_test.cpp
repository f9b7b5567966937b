#include "emulator/formats/csv.h"
#include "emulator/store/sms_coding.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTemporaryDir>
#include <QTest>

#include <zlib.h>

using namespace mshell;
using namespace mshell::testing;

namespace {

QByteArray gzipped(QByteArray plain) {
    z_stream stream{};
    deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    QByteArray packed(static_cast<qsizetype>(deflateBound(&stream, plain.size())), '\0');
    stream.next_in = reinterpret_cast<Bytef*>(plain.data());
    stream.avail_in = plain.size();
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = packed.size();
    deflate(&stream, Z_FINISH);
    packed.chop(stream.avail_out);
    deflateEnd(&stream);
    return packed;
}

QByteArray cellList(int count) {
    QByteArray list = "mcc,mnc,lac,cid,lat,lon\n";
    for (int cid = 0; cid < count; ++cid) {
        list += "1,1,1," + QByteArray::number(cid) + ",47.5,8.5\n";
    }
    return list;
}

/// Puts text that is hard for some format into every place that holds text. Each entry has a twin.
void fillAwkwardly(StoredPhone& phone) {
    const QStringList texts{"plain",
                            "=1+1",
                            "'007",
                            "'t Hooft",
                            " padded ",
                            "a\r\nb\rc\n\n",
                            "a;b,c\\n\"d\"<&#0;>",
                            "tel:1 ::: 2",
                            "x\nEND:VBODY\nBEGIN:VCARD\nBEGIN:VMSG\nEND:VCARD",
                            "Date:01.01.2000 00:00:00\nx",
                            QString("Ж😀").repeated(50),
                            QString("a") + QChar(0) + QChar(0xfdd0) + "0041",
                            QChar(0xfeff) + QString("mark")};
    int serial = 0;
    for (const QString& text : texts + texts) {
        Contact contact;
        for (const FieldKey key : FieldKey::all()) {
            contact[key] = text;
        }
        contact[{ContactField::Birthday}] = 49'365'849'600.0 + text.size();
        contact[{ContactField::Picture}] = text.toUtf8();
        phone.contacts.add(contact);
        phone.messages.add({Folder::Inbox, text, text, 1'110'821'295'123, true});
        phone.messages.add({Folder::Sent, text, "", -1, false, 8, 1});
        phone.messages.add({Folder::Drafts, "", text});
        const Folder own = phone.messages.folders().obtain("<Ж & \"%41;:,\">");
        phone.messages.add(Message{Folder::Sent, "own", text, 0, false, 16, codeSms(text, 16).parts}.movedTo(own));
        phone.messages.add(Message{Folder::Inbox, "mine", text}.movedTo(Folder::MyFolders));
        phone.cells.add({{228, 1, 7, ++serial + 0xf'0000'0000}, -1.0 / 3, 1e-7, 0.125, text});
    }
}

bool holdTheSame(const auto& left, const auto& right) {
    const QList<RecordId> ids = left.ids();
    return ids == right.ids() &&
           std::all_of(ids.begin(), ids.end(), [&](RecordId id) { return left.get(id) == right.get(id); });
}

} // namespace

class TransferTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exportsReadBackToTheSameData_data() {
        QTest::addColumn<DataKind>("kind");
        QTest::newRow("contacts.vcf") << DataKind::Contacts;
        QTest::newRow("contacts.CSV") << DataKind::Contacts;
        QTest::newRow("messages.xml") << DataKind::Messages;
        QTest::newRow("messages.vmg") << DataKind::Messages;
        QTest::newRow("cells.csv") << DataKind::Cells;
    }

    void exportsReadBackToTheSameData() {
        QFETCH(DataKind, kind);
        const QTemporaryDir folder;
        const QString path = folder.filePath(QTest::currentDataTag());
        StoredPhone phone;
        fillAwkwardly(phone);
        const qint64 count = exportFile(phone.stores(), kind, path);

        StoredPhone copy;
        const ImportReport report = importFile(copy.stores(), path);
        QCOMPARE(report.kind, kind);
        QCOMPARE(report.added, count);
        QCOMPARE(holdTheSame(phone.contacts, copy.contacts), kind == DataKind::Contacts);
        QCOMPARE(holdTheSame(phone.messages, copy.messages), kind == DataKind::Messages);
        QCOMPARE(holdTheSame(phone.messages.folders(), copy.messages.folders()), kind == DataKind::Messages);
        QCOMPARE(holdTheSame(phone.cells, copy.cells), kind == DataKind::Cells);
        QCOMPARE(importFile(copy.stores(), path).alreadyThere, count);
    }

    void textStaysTextInASpreadsheet() {
        for (const QByteArray text : {"=A1", "+41 79", "-1", "@x", "\tx", "0791", "1/2", "May 5", "TRUE"}) {
            QCOMPARE(csvText(text), "\"'" + text + '"');
        }
        QCOMPARE(csvText("Quill"), "\"Quill\"");
    }

    void saysWhyAnExportFails() {
        const QTemporaryDir folder;
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(exportFile(phone.stores(), DataKind::Cells, folder.filePath("a.vcf")),
                               "ErrNotSupported");
        MSHELL_COMPARE_FAILURE(exportFile(phone.stores(), DataKind::Cells, folder.filePath("no/a.csv")),
                               "ErrPathNotFound");
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void aCancelledImportChangesNothing() {
        StoredPhone phone;
        QList<double> shares;
        const Progress stopHalfWay = [&](double share) {
            shares.append(share);
            return share < 0.5;
        };
        MSHELL_COMPARE_FAILURE(importBytes(phone.stores(), "file", cellList(4000), stopHalfWay), "ErrCancel");
        QVERIFY(shares.size() > 1 && std::is_sorted(shares.begin(), shares.end()) && shares.last() < 1);
        QVERIFY(phone.cells.isEmpty());
    }

    void unpacksGzipInOneOrMoreParts() {
        StoredPhone phone;
        const QByteArray list = cellList(3);
        QCOMPARE(phone.import(gzipped(list.left(30)) + gzipped(list.mid(30))).added, 3);
        MSHELL_COMPARE_FAILURE(phone.import(gzipped(list).chopped(5)), "ErrCorrupt: file: the gzip file");
    }

    void refusesWhatIsPastALimit() {
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(phone.import(gzipped(QByteArray(limits::mebibyte, 'a')).repeated(4096)),
                               "ErrTooBig: file: the file holds");
        MSHELL_COMPARE_FAILURE(phone.import(cellList(1) + QByteArray(limits::entrySize + 1, 'a')), "ErrTooBig: file:3");
        QCOMPARE(phone.import(cellList(1) + QByteArray(limits::columns - 1, ',')).added, 1);
        MSHELL_COMPARE_FAILURE(phone.import(cellList(1) + QByteArray(limits::columns, ',')), "ErrTooBig: file:3");
        MSHELL_COMPARE_FAILURE(phone.import("BEGIN:VCARD\n" + QByteArray("TEL:1\n").repeated(limits::values + 1)),
                               "ErrTooBig: file:1");
    }

    void refusesOtherFilesByName() {
        StoredPhone phone;
        MSHELL_COMPARE_FAILURE(phone.import("Eggs, milk\nand a phone"),
                               "ErrNotSupported: file: this file holds no contacts");
        MSHELL_COMPARE_FAILURE(phone.import("name,country\nEly,England"), "ErrNotSupported");
        MSHELL_COMPARE_FAILURE(phone.import("\n"), "ErrNotSupported: file: the file is empty");
        MSHELL_COMPARE_FAILURE(phone.import("<gpx/>"), "ErrNotSupported: file: this is a route");
        MSHELL_COMPARE_FAILURE(phone.import(cellList(1) + "\"open"), "ErrCorrupt: file:3: a quotation mark");
        MSHELL_COMPARE_FAILURE(importFile(phone.stores(), "missing.vcf"), "ErrNotFound: missing.vcf");
    }
};

MSHELL_TEST(TransferTest)
#include "transfer_test.moc"
