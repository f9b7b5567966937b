#pragma once

#include "interpreter/vm/operations.h"
#include "interpreter/vm/program.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

// How the run loop tells its usual cases. Each part of a test is marked as likely, or GCC lays the case out of line.
namespace mshell::quick {

/// False for NaN too.
inline bool fitsInteger(double number) {
    return std::abs(number) < 0x1p62;
}

inline std::int64_t asInt64(Value integer) {
    return static_cast<std::int64_t>(integer.asNumber());
}

template <class Operator>
Value arithmetic(Heap& /*heap*/, Value left, Value right) {
    const double first = operations::operand(left);
    return Operator()(first, operations::operand(right));
}

/// False does not mean that there is no such element.
inline bool hasAtHand(Value container, std::uint32_t position) {
    return LIKELY(container.isArray()) && LIKELY(container.asArray()->isAtHand(position));
}

inline bool hasAtHand(Value container, Value index) {
    return LIKELY(index.isIndex()) && hasAtHand(container, index.asIndex());
}

inline bool hasAtHint(Value container, Value key, std::uint16_t hint) {
    return LIKELY(container.isArray()) && LIKELY(container.asArray()->hasKeyAtPlace(hint, key.asString()));
}

inline bool hasField(Value object, std::uint32_t position) {
    return LIKELY(object.isInstance()) && LIKELY(position < object.asInstance()->fields().size());
}

inline const Function* methodAt(Value object, std::uint32_t position) {
    return LIKELY(object.isInstance()) && LIKELY(position < object.asInstance()->type().methods.size())
               ? static_cast<const Function*>(object.asInstance()->type().methods[position])
               : nullptr;
}

/// Whether two strings differ in a way that shows at once.
inline bool plainlyDiffer(const String& left, const String& right) {
    return left.length() != right.length() || (left.length() > 0 && left.view().front() != right.view().front());
}

} // namespace mshell::quick
