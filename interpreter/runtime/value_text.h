#pragma once

#include "interpreter/runtime/value.h"

#include <array>
#include <string_view>

namespace mshell {

/// A value as `print` shows it. Strings are not copied, and nothing is allocated on the script's heap.
class ValueText {
public:
    ValueText() = default;
    ValueText(Value value, TextStyle style) { assign(value, style); }
    ValueText(const ValueText&) = delete;
    ValueText& operator=(const ValueText&) = delete;

    void assign(Value value, TextStyle style);
    std::u16string_view view() const { return view_; }

private:
    static constexpr std::size_t longestArrayText = 128;

    void append(std::string_view ascii);
    void appendArray(const Array& array, TextStyle style);

    std::u16string_view view_;
    std::array<char16_t, longestArrayText> buffer_;
    std::u16string longText_;
};

/// For messages: "the number 4", "an array of 3 elements".
std::string describe(Value value);
/// The value as a literal would spell it, with quotes, keys and nested arrays. It is cut after about `limit` bytes.
std::string literalText(Value value, std::size_t limit);
/// "1 element", "2 elements".
std::string countOf(std::size_t count, std::string_view noun);

} // namespace mshell
