#pragma once

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/instance.h"

#include <algorithm>
#include <cmath>

// What the instructions do in full, for any operands. The run loop handles the usual cases itself and comes here for
// the rest, which includes every error.
namespace mshell::operations {

Value add(Heap& heap, Value left, Value right);
/// At most `mostJoined` values.
Value join(Heap& heap, std::span<const Value> values);
/// Throws unless it is a number.
double operand(Value value);
/// The number modulo 2^32, as the bitwise operators see it.
std::uint32_t bitsOf(Value value);
Value remainder(Value left, Value right);
bool truthOf(Value value);

bool isLess(Value left, Value right);
bool isLessOrEqual(Value left, Value right);
bool isInRange(Value index, Value limit, Value step);

std::uint32_t lengthOf(Value value);
Array& arrayOperand(Value value);
Value getIndexed(Value container, Value index);
void setIndexed(Heap& heap, Value container, Value index, Value value);
/// These two also note in `hint` where the constant key is, for the next time.
Value getKeyed(Value container, String* key, std::uint16_t& hint);
void setKeyed(Heap& heap, Value container, String* key, Value value, std::uint16_t& hint, KeyTable* noKeys);
void appendKeyed(Heap& heap, Array& array, Value key, Value value);

[[noreturn]] void throwNotInstance(Value value, const Class* wanted = nullptr);
/// Throws unless the field may hold the value.
void requireFit(Value value, const Class::Field& field);

/// Truncated toward zero and held within the range, with 0 for NaN.
inline std::int32_t saturatedInt32(double number) {
    return std::isnan(number) ? 0 : static_cast<std::int32_t>(std::clamp<double>(number, INT32_MIN, INT32_MAX));
}

/// The work of comparing or hashing it.
inline std::size_t weightOf(Value value) {
    return value.isString() ? value.asString()->length() : 0;
}

} // namespace mshell::operations
