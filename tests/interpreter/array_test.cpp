#include "interpreter/runtime/array.h"
#include "interpreter/runtime/unicode.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

using namespace mshell;

namespace {

/// An Array beside a plain list that does the same slowly.
class Twins {
public:
    Twins(bool isFolded, unsigned seed)
        : heap_({.collectsAtEveryAllocation = true}, [this] { heap_.mark(root_); }), isFolded_(isFolded),
          random_(seed) {
        root_ = isFolded ? Array::withFoldedKeys(heap_) : Array::create(heap_);
    }

    void change() {
        const double value = ++counter_;
        const std::uint32_t position = pick(2) == 0 ? 0 : pick(array().length() + 1);
        switch (pick(14)) {
        case 0:
            array().insert(heap_, position, std::array<Value, 2>{value, value});
            model_.insert(model_.begin() + position, 2, {u"", value});
            break;
        case 1:
        case 2: {
            const std::uint32_t count = std::min(pick(3), array().length() - position);
            array().remove(heap_, position, count);
            model_.erase(model_.begin() + position, model_.begin() + position + count);
            break;
        }
        case 3:
            shuffleSometimes();
            break;
        case 4:
        case 5:
            removeByKey();
            break;
        case 6:
            array().append(heap_, value);
            model_.emplace_back(u"", value);
            break;
        case 7:
            removeAnEnd();
            break;
        default:
            set(value);
        }
        heap_.forgetNewObjects();
    }

    /// Looks only at what leaves vacancies open.
    bool agreeByKey() {
        const auto isFound = [this](const auto& entry) {
            return entry.first.empty() || array().get(std::u16string_view(entry.first)).asNumber() == entry.second;
        };
        return array().length() == model_.size() && std::ranges::all_of(model_, isFound) &&
               (model_.empty() || (array()[0].asNumber() == model_.front().second &&
                                   array()[model_.size() - 1].asNumber() == model_.back().second));
    }

    bool agree() {
        bool same = array().length() == model_.size();
        for (std::uint32_t position = 0; same && position < array().length(); ++position) {
            const auto& [key, value] = model_[position];
            const String* actual = array().keyAt(position);
            same = array()[position].asNumber() == value && (actual != nullptr ? actual->view() : u"") == key &&
                   (key.empty() || array().find(std::u16string_view(key)) == position);
        }
        return same;
    }

private:
    Array& array() { return *root_.asArray(); }
    std::uint32_t pick(std::uint32_t count) { return random_() % count; }

    void removeByKey() {
        for (std::uint32_t left = pick(4); left > 0 && !model_.empty(); --left) {
            const auto entry = model_.begin() + pick(model_.size());
            if (array().remove(heap_, *String::create(heap_, entry->first))) {
                model_.erase(entry);
            }
        }
    }

    void removeAnEnd() {
        if (!model_.empty()) {
            const std::uint32_t position = pick(2) * (array().length() - 1);
            array().remove(heap_, position, 1);
            model_.erase(model_.begin() + position);
        }
    }

    void set(double value) {
        const std::u16string key = (pick(2) == 0 ? u"ä" : u"Ä") + toUtf16(std::to_string(pick(150)));
        auto known = std::ranges::find_if(
            model_, [&](const auto& entry) { return isFolded_ ? equalFolded(entry.first, key) : entry.first == key; });
        if (pick(4) == 0) {
            array().appendWithKey(heap_, String::create(heap_, key), value);
            if (known != model_.end()) {
                std::exchange(known, model_.end())->first.clear();
            }
        } else {
            array().set(heap_, String::create(heap_, key), value);
        }
        if (known == model_.end()) {
            model_.emplace_back(key, value);
        } else {
            known->second = value;
        }
    }

    void shuffleSometimes() {
        if (pick(10) == 0) {
            std::vector<std::uint32_t> order(model_.size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::shuffle(order, random_);
            array().permute(heap_, order);
            std::ranges::transform(order, model_.begin(), [before = model_](std::uint32_t at) { return before[at]; });
        }
    }

    Heap heap_;
    Value root_;
    bool isFolded_;
    std::mt19937 random_;
    std::vector<std::pair<std::u16string, double>> model_;
    int counter_ = 0;
};

} // namespace

class ArrayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keysFollowTheirElementsThroughRandomChanges() {
        for (unsigned seed = 0; seed < 6; ++seed) {
            Twins twins(seed % 2 == 0, seed);
            for (int step = 0; step < 2000; ++step) {
                twins.change();
                QVERIFY2(twins.agreeByKey() && (step % (1 + seed * seed) != 0 || twins.agree()),
                         qPrintable(QString("seed %1, step %2").arg(seed).arg(step)));
            }
        }
    }

    void collectingGivesBackEveryByte() {
        Heap heap({}, [] {});
        for (int round = 0; round < 1000; ++round) {
            Array* array = Array::filled(heap, round, 1);
            array->set(heap, String::around(heap, *String::create(heap, std::u16string(round, u'a')), 0, 0), array);
            array->remove(heap, 0, round / 2);
            heap.forgetNewObjects();
        }
        QCOMPARE(heap.collect().liveObjects, 0U);
        QCOMPARE(heap.usedBytes(), 0U);
    }
};

MSHELL_TEST(ArrayTest)

#include "array_test.moc"
