#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

// The one place where the bytes of a text file become text, and back.
namespace mshell {

/// `Latin1Cyrillic` is Latin-1 with the Russian letters where Windows-1251 has them, as J2ME programs keep text.
enum class Encoding { Utf8, Utf16Le, Utf16Be, Utf32Le, Utf32Be, Windows1252, Latin1Cyrillic };

struct TextFormat {
    Encoding encoding = Encoding::Utf8;
    bool hasByteOrderMark = false;

    bool operator==(const TextFormat&) const = default;
};

/// Bytes that are not valid in their encoding, or text that an encoding cannot hold.
class EncodingError : public std::runtime_error {
public:
    EncodingError(const std::string& message, int line) : std::runtime_error(message), line_(line) {}
    int line() const { return line_; }

private:
    int line_;
};

/// A byte-order mark decides. Without one: UTF-16 where the zero bytes show it, UTF-8 where valid, else Windows-1252.
TextFormat detectFormat(std::string_view bytes);
/// Returns UTF-8 with no mark, and with the line ends as they were. Throws EncodingError.
std::string decodeText(std::string_view bytes, TextFormat format);
/// Throws EncodingError.
std::string encodeText(std::string_view utf8, TextFormat format);

} // namespace mshell
