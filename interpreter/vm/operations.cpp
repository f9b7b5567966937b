#include "interpreter/vm/operations.h"

#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/bytecode.h"

#include <compare>

namespace mshell::operations {
namespace {

Error notNumberError(Type type) {
    switch (type) {
    case Type::Boolean:
        return Error::ExcBooleanNotNumber;
    case Type::Function:
        return Error::ExcFunctionNotNumber;
    case Type::String:
        return Error::ExcStringNotNumber;
    case Type::Array:
        return Error::ExcArrayNotNumber;
    case Type::Native:
        return Error::ExcNativeNotNumber;
    case Type::Instance:
        return Error::ExcNotNumber;
    case Type::Null:
    case Type::Number:
        break;
    }
    return Error::ExcNullNotNumber;
}

std::partial_ordering order(Value left, Value right) {
    if (left.isNumber() && right.isNumber()) {
        return left.asNumber() <=> right.asNumber();
    }
    if (left.isString() && right.isString()) {
        return left.asString()->view() <=> right.asString()->view();
    }
    throw ScriptError(Error::ExcNotComparable, "the operands are " + describe(left) + " and " + describe(right));
}

std::uint32_t positionIn(const Array& array, Value index) {
    if (!index.isNumber()) {
        throw ScriptError(Error::ExcInvalidIndexType, "the index is " + describe(index));
    }
    const double position = std::trunc(index.asNumber());
    if (!(position >= 0 && position < array.length())) {
        throw ScriptError(Error::ExcIndexOutOfRange, "the index is " + printedNumber(index.asNumber()) +
                                                         ", and the array has " + countOf(array.length(), "element"));
    }
    return static_cast<std::uint32_t>(position);
}

void remember(const Array& array, std::uint32_t place, String* key, std::uint16_t& hint) {
    array.keys()->adopt(place, key);
    hint = static_cast<std::uint16_t>(place);
}

[[gnu::noinline]] std::u16string_view textAsString(Heap& heap, Value value) {
    return String::create(heap, ValueText(value, heap.textStyle()).view())->view();
}

} // namespace

Value add(Heap& heap, Value left, Value right) {
    if (left.isString() || right.isString()) {
        return join(heap, std::array{left, right});
    }
    const double first = operand(left);
    return first + operand(right);
}

Value join(Heap& heap, std::span<const Value> values) {
    struct Piece {
        const char16_t* characters;
        std::size_t length;
        NumberBuffer digits;
    };
    std::array<Piece, mostJoined> pieces;
    // The longest string need not be copied if it has room around it.
    const String* core = nullptr;
    std::size_t coreIndex = mostJoined;
    std::size_t before = 0;
    std::size_t length = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const Value value = values[index];
        const std::u16string_view text = value.isString()   ? value.asString()->view()
                                         : value.isNumber() ? printNumber(value.asNumber(), pieces[index].digits)
                                                            : textAsString(heap, value);
        if (value.isString() && (core == nullptr || text.size() > core->length())) {
            core = value.asString();
            coreIndex = index;
            before = length;
        }
        pieces[index].characters = text.data();
        pieces[index].length = text.size();
        length += text.size();
    }
    if (core != nullptr && core->length() == length) {
        return values[coreIndex];
    }
    String* joined = core != nullptr ? String::around(heap, *core, before, length - before - core->length())
                                     : String::createUnfilled(heap, length);
    char16_t* out = joined->data();
    for (std::size_t index = 0; index < values.size(); ++index) {
        const Piece& piece = pieces[index];
        out = index == coreIndex ? out + piece.length : copyText({piece.characters, piece.length}, out);
    }
    return joined;
}

double operand(Value value) {
    if (!value.isNumber()) {
        throw ScriptError(notNumberError(value.type()), value.isNull() ? "" : "the operand is " + describe(value));
    }
    return value.asNumber();
}

std::uint32_t bitsOf(Value value) {
    const double number = operand(value);
    return std::isfinite(number) ? static_cast<std::uint32_t>(static_cast<std::int64_t>(std::fmod(number, 0x1p32))) : 0;
}

Value remainder(Value left, Value right) {
    const double dividend = operand(left);
    const double divisor = operand(right);
    if (divisor == 0) {
        throw ScriptError(Error::ErrDivideByZero);
    }
    return dividend - divisor * std::trunc(dividend / divisor);
}

bool truthOf(Value value) {
    if (!value.isBoolean()) {
        throw ScriptError(Error::ExcNotBoolean, "it is " + describe(value));
    }
    return value.isTrue();
}

bool isLess(Value left, Value right) {
    return std::is_lt(order(left, right));
}

bool isLessOrEqual(Value left, Value right) {
    return std::is_lteq(order(left, right));
}

bool isInRange(Value index, Value limit, Value step) {
    return (isLess(0, step) && isLessOrEqual(index, limit)) || (isLessOrEqual(step, 0) && isLessOrEqual(limit, index));
}

std::uint32_t lengthOf(Value value) {
    if (value.isString()) {
        return value.asString()->length();
    }
    if (!value.isArray()) {
        throw ScriptError(Error::ExcNotArray, "only arrays and strings have a length, and this is " + describe(value));
    }
    return value.asArray()->length();
}

Array& arrayOperand(Value value) {
    if (!value.isArray()) {
        throw ScriptError(Error::ExcNotArray, "it is " + describe(value));
    }
    return *value.asArray();
}

Value getIndexed(Value container, Value index) {
    const Array& array = arrayOperand(container);
    return index.isString() ? array.get(*index.asString()) : array[positionIn(array, index)];
}

void setIndexed(Heap& heap, Value container, Value index, Value value) {
    Array& array = arrayOperand(container);
    if (index.isString()) {
        array.set(heap, index.asString(), value);
    } else {
        array[positionIn(array, index)] = value;
    }
}

Value getKeyed(Value container, String* key, std::uint16_t& hint) {
    Array& array = arrayOperand(container);
    const auto place = array.findPlace(*key);
    if (!place) {
        return {};
    }
    remember(array, *place, key, hint);
    return array.atPlace(*place);
}

void setKeyed(Heap& heap, Value container, String* key, Value value, std::uint16_t& hint, KeyTable* noKeys) {
    Array& array = arrayOperand(container);
    remember(array, array.set(heap, key, value, noKeys), key, hint);
}

void appendKeyed(Heap& heap, Array& array, Value key, Value value) {
    if (!key.isString()) {
        throw ScriptError(Error::ExcNotString, "a key must be a string, and this is " + describe(key));
    }
    array.set(heap, key.asString(), value);
}

void throwNotInstance(Value value, const Class* wanted) {
    throw ScriptError(Error::ExcNotSuchInstance,
                      "it is " + describe(value) + (wanted != nullptr ? ", not an instance of " + wanted->name : ""));
}

void requireFit(Value value, const Class::Field& field) {
    if (field.type != nullptr && !value.isNull() && !isInstanceOf(value, *field.type)) {
        throwNotInstance(value, field.type);
    }
}

} // namespace mshell::operations
