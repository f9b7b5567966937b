#pragma once

#include "interpreter/runtime/string.h"

namespace mshell {

/// The `=` operator: numbers and strings by content, everything else by identity.
inline bool areEqual(Value left, Value right) {
    if (left.isNumber()) {
        return left.asNumber() == right.asNumber();
    }
    return left.isSame(right) ||
           (left.isString() && right.isString() && areSameText(left.asString()->view(), right.asString()->view()));
}

/// Compares arrays element by element and ignores their keys. It ends on cycles and uses no stack.
/// Adds the number of elements and characters that it looked at to `work`.
bool areDeeplyEqual(Value left, Value right, std::size_t& work);

} // namespace mshell
