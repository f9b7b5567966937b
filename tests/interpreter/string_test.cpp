#include "interpreter/runtime/array.h"
#include "interpreter/vm/operations.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>
#include <set>

using namespace mshell;

class StringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void stringsThatShareCharactersKeepTheirText() {
        std::vector<std::pair<Value, std::u16string>> twins;
        Heap heap({.collectsAtEveryAllocation = true}, [&] {
            for (const auto& twin : twins) {
                heap.mark(twin.first);
            }
        });
        twins.resize(4, {String::create(heap, u""), u""});
        std::mt19937 random(1);
        for (int step = 0; step < 20'000; ++step) {
            const std::size_t from = random() % twins.size();
            const auto [value, text] = twins[from];
            auto& result = twins[random() % 8 == 0 ? random() % twins.size() : from];
            if (random() % 4 == 0) {
                const std::size_t start = random() % (text.size() / 4 + 1);
                const std::size_t length = text.size() - start - random() % 2 * (text.size() / 16);
                const String& whole = *value.asString();
                result = {String::partOf(heap, whole, whole.view().substr(start, length)), text.substr(start, length)};
            } else {
                const std::u16string before(random() % 2 * (random() % 20), static_cast<char16_t>(step));
                const std::u16string after(random() % 2 * (random() % 20), static_cast<char16_t>(~step));
                const std::array<Value, 3> pieces{String::create(heap, before), value, String::create(heap, after)};
                result = {operations::join(heap, pieces), std::u16string(before).append(text).append(after)};
            }
            heap.forgetNewObjects();
            for (const auto& [actual, expected] : twins) {
                QVERIFY2(actual.asString()->view() == expected, qPrintable(QString::number(step)));
            }
        }
    }

    void aSmallPartLetsGoOfTheWhole() {
        Value kept;
        Heap heap({}, [&] { heap.mark(kept); });
        kept = String::create(heap, std::u16string(100'000, u'a'));
        while (kept.asString()->length() > 100) {
            kept = String::partOf(heap, *kept.asString(), kept.asString()->view().substr(50));
            heap.forgetNewObjects();
        }
        QVERIFY(heap.collect().liveBytes < 500);
    }

    void likeKeysSpreadOverATable() {
        constexpr std::uint32_t count = 4096;
        for (const QString pattern : {"%1", "k%1", "cell-%1", "%1 and a long tail", "+4179123%1"}) {
            std::set<std::uint32_t> taken;
            for (std::uint32_t number = 0; number < count; ++number) {
                taken.insert(String::hashOf(pattern.arg(number).toStdU16String()) % (2 * count));
            }
            // Chance alone would fill 79 slots for each 100 keys.
            QVERIFY2(taken.size() > count * 7 / 10, qPrintable(pattern));
        }
    }
};

MSHELL_TEST(StringTest)

#include "string_test.moc"
