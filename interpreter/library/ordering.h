#pragma once

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/unicode.h"

#include <compare>

namespace mshell {

/// An order for sorting and searching, among numbers or among strings.
class Ordering {
public:
    /// Folds strings first, or compares them with a collator, or with neither goes by their codes.
    Ordering(bool folds, const Collator* collator) : folds_(folds), collator_(collator) {}

    /// Throws ExcNotComparable. NaN comes after all other numbers.
    std::weak_ordering compare(Value left, Value right) const;
    /// Sorts positions by the elements there, keeping equal ones in their order. Throws ExcNotComparable.
    void sort(const Array& array, std::vector<std::uint32_t>& positions, bool isDescending) const;

private:
    std::weak_ordering compareTexts(std::u16string_view left, std::u16string_view right) const;

    bool folds_;
    const Collator* collator_;
};

} // namespace mshell
