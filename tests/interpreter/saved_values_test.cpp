#include "interpreter/library/saved_values.h"
#include "interpreter/runtime/array.h"
#include "interpreter/runtime/equality.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/value_text.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;

namespace {

/// `["k": "Ж", 1.5, true, null, itself]` with folded keys, as format 1 has it. Every later version must read this.
std::string formatOne() {
    return QByteArray::fromHex("6d56 01 27000000 601a779d "
                               "07 05000000  04 01000000 6b00  04 01000000 1604  00 03 000000000000f83f "
                               "00 02  00 00  00 08 00000000")
        .toStdString();
}

std::optional<Error> errorReading(const std::string& bytes) {
    Heap heap({}, [] {});
    try {
        const std::size_t size = saved_values::itemBytes(std::string_view(bytes).substr(0, saved_values::headerBytes));
        if (size > bytes.size()) {
            return Error::ErrEof;
        }
        saved_values::decode(heap, bytes.substr(0, size));
        return std::nullopt;
    } catch (const ScriptError& error) {
        return error.error();
    }
}

} // namespace

class SavedValuesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void formatOneIsReadAndWritten() {
        Heap heap({.collectsAtEveryAllocation = true}, [] {});
        const Value value = saved_values::decode(heap, formatOne());
        QVERIFY(literalText(value, 100).starts_with(R"(["k": "Ж", 1.5, true, null, ["k": )"));
        QVERIFY((*value.asArray())[4].isSame(value));
        QVERIFY(value.asArray()->get(std::u16string_view(u"K")).isString());
        QCOMPARE(saved_values::encode(value), formatOne());
    }

    void everyDamageIsNoticed() {
        for (std::size_t offset = 0; offset < formatOne().size(); ++offset) {
            std::string damaged = formatOne();
            damaged[offset] ^= 0x10;
            QVERIFY(errorReading(damaged).has_value());
            QCOMPARE(errorReading(formatOne().substr(0, offset)), Error::ErrEof);
        }
    }

    void aLaterFormatIsRefusedAsSuch() {
        QCOMPARE(errorReading(formatOne().replace(2, 1, "\x02")), Error::ErrNotSupported);
    }

    void deepValuesNeedNoStack() {
        Heap heap({}, [] {});
        Value deep;
        for (int depth = 0; depth < 200'000; ++depth) {
            deep = Array::of(heap, {&deep, 1});
        }
        std::size_t work = 0;
        QVERIFY(areDeeplyEqual(saved_values::decode(heap, saved_values::encode(deep)), deep, work));
    }
};

MSHELL_TEST(SavedValuesTest)

#include "saved_values_test.moc"
