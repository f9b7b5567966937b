#pragma once

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/native_object.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/vm/process.h"

namespace mshell {

/// One call of a native function: its arguments, checked as they are read, and the way to the process.
/// An argument that was left out reads as its declared default.
class Call {
public:
    Call(Process& process, const Function& function, std::span<const Value> arguments)
        : process_(process), function_(function), arguments_(arguments) {}

    int count() const { return static_cast<int>(arguments_.size()); }
    bool has(int index) const { return index < count(); }
    std::span<const Value> from(int index) const { return arguments_.subspan(index); }
    Value operator[](int index) const { return has(index) ? arguments_[index] : defaultValue(index); }

    double number(int index) const { return expect(index, &Value::isNumber, Error::ExcNotNumber).asNumber(); }
    /// Truncated toward zero, and held within ±2^53. NaN is the lowest, so that it fails every check of a range.
    std::int64_t integer(int index) const { return truncated(number(index)); }
    /// Throws `error` unless the integer lies from `low` to `high`.
    std::int64_t integerIn(int index, std::int64_t low, std::int64_t high, Error error) const {
        const std::int64_t value = integer(index);
        if (value < low || value > high) {
            throwOutOfRange(index, low, high, error);
        }
        return value;
    }
    bool boolean(int index) const { return expect(index, &Value::isBoolean, Error::ExcNotBoolean).isTrue(); }
    String& string(int index) const { return *expect(index, &Value::isString, Error::ExcNotString).asString(); }
    std::u16string_view text(int index) const { return string(index).view(); }
    Array& array(int index) const { return *expect(index, &Value::isArray, Error::ExcNotArray).asArray(); }
    template <class T>
    T& native(int index) const {
        auto* object = dynamic_cast<T*>(&expect(index, &Value::isNative, Error::ExcNotNative).asNative()->object());
        if (object == nullptr) {
            throwBadArgument(index, Error::ExcWrongNative);
        }
        return *object;
    }
    /// Throws `error` with a detail that names the argument and what it was.
    [[noreturn]] void throwBadArgument(int index, Error error) const;

    Process& process() const { return process_; }
    Heap& heap() const { return process_.heap(); }
    Host& host() const { return process_.host(); }
    String* newString(std::u16string_view text) const { return String::create(heap(), text); }
    /// See `Process::spend`.
    void spend(std::size_t work) const { process_.spend(work); }

    /// Return this to make the process wait. When it is woken, `continuation` finishes the call or waits again.
    /// The arguments are then still there, but no other value may be kept for it.
    Value suspend(Process::Continuation continuation) const {
        process_.suspend(std::move(continuation));
        return {};
    }

    static std::int64_t truncated(double number) {
        constexpr double bound = 0x1p53;
        return static_cast<std::int64_t>(number > -bound ? std::min(number, bound) : -bound);
    }

private:
    Value expect(int index, bool (Value::*isRight)() const, Error error) const {
        const Value value = (*this)[index];
        if (!(value.*isRight)()) {
            throwBadArgument(index, error);
        }
        return value;
    }
    Value defaultValue(int index) const;
    std::string argumentText(int index) const;
    [[noreturn]] void throwOutOfRange(int index, std::int64_t low, std::int64_t high, Error error) const;

    Process& process_;
    const Function& function_;
    std::span<const Value> arguments_;
};

/// For the elements of an array argument. They throw what Call's readers of the same name do.
double numberOf(Value element);
bool booleanOf(Value element);
std::u16string_view textOf(Value element);
Array& arrayOf(Value element);

} // namespace mshell
