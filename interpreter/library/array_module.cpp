#include "interpreter/library/builtins.h"
#include "interpreter/library/ordering.h"
#include "interpreter/runtime/equality.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/vm/call.h"
#include "interpreter/vm/operations.h"

#include <algorithm>
#include <numeric>

namespace mshell {
namespace {

enum Mode { Raw, Fold, Collate };

std::uint32_t positionArgument(const Call& call, int index, std::uint32_t last) {
    return static_cast<std::uint32_t>(call.integerIn(index, 0, last, Error::ExcIndexOutOfRange));
}

/// The arguments `start` and `length` from `index` on. A length that is left out reaches to the end.
std::pair<std::uint32_t, std::uint32_t> rangeArguments(const Call& call, int index, const Array& array) {
    const std::uint32_t start = positionArgument(call, index, array.length());
    const std::uint32_t rest = array.length() - start;
    return {start, call.has(index + 1) ? positionArgument(call, index + 1, rest) : rest};
}

std::size_t lengthArgument(const Call& call, int index) {
    if (call.integer(index) < 0) {
        call.throwBadArgument(index, Error::ExcIndexOutOfRange);
    }
    call.heap().requirePossible(call.number(index) * sizeof(Value));
    return call.integer(index);
}

std::vector<std::uint32_t> positionsFrom(std::uint32_t start, std::uint32_t count) {
    std::vector<std::uint32_t> positions(count);
    std::iota(positions.begin(), positions.end(), start);
    return positions;
}

std::vector<std::uint32_t> positionsArgument(const Call& call, int index, const Array& array) {
    std::vector<std::uint32_t> positions;
    for (const Value element : call.array(index).elements()) {
        const std::int64_t position = Call::truncated(numberOf(element));
        if (position < 0 || position >= array.length()) {
            throw ScriptError(Error::ExcIndexOutOfRange, "one of the indices is " + printedNumber(element.asNumber()));
        }
        positions.push_back(static_cast<std::uint32_t>(position));
    }
    return positions;
}

Ordering orderingArgument(const Call& call, int index) {
    const std::int64_t mode = call.integerIn(index, Raw, Collate, Error::ErrArgument);
    return {mode == Fold, mode == Collate ? &call.process().moduleState<Collator>() : nullptr};
}

void sortPositions(const Call& call, const Array& array, std::vector<std::uint32_t>& positions) {
    constexpr std::size_t workPerElement = 50;
    const bool isDescending = call.boolean(1);
    orderingArgument(call, 2).sort(array, positions, isDescending);
    for (const std::uint32_t position : positions) {
        call.spend(workPerElement + operations::weightOf(array[position]));
    }
}

Value concat(Call& call) {
    std::size_t length = 0;
    for (int index = 0; index < call.count(); ++index) {
        length += call.array(index).length();
    }
    Array* result = Array::create(call.heap(), length);
    for (int index = 0; index < call.count(); ++index) {
        const Array& part = call.array(index);
        for (std::uint32_t position = 0; position < part.length(); ++position) {
            result->appendWithKey(call.heap(), part.keyAt(position), part[position]);
        }
    }
    return result;
}

Value copy(Call& call) {
    const Array& array = call.array(0);
    std::vector<std::uint32_t> positions;
    if (call.count() == 2 && call[1].isArray()) {
        positions = positionsArgument(call, 1, array);
    } else if (const auto [start, length] = rangeArguments(call, 1, array); array.keys() == nullptr) {
        return Array::of(call.heap(), array.elements().subspan(start, length));
    } else {
        positions = positionsFrom(start, length);
    }
    Array* result = Array::create(call.heap(), positions.size());
    for (const std::uint32_t position : positions) {
        result->appendWithKey(call.heap(), array.keyAt(position), array[position]);
    }
    return result;
}

Value create(Call& call) {
    const int dimensions = call.count() - 1;
    std::vector<std::size_t> lengths;
    for (double arrays = 1; std::ssize(lengths) < dimensions; arrays *= static_cast<double>(lengths.back())) {
        lengths.push_back(lengthArgument(call, static_cast<int>(lengths.size())));
        call.heap().requirePossible(arrays * static_cast<double>(sizeof(Array) + lengths.back() * sizeof(Value)));
    }
    // Level by level: each array starts out holding the initial value, and the next level replaces that.
    const Value initial = call[dimensions];
    Array* root = Array::filled(call.heap(), lengths.front(), initial);
    std::vector<Array*> level{root};
    for (const std::size_t length : std::span(lengths).subspan(1)) {
        for (Array* parent : std::exchange(level, {})) {
            for (Value& element : parent->elements()) {
                element = level.emplace_back(Array::filled(call.heap(), length, initial));
            }
        }
    }
    return root;
}

Value fill(Call& call) {
    Array& array = call.array(0);
    const auto [start, length] = rangeArguments(call, 2, array);
    std::ranges::fill(array.elements().subspan(start, length), call[1]);
    call.spend(length);
    return {};
}

Value search(const Call& call, const Array& array, std::int64_t position, int step) {
    std::size_t work = 0;
    while (position >= 0 && position < array.length() && !areDeeplyEqual(array[position], call[1], work)) {
        position += step;
    }
    call.spend(work);
    return position < array.length() ? position : -1;
}

Value indexOfElement(Call& call) {
    const Array& array = call.array(0);
    return search(call, array, positionArgument(call, 2, array.length()), 1);
}

Value lastIndexOfElement(Call& call) {
    const Array& array = call.array(0);
    const std::int64_t last = std::int64_t{array.length()} - 1;
    return search(call, array, call.has(2) ? call.integerIn(2, -1, last, Error::ExcIndexOutOfRange) : last, -1);
}

Value insert(Call& call) {
    Array& array = call.array(0);
    const std::uint32_t position = positionArgument(call, 1, array.length());
    call.spend(array.keys() != nullptr ? array.length() - position : std::min(position, array.length() - position));
    array.insert(call.heap(), position, call.from(2));
    return {};
}

Value isort(Call& call) {
    const Array& array = call.array(0);
    auto positions = call.has(3) ? positionsArgument(call, 3, array) : positionsFrom(0, array.length());
    sortPositions(call, array, positions);
    Array* result = Array::filled(call.heap(), positions.size(), {});
    std::ranges::copy(positions, result->elements().begin());
    return result;
}

Value leindex(Call& call) {
    const std::span<const Value> elements = call.array(0).elements();
    const Ordering ordering = orderingArgument(call, 2);
    const auto isLess = [&](Value left, Value right) {
        call.spend(operations::weightOf(left));
        return std::is_lt(ordering.compare(left, right));
    };
    const auto after = std::upper_bound(elements.begin(), elements.end(), call[1], isLess);
    if (after == elements.begin()) {
        return -1;
    }
    return std::lower_bound(elements.begin(), after, after[-1], isLess) - elements.begin();
}

Value newArray(Call& call) {
    const std::size_t capacity = lengthArgument(call, 0);
    return call.boolean(1) ? Array::withFoldedKeys(call.heap(), capacity) : Array::create(call.heap(), capacity);
}

Value remove(Call& call) {
    Array& array = call.array(0);
    if (call.count() == 2 && call[1].isString()) {
        const auto work = array.remove(call.heap(), call.string(1));
        if (!work) {
            call.throwBadArgument(1, Error::ExcNoSuchKey);
        }
        call.spend(*work);
        return {};
    }
    const std::uint32_t start = positionArgument(call, 1, array.length());
    const std::uint32_t length = positionArgument(call, 2, array.length() - start);
    call.spend(array.keys() != nullptr && start > 0 ? array.length() - start : std::min(start, array.length() - start));
    array.remove(call.heap(), start, length);
    return {};
}

Value sort(Call& call) {
    Array& array = call.array(0);
    auto positions = positionsFrom(0, array.length());
    sortPositions(call, array, positions);
    array.permute(call.heap(), positions);
    return {};
}

} // namespace

NativeModule arrayModule() {
    return {"array",
            languageVersion,
            "Making, changing, searching and sorting arrays.",
            {
                {"concat(array, ...)", "A new array with the elements and keys of all. A repeated key names the last.",
                 concat},
                {"copy(array, start=0) | copy(array, indices) | copy(array, start, length)",
                 "A new array with a stretch of the elements, or with those at `indices`, and their keys.", copy},
                {"create(len, initval) | create(len1, len2, ..., initval)",
                 "A new array, or one of arrays with these dimensions, filled with `initval`.", create},
                {"fill(array, val, start=0) | fill(array, val, start, length)",
                 "Sets a stretch of elements to `val`, or all from `start` on.", fill},
                {"index(array, val, start=0)",
                 "The first position from `start` on whose element is `equal` to `val`, or -1.", indexOfElement},
                {"insert(array, pos, element, ...)", "Puts elements in before position `pos`.", insert},
                {"isort(array, desc=false, mode=array.raw, ind=all)",
                 "The positions, or those in `ind`, in the order that sorts their elements.", isort},
                {"leindex(array, val, mode=array.raw)",
                 "In a sorted array, the first position of the largest element that is at most `val`, or -1.", leindex},
                {"new(size=0, foldedkeys=false)",
                 "An empty array with room for `size` elements. With `foldedkeys` its keys ignore case.", newArray},
                {"remove(array, start, length=1) | remove(array, key)",
                 "Takes out a stretch of elements, or the one with a key.", remove},
                {"rindex(array, val, start=len(array)-1)",
                 "The last position up to `start` whose element is `equal` to `val`, or -1.", lastIndexOfElement},
                {"sort(array, desc=false, mode=array.raw)",
                 "Sorts numbers or strings in place. Equal ones keep their order, and keys move along.", sort},
            },
            {
                {"raw", double{Raw}, "Orders strings by their character codes."},
                {"fold", double{Fold}, "Orders strings without regard to case."},
                {"collate", double{Collate}, "Orders strings as a dictionary does."},
            }};
}

} // namespace mshell
