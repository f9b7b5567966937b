#include "interpreter/basic/data_format.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/basic/warnings.h"
#include "tests/interpreter/basic_sandbox.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

/// Mobile BASIC's programs as text and tokenised, and what is wrong with them.
class BasicListingTest : public QObject {
    Q_OBJECT

    static std::string fromHex(const char* digits) { return QByteArray::fromHex(digits).toStdString(); }
    static basic::Listing read(const std::string& bytes) { return basic::readListing({"main.lis", bytes}); }
    static QString outputOf(const std::string& bytes) { return QString::fromStdString(runBasic(bytes).text()); }
    static QString reportOn(const std::string& bytes) {
        std::string report;
        for (const Diagnostic& fault : check(std::make_shared<basic::Listing>(read(bytes)), basicSandboxLibrary())) {
            report += render(fault);
        }
        return QString::fromStdString(report);
    }
    static std::string numbered(int count, const QString& statement) {
        QString text;
        for (int number = 1; number <= count; ++number) {
            text += QString("%1 %2\n").arg(number).arg(QString(statement).replace('@', QString::number(number)));
        }
        return text.toStdString();
    }

    /// `10 A%=300: PRINT 1.0` and `20 DIM B$(2): PRINT "a"`.
    static constexpr const char* classicFile = "4d420001 0002 0002412500 0002422402 0022"
                                               "000a11 fc00 f6 fa012c 7f 0d fe07a12000 ff"
                                               "001411 0f fc01 f7 39 f802 3a 7f 0d fd0161 ff";

private Q_SLOTS:
    void aListingReadsTheSameInEveryEncoding_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("output");
        const std::string text = "10 PRINT \"Привет\"\r\n\r\n  20 print \"x\"  \r\n";
        for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be}) {
            for (const bool hasMark : {false, true}) {
                QTest::addRow("encoding %d, mark %d", static_cast<int>(encoding), hasMark)
                    << QByteArray::fromStdString(encodeText(text, {encoding, hasMark})) << "Привет\nx\n";
            }
        }
        QTest::newRow("Windows-1251") << QByteArray("10 PRINT \"\xcf\xf0\xe8\xe2\xe5\xf2 \xa9\"") << "Привет ©\n";
        QTest::newRow("Western words") << QByteArray("10 PRINT \"caf\xe9\"") << "café\n";
        QTest::newRow("CR, and Ctrl-Z") << QByteArray("10 PRINT 1\r20PRINT 2\r\x1a") << "1\n2\n";
        QTest::newRow("a line for the system") << QByteArray("#!/usr/bin/env mshell\n10 PRINT 1") << "1\n";
    }
    void aListingReadsTheSameInEveryEncoding() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, output);
        QCOMPARE(outputOf(bytes.toStdString()), output);
        QVERIFY(basic::looksLikeProgram(bytes.toStdString()));
    }

    void aClassicFileIsReadAndWrittenByteForByte() {
        const basic::Listing listing = read(fromHex(classicFile));
        QCOMPARE(listing.listed().c_str(), "10 A%=300: PRINT 1.0\n20 DIM B$(2): PRINT \"a\"\n");
        QCOMPARE(QByteArray::fromStdString(tokenise(listing, std::nullopt)), QByteArray::fromHex(classicFile));
    }

    void aFileOfTheLaterEditionHasATableOfFloats() {
        const std::string file = fromHex("4d420191 0000 0001 3fc00000 0007 000a07 0d fe00 ff");
        QCOMPARE(outputOf(file), "1.5\n");
        QVERIFY(tokenise(read(file), basic::Edition::Community) == file);
    }

    void aProtectedFileRuns() {
        QCOMPARE(outputOf(fromHex("4d420001 0002 000000 000000 ffff 000a10 fc00f6f8fe 7f 0d fc00 3d fc01 ff")), "-2\n");
    }

    void savingKeepsWhatAProgramDoes() {
        const std::string text = "10 DIM N$(2): FOR I%=0 TO 1: READ N$(I%): NEXT I%: IF ERR()=0 THEN 30\n"
                                 "20 PRINT \"never\"\n"
                                 "30 PRINT N$(0)+\"\\\"\"+N$(1): PRINT 70000-200*-3 BITAND -1: PRINT 0.1+1E-5: REM Ж\n"
                                 "40 PRINT 16777216.0: PRINT NOT 1<=2: PRINT -2147483648\n"
                                 "50 DATA Жук,a b";
        const std::string saved = tokenise(read(text), std::nullopt);
        QCOMPARE(outputOf(text), "Жук\"a b\n70600\n0.10001\n1.6777216E7\n0\n-2147483648\n");
        QCOMPARE(outputOf(saved), outputOf(text));
    }

    void whatAFileCannotHoldIsNotSaved() {
        for (const std::string& text : {numbered(257, "A@=1"), "10 REM " + repeated("x", 250), numbered(9000, "A=A+1"),
                                        std::string("10 PRINT \"漢\"")}) {
            QVERIFY_THROWS_EXCEPTION(basic::FaultError, tokenise(read(text), std::nullopt));
        }
        QVERIFY(basic::editionOf(tokenise(read(numbered(256, "A@=1")), std::nullopt)) == basic::Edition::Classic);
    }

    void everyFileThatIsCutShortIsRefused() {
        const std::string whole = fromHex(classicFile);
        for (std::size_t size = 2; size < whole.size(); ++size) {
            QVERIFY2(reportOn(whole.substr(0, size)).contains("error 4102"), qPrintable(QString::number(size)));
        }
    }

    void aFaultIsReportedWithItsCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("report");
        const auto row = [](const std::string& bytes, const char* report) {
            QTest::newRow(report) << QByteArray::fromStdString(bytes) << report;
        };
        row(fromHex("4d420002 0000 0000"), "signature is not that");
        row(fromHex("4d420001 0001 00014107 0000"), "has the unknown type 7");
        row(fromHex("4d420001 0000 0005 000a05 c8 ff"), "line 10 has the unknown token 200");
        row(fromHex("4d420001 0000 0007 000a07 0d fc03 ff"), "uses variable 3, and the file has 0");
        row(fromHex("4d420001 0000 0005 000a01 03 ff"), "has the impossible length 1");
        row(fromHex("4d420001 0000 000a 000a05 03 ff 000905 03 ff"), "line 9 stands after line 10");
        row(repeated("GIF89a", 20) + '\0', "neither a listing nor a tokenised program");
        row("10 REM " + repeated("x", basic::Listing::mostBytes), "at most 4 MiB");
        row("10 PRINT " + repeated("(", 100'000), "400 operations deep");
        row("10 PRINT 1" + repeated("+1", 100'000), "error 18: an expression may be");
        row("10 END\n70000 END", "main.lis:2:1: error: Syntax error near `70000 END`");
        row("10 LET A=1", "there is no LET");
        row("10 IF 1 THEN END ELSE END", "there is no ELSE");
        row("10 PRINT 1;2", "there is no `;`");
        row("10 PRINT\t1", "not tabs");
        row("10 PRINT\u00a0A", "this is a no-break space");
        row("10 PRINT 1E3", "an exponent needs a sign");
        row("10 PRINT \"a", "lacks its closing quote");
        row("10 FOR A$=1 TO 2", "error 7");
        row("10 READ 1", "error 13");
        row("10 PRINT LEN()", "error 17: it is written `LEN(text$)`");
        row("10 PRINT (1", "error 18: a `(` has not been closed");
        row("10 PRINT 1+", "error 19");
        row("10 CLOSE 1", "error 20");
        row("10 PLOT 1 2", "error 21");

        row("10 END\n20 GOSUB 5", "main.lis:2:10: warning: Line not found when this runs");
        row("10 A$=1", "STR$ converts it");
        row("10 END\n10 STOP", "main.lis:1:1: warning: a later line has the same number");
        row(numbered(257, "A@=1"), "main.lis:257:5: warning: `A257` is one more");
        row("10 REM " + repeated("x", 250), "this line takes 256 bytes");
        row(numbered(3277, "END"), "main.lis:3277:1: warning: here the program outgrows the 16384 bytes");
        row(numbered(33, "FOR I@%=1 TO 2"), "main.lis:33:4: warning: this loop is inside 32 others");
        row("10 DELETE \"" + repeated("x", 33) + "\"", "the original allows a file's name 32");
    }
    void aFaultIsReportedWithItsCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, report);
        const QString reported = reportOn(bytes.toStdString());
        QVERIFY2(reported.contains(report), qPrintable(reported));
    }

    void aProgramAtTheOriginalsLimitsHasNoWarning() {
        for (const std::string& text : {numbered(256, "A@=1"), "10 REM " + repeated("x", 249), numbered(3276, "END"),
                                        numbered(32, "FOR I@%=1 TO 2"), std::string("10 TRAP -1: RESTORE 0")}) {
            QCOMPARE(reportOn(text), "");
        }
    }

    void formattingTidiesBlanksOnly() {
        QCOMPARE(basic::formatFile({"main.lis", "  10print  1 \r\n\r\n20\r\n"}).bytes.c_str(),
                 "10 print  1\r\n\r\n20\r\n");
    }

    void aStringInAFileIsModifiedUtf8() {
        const std::u16string text(u"a\0é€😀", 6);
        const std::string bytes = fromHex("000e 61 c080 c3a9 e282ac eda0bd edb880");
        QVERIFY(basic::data::encodeString(text) == bytes);
        QVERIFY(basic::data::decodeString(bytes) == text);
        QCOMPARE(basic::data::encodeString(std::u16string(65'535, u'a')).size(), 65'537U);
        QVERIFY_THROWS_EXCEPTION(basic::FaultError, basic::data::encodeString(std::u16string(65'536, u'a')));
        for (const char* damaged : {"000180", "0001c3", "0002c341", "0004f09f9880"}) {
            QVERIFY_THROWS_EXCEPTION(basic::FaultError, basic::data::decodeString(fromHex(damaged)));
        }
    }
};

MSHELL_TEST(BasicListingTest)

#include "basic_listing_test.moc"
