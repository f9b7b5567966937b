#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

// Numbers as text and back, whatever the locale. Output starts from 15 significant digits and rounds half away from
// zero, so 1.005 shows as 1.01 although the nearest double is a little less.
namespace mshell {

/// As `print` shows it, in at most 12 characters.
std::string printedNumber(double number);
using NumberBuffer = std::array<char16_t, 16>;
/// The same text, somewhere in `buffer`.
std::u16string_view printNumber(double number, NumberBuffer& buffer);
std::string fixedText(double number, int decimals);
/// As `d.dddE+NN`, with that many digits in all.
std::string scientificText(double number, int significantDigits);
/// The integer part in lower case, with a sign if negative. The number is finite.
std::string hexText(double number);

/// Rounds half away from zero, as the number is written in decimal. `decimals` may be negative.
double roundToDecimals(double number, int decimals);

/// The length of the number literal at the start of `text`, or 0. It is decimal, or hexadecimal after `0x`.
std::size_t numberLiteralLength(std::string_view text);
/// Nothing unless all of `text` is one literal. What is too large is infinite.
std::optional<double> parseNumberLiteral(std::string_view text);
std::optional<double> parseHexDigits(std::string_view digits);

} // namespace mshell
