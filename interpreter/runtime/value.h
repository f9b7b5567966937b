#pragma once

#include <bit>
#include <cstdint>
#include <string>

namespace mshell {

class Array;
class Instance;
class Native;
class String;
struct Object;

/// What a function reference points to. The VM knows the rest.
struct Callable {
    std::string name;
    int module = 0;
    int ordinal = 0;
};

enum class Type : std::uint8_t { Number, Null, Boolean, Function, String, Array, Native, Instance };

/// How `print` shows an array inside another: as `Array<3>` or as `[...3]`.
enum class TextStyle : std::uint8_t { Named, Elided };

/// Any value of a script, in eight bytes. A number is its own double. Everything else is a NaN that no arithmetic
/// produces, with the type and a 48-bit payload inside. So the VM can compute first and ask afterwards: a result that
/// is not NaN proves that both operands were numbers.
class Value {
public:
    constexpr Value() = default;
    Value(double number) : bits_(number == number ? std::bit_cast<std::uint64_t>(number) : plainNan) {}
    Value(String* string) : Value(Type::String, string) {}
    Value(Array* array) : Value(Type::Array, array) {}
    Value(Native* native) : Value(Type::Native, native) {}
    Value(Instance* instance) : Value(Type::Instance, instance) {}
    Value(const Callable* function) : Value(Type::Function, function) {}
    /// Would silently become a number; see `boolean`.
    Value(bool) = delete;
    template <std::integral Integer>
    Value(Integer number) : bits_(std::bit_cast<std::uint64_t>(static_cast<double>(number))) {}

    static constexpr Value boolean(bool truth) { return fromBits(tag(Type::Boolean) | (truth ? 1 : 0)); }
    /// For a number that is known not to be NaN.
    static Value ordinary(double number) { return fromBits(std::bit_cast<std::uint64_t>(number)); }
    static constexpr Value fromBits(std::uint64_t bits) {
        Value value;
        value.bits_ = bits;
        return value;
    }

    Type type() const { return isNumber() ? Type::Number : static_cast<Type>((bits_ - plainNan) >> payloadBits); }
    bool isNumber() const { return bits_ < tag(Type::Null); }
    bool isNull() const { return bits_ == tag(Type::Null); }
    bool isBoolean() const { return is(Type::Boolean); }
    bool isTrue() const { return isSame(boolean(true)); }
    bool isFalse() const { return isSame(boolean(false)); }
    bool isFunction() const { return is(Type::Function); }
    bool isString() const { return is(Type::String); }
    bool isArray() const { return is(Type::Array); }
    bool isNative() const { return is(Type::Native); }
    bool isInstance() const { return bits_ >= tag(Type::Instance); }
    /// Whether it lives on the heap.
    bool isObject() const { return bits_ >= tag(Type::String); }
    bool isSame(Value other) const { return bits_ == other.bits_; }
    /// Whether it is a number from 0 to below 2^32. Doubles that are not negative order as their bits do.
    bool isIndex() const { return bits_ < std::bit_cast<std::uint64_t>(0x1p32); }

    /// NaN if the value is no number.
    double asNumber() const { return std::bit_cast<double>(bits_); }
    std::uint32_t asIndex() const { return static_cast<std::uint32_t>(asNumber()); }
    String* asString() const { return pointer<String>(); }
    Array* asArray() const { return pointer<Array>(); }
    Native* asNative() const { return pointer<Native>(); }
    Instance* asInstance() const { return pointer<Instance>(); }
    Object* asObject() const { return pointer<Object>(); }
    const Callable* asFunction() const { return pointer<const Callable>(); }
    constexpr std::uint64_t bits() const { return bits_; }

private:
    static constexpr int payloadBits = 48;
    static constexpr std::uint64_t plainNan = 0xfff8'0000'0000'0000;

    static constexpr std::uint64_t tag(Type type) {
        return plainNan + (static_cast<std::uint64_t>(type) << payloadBits);
    }

    Value(Type type, const void* pointer) : bits_(tag(type) | reinterpret_cast<std::uintptr_t>(pointer)) {}
    bool is(Type type) const { return bits_ >> payloadBits == tag(type) >> payloadBits; }

    template <class T>
    T* pointer() const {
        return reinterpret_cast<T*>(static_cast<std::uintptr_t>(bits_ << (64 - payloadBits) >> (64 - payloadBits)));
    }

    std::uint64_t bits_ = tag(Type::Null);
};

} // namespace mshell
