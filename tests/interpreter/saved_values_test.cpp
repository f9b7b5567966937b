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

/// A `geo.Node` with `true` and a second one, which has null and the first, as format 2 has it.
std::string formatTwo() {
    return QByteArray::fromHex("6d56 02 28000000 09c699f7 "
                               "09 02000000 00000000 03000000 67656f 04000000 4e6f6465  02 "
                               "09 02000000 00000000  00  08 00000000")
        .toStdString();
}

using ClassList = std::vector<std::unique_ptr<Class>>;

ClassList nodeClass(const std::string& module, std::size_t fieldCount) {
    ClassList classes;
    classes.push_back(std::make_unique<Class>(Class{"Node", module, nullptr, std::vector<Class::Field>(fieldCount)}));
    return classes;
}

std::optional<Error> errorReading(const std::string& bytes, const ClassList& classes = {}) {
    Heap heap({}, [] {});
    try {
        const std::size_t size = saved_values::itemBytes(std::string_view(bytes).substr(0, saved_values::headerBytes));
        if (size > bytes.size()) {
            return Error::ErrEof;
        }
        saved_values::decode(heap, bytes.substr(0, size), classes);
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

    void formatTwoIsReadAndWritten() {
        const ClassList classes = nodeClass("geo", 2);
        Heap heap({.collectsAtEveryAllocation = true}, [] {});
        const Value first = saved_values::decode(heap, formatTwo(), classes);
        QVERIFY(first.asInstance()->fields()[0].isTrue());
        QVERIFY(first.asInstance()->fields()[1].asInstance()->fields()[1].isSame(first));
        QCOMPARE(saved_values::encode(first), formatTwo());
    }

    void aClassMayHaveGainedFields() {
        const ClassList classes = nodeClass("geo", 3);
        Heap heap({}, [] {});
        const std::span<Value> fields = saved_values::decode(heap, formatTwo(), classes).asInstance()->fields();
        QVERIFY(fields.size() == 3 && fields[1].isInstance() && fields[2].isNull());
    }

    void aClassThatDoesNotFitIsRefused() {
        QCOMPARE(errorReading(formatTwo()), Error::ExcNoSuchClass);
        QCOMPARE(errorReading(formatTwo(), nodeClass("", 2)), Error::ExcNoSuchClass);
        QCOMPARE(errorReading(formatTwo(), nodeClass("geo", 1)), Error::ExcUnknownField);
        const ClassList typed = nodeClass("geo", 2);
        typed[0]->fields[1].type = typed[0].get();
        QVERIFY(!errorReading(formatTwo(), typed));
        typed[0]->fields[0].type = typed[0].get();
        QCOMPARE(errorReading(formatTwo(), typed), Error::ExcNotSuchInstance);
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
        QCOMPARE(errorReading(formatOne().replace(2, 1, "\x03")), Error::ErrNotSupported);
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
