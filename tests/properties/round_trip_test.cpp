#include "emulator/store/sms_coding.h"
#include "interpreter/m/compiler.h"
#include "interpreter/m/lexer.h"
#include "tests/fuzz/target.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// Seeded data for a phone, whose texts are made of what means something in one of the formats.
class Inventor {
public:
    void fill(StoredPhone& phone, int count) {
        Transaction transaction(phone.database);
        for (int serial = 0; serial < count; ++serial) {
            phone.contacts.add(contact());
            phone.messages.add(message());
            phone.cells.add({{pick(1000), pick(0x8000), pick(1 << 24), serial},
                             share() * 180 - 90,
                             share() * 360 - 180,
                             1 + share() * 30'000,
                             pick(4) == 0 ? QString() : text()});
        }
        transaction.commit();
    }

private:
    int pick(qsizetype count) { return static_cast<int>(random_() % count); }
    double share() { return pick(1 << 30) / double{1 << 30}; }

    QString text() {
        static const QStringList pieces =
            QString("a|Ж|😀|é|0|+41 79|1.5| |\t|\n|\r|\r\n|,|;|:|\\|\\n|\"|'|=|=3D|%41|<|&amp;|]]>|@|null|tel:| ::: |"
                    "END:VCARD|END:VBODY|BEGIN:VMSG|Date:01.01.2000 00:00:00|\x1a|\u00a0|\u2028|\ufeff|\uffff")
                .split(u'|')
            << "|" << QChar(0) << QString(70, u'x');
        QString result;
        for (int left = pick(4); left >= 0; --left) {
            result += pieces[pick(pieces.size())];
        }
        return result;
    }

    Contact contact() {
        Contact result;
        for (int left = pick(8); left >= 0; --left) {
            const FieldKey key = FieldKey::all()[pick(std::ssize(FieldKey::all()))];
            if (key.field == ContactField::Birthday) {
                result[key] = std::floor(share() * 1e11);
            } else if (key.field == ContactField::Picture) {
                result[key] = QByteArray(text().toUtf8() + '.');
            } else {
                result[key] = text();
            }
        }
        return result;
    }

    Message message() {
        Message result{static_cast<Folder>(1 + pick(4)), text(), text(), static_cast<qint64>(share() * 4e12),
                       pick(2) == 0};
        if (result.folder == Folder::Sent) {
            result.bits = std::array{7, 8, 16}[pick(3)];
            result.parts = codeSms(result.text, result.bits).parts;
        }
        return result;
    }

    std::mt19937 random_{1};
};

/// The ids of the entries that `copy` lacks or has otherwise.
QList<RecordId> changedIn(const auto& copy, const auto& original) {
    QList<RecordId> ids = original.ids();
    ids.removeIf([&](RecordId id) { return copy.contains(id) && copy.get(id) == original.get(id); });
    return ids;
}

/// With other blanks, line ends and comments between its tokens.
std::string laidOutAtRandom(const std::string& script, std::mt19937& random) {
    constexpr std::array gaps{" ", " ", "\t  ", "\n", "\r\n   ", "\r", " \n\n", " /* a\n b */ ", " // c \n"};
    std::string result;
    m::Lexer lexer(script);
    std::size_t end = 0;
    for (m::Token token = lexer.next(); token.kind != m::TokenKind::EndOfFile; token = lexer.next()) {
        if (token.span.begin > end) {
            result += token.startsLine ? "\n" : "";
            result += gaps.at(random() % gaps.size());
        }
        end = token.span.end;
        result += script.substr(token.span.begin, end - token.span.begin);
    }
    return result;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anExportImportsToTheSameData_data() {
        QTest::addColumn<DataKind>("kind");
        QTest::newRow("contacts.vcf") << DataKind::Contacts;
        QTest::newRow("contacts.csv") << DataKind::Contacts;
        QTest::newRow("messages.xml") << DataKind::Messages;
        QTest::newRow("messages.vmg") << DataKind::Messages;
        QTest::newRow("cells.csv") << DataKind::Cells;
    }

    void anExportImportsToTheSameData() {
        QFETCH(DataKind, kind);
        constexpr int count = 500;
        StoredPhone phone;
        Inventor().fill(phone, count);
        const QTemporaryDir folder;
        const QString path = folder.filePath(QTest::currentDataTag());
        exportFile(phone.stores(), kind, path);

        StoredPhone copy;
        const ImportReport report = importFile(copy.stores(), path);
        QCOMPARE(report.skipped.listed.value(0).reason + report.warnings.listed.value(0).reason, "");
        QCOMPARE(report.added, count);
        QCOMPARE(kind == DataKind::Contacts   ? changedIn(copy.contacts, phone.contacts)
                 : kind == DataKind::Messages ? changedIn(copy.messages, phone.messages)
                                              : changedIn(copy.cells, phone.cells),
                 QList<RecordId>());
    }

    void formattingKeepsTheTokensOfAnyLayoutAndSettles() {
        const std::vector<fuzz::Target> targets = fuzz::mTargets();
        const fuzz::Target& formatter = *std::ranges::find(targets, "m-format", &fuzz::Target::name);
        std::mt19937 random(1);
        int formatted = 0;
        for (const std::string& sample : formatter.samples()) {
            const std::string script = laidOutAtRandom(sample, random);
            formatted += m::formatFile({"main.m", script}).errors.empty() ? 1 : 0;
            try {
                formatter.run(script);
            } catch (const fuzz::BrokenPromise& broken) {
                QFAIL(qPrintable(QString(broken.what()) + ":\n" + script.c_str()));
            }
        }
        QVERIFY(formatted > 50);
    }
};

MSHELL_TEST(RoundTripTest)

#include "round_trip_test.moc"
