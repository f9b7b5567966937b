#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mshell::basic {

/// The lowest `size` bytes of the value.
inline void appendBigEndian(std::string& bytes, std::size_t value, std::size_t size) {
    while (size-- > 0) {
        bytes += static_cast<char>(value >> (8 * size));
    }
}

inline std::uint32_t fromBigEndian(std::string_view bytes) {
    std::uint32_t value = 0;
    for (const unsigned char byte : bytes) {
        value = value << 8 | byte;
    }
    return value;
}

} // namespace mshell::basic
