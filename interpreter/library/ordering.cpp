#include "interpreter/library/ordering.h"

#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/value_text.h"

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

void requireComparable(Value left, Value right) {
    if (!(left.isNumber() && right.isNumber()) && !(left.isString() && right.isString())) {
        throw ScriptError(Error::ExcNotComparable,
                          "they are " + describe(left) + (left.isSame(right) ? "" : " and " + describe(right)));
    }
}

std::weak_ordering compareNumbers(double left, double right) {
    if (left < right) {
        return std::weak_ordering::less;
    }
    return left > right ? std::weak_ordering::greater : std::isnan(left) <=> std::isnan(right);
}

/// Takes each key once and sorts it beside its position, which spares the cache.
template <class KeyOf, class Compare>
void sortBy(std::vector<std::uint32_t>& positions, bool isDescending, KeyOf keyOf, Compare compare) {
    std::vector<std::pair<decltype(keyOf(0)), std::uint32_t>> entries;
    entries.reserve(positions.size());
    for (const std::uint32_t position : positions) {
        entries.emplace_back(keyOf(position), position);
    }
    std::stable_sort(entries.begin(), entries.end(), [&](const auto& left, const auto& right) {
        return std::is_lt(isDescending ? compare(right.first, left.first) : compare(left.first, right.first));
    });
    std::ranges::transform(entries, positions.begin(), [](const auto& entry) { return entry.second; });
}

} // namespace

std::weak_ordering Ordering::compareTexts(std::u16string_view left, std::u16string_view right) const {
    if (left.data() == right.data() && left.size() == right.size()) {
        return std::weak_ordering::equivalent;
    }
    if (collator_ != nullptr) {
        return collator_->compare(left, right) <=> 0;
    }
    return folds_ ? compareFolded(left, right) : std::weak_ordering(left <=> right);
}

std::weak_ordering Ordering::compare(Value left, Value right) const {
    requireComparable(left, right);
    if (left.isNumber()) {
        return compareNumbers(left.asNumber(), right.asNumber());
    }
    return compareTexts(left.asString()->view(), right.asString()->view());
}

void Ordering::sort(const Array& array, std::vector<std::uint32_t>& positions, bool isDescending) const {
    if (positions.empty()) {
        return;
    }
    for (const std::uint32_t position : positions) {
        requireComparable(array[positions.front()], array[position]);
    }
    if (array[positions.front()].isNumber()) {
        sortBy(
            positions, isDescending, [&](std::uint32_t at) { return array[at].asNumber(); },
            [](double left, double right) { return compareNumbers(left, right); });
        return;
    }
    const auto textAt = [&](std::uint32_t at) { return array[at].asString()->view(); };
    sortBy(positions, isDescending, textAt,
           [this](std::u16string_view left, std::u16string_view right) { return compareTexts(left, right); });
}

} // namespace mshell
