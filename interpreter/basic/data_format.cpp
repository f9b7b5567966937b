#include "interpreter/basic/data_format.h"

#include "interpreter/basic/big_endian.h"
#include "interpreter/basic/fault.h"
#include "interpreter/vm/source.h"

#include <algorithm>

namespace mshell::basic::data {

std::string encodeNumber(Number number) {
    std::string bytes;
    appendBigEndian(bytes,
                    number.isFloat ? std::bit_cast<std::uint32_t>(static_cast<float>(number.value))
                                   : static_cast<std::uint32_t>(static_cast<std::int32_t>(number.value)),
                    numberBytes);
    return bytes;
}

double decodeNumber(std::string_view bytes, bool isFloat) {
    const std::uint32_t bits = fromBigEndian(bytes);
    return isFloat ? static_cast<double>(std::bit_cast<float>(bits)) : static_cast<std::int32_t>(bits);
}

// Unlike UTF-8 it takes each half of a surrogate pair alone, and gives the character 0 two bytes.
std::string encodeString(std::u16string_view text) {
    std::string content;
    for (const char16_t unit : text.substr(0, UINT16_MAX + 1)) {
        if (unit != 0 && unit < 0x80) {
            content += static_cast<char>(unit);
            continue;
        }
        if (unit < 0x800) {
            content += static_cast<char>(0xc0 | unit >> 6);
        } else {
            content += static_cast<char>(0xe0 | unit >> 12);
            content += static_cast<char>(0x80 | (unit >> 6 & 0x3f));
        }
        content += static_cast<char>(0x80 | (unit & 0x3f));
    }
    if (content.size() > UINT16_MAX) {
        fail(Fault::Io, "a string in a file may take 65535 bytes");
    }
    std::string bytes;
    appendBigEndian(bytes, content.size(), lengthBytes);
    return bytes + content;
}

std::size_t stringSize(std::string_view length) {
    return lengthBytes + fromBigEndian(length);
}

std::u16string decodeString(std::string_view bytes) {
    std::u16string text;
    for (bytes.remove_prefix(lengthBytes); !bytes.empty();) {
        const auto lead = static_cast<unsigned char>(bytes.front());
        const int ones = std::countl_one(lead);
        const std::size_t size = std::max(ones, 1);
        const std::string_view tail = bytes.substr(1, size - 1);
        if (ones == 1 || ones > 3 || size > bytes.size() || !std::ranges::all_of(tail, isUtf8Continuation)) {
            fail(Fault::Io, "what stands here in the file is no string that `PRINT #` has written");
        }
        auto unit = static_cast<char16_t>(lead & 0x7f >> ones);
        for (const char byte : tail) {
            unit = static_cast<char16_t>(unit << 6 | (byte & 0x3f));
        }
        text += unit;
        bytes.remove_prefix(size);
    }
    return text;
}

} // namespace mshell::basic::data
