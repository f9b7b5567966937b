#pragma once

#include "interpreter/basic/number.h"

// Values as `PRINT #` writes them, which is how Java's DataOutput does: big-endian, and with nothing between them.
namespace mshell::basic::data {

constexpr std::size_t numberBytes = 4;
constexpr std::size_t lengthBytes = 2;

std::string encodeNumber(Number number);
double decodeNumber(std::string_view bytes, bool isFloat);

/// Its length, and then modified UTF-8. Throws FaultError if that has more than 65535 bytes.
std::string encodeString(std::u16string_view text);
/// How many bytes a string takes that starts with these two.
std::size_t stringSize(std::string_view length);
/// Throws FaultError if the bytes are no string.
std::u16string decodeString(std::string_view bytes);

} // namespace mshell::basic::data
