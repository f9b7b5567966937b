#pragma once

#include "interpreter/runtime/heap.h"

#include <optional>
#include <string_view>

namespace mshell::basic {

/// Without their sign they are too many for an integer.
constexpr std::string_view lowestIntegerDigits = "2147483648";

/// An integer of 32 bits or a float of single precision. The VM holds either as a plain number where the compiler knows
/// which it is. Where it does not, or a native function takes both, a float is wrapped in an array of one element.
struct Number {
    double value = 0;
    bool isFloat = false;

    static Number integer(std::int64_t wide) { return {static_cast<double>(static_cast<std::int32_t>(wide))}; }
    static Number single(double wide) { return {static_cast<float>(wide), true}; }
    static Number unwrapped(Value wrapped);
    /// An integer if the text is one, or else a float. It may have blanks around it and a sign.
    static std::optional<Number> parse(std::string_view text);

    Value wrapped(Heap& heap) const;
    /// As PRINT shows it: a float in the fewest digits that tell it from all others, with at least one decimal.
    std::string text() const;
    /// The same, but an exponent has its sign.
    std::string literal() const;
};

} // namespace mshell::basic
