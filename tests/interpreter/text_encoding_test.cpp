#include "interpreter/runtime/text_encoding.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace std::string_literals;

class TextEncodingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEncodingIsDetectedAndWrittenBack_data() {
        QTest::addColumn<QByteArray>("hex");
        QTest::newRow("UTF-8") << QByteArray("61c3a9e282ac0a");
        QTest::newRow("UTF-8 with mark") << QByteArray("efbbbf61c3a9e282ac0a");
        QTest::newRow("UTF-16LE") << QByteArray("6100e900ac200a00");
        QTest::newRow("UTF-16LE with mark") << QByteArray("fffe6100e900ac200a00");
        QTest::newRow("UTF-16BE") << QByteArray("006100e920ac000a");
        QTest::newRow("UTF-16BE with mark") << QByteArray("feff006100e920ac000a");
        QTest::newRow("UTF-32LE with mark") << QByteArray("fffe000061000000e9000000ac2000000a000000");
        QTest::newRow("Windows-1252") << QByteArray("61e9800a");
    }

    void everyEncodingIsDetectedAndWrittenBack() {
        QFETCH(QByteArray, hex);
        const std::string bytes = QByteArray::fromHex(hex).toStdString();
        const TextFormat format = detectFormat(bytes);
        QCOMPARE(decodeText(bytes, format), "aé€\n");
        QCOMPARE(encodeText("aé€\n", format), bytes);
    }

    void aStrayZeroDoesNotMakeUtf16() { QCOMPARE(detectFormat(std::string(99, 'a') + '\0').encoding, Encoding::Utf8); }

    void bytesThatContradictTheMarkAreRefusedWithTheirLine() {
        const std::string bytes = "\xef\xbb\xbfone\r\ntwo\r\xe9\n"s;
        try {
            decodeText(bytes, detectFormat(bytes));
            QFAIL("no error");
        } catch (const EncodingError& error) {
            QCOMPARE(error.line(), 3);
        }
    }

    void textThatAnEncodingCannotHoldIsNeverDropped() {
        for (const std::string character : {"Ж", "😀", "\u200b"}) {
            try {
                encodeText("a\nb" + character, {Encoding::Windows1252});
                QFAIL("no error");
            } catch (const EncodingError& error) {
                QCOMPARE(error.line(), 2);
                QCOMPARE(error.what(), "Windows-1252 has no character `" + character + "`");
            }
        }
    }
};

MSHELL_TEST(TextEncodingTest)

#include "text_encoding_test.moc"
