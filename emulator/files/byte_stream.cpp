#include "emulator/files/byte_stream.h"

#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/unicode.h"

#include <unicode/utf16.h>
#include <unicode/utf8.h>

namespace mshell {

Scheme ByteStream::scheme() {
    requireOpen();
    return scheme_;
}

void ByteStream::setScheme(Scheme scheme) {
    requireOpen();
    endSurrogate();
    scheme_ = scheme;
}

ByteStream::Character ByteStream::firstCharacterOf(std::string_view bytes) const {
    if (scheme_ == Scheme::Utf16Le || scheme_ == Scheme::Utf16Be) {
        const int high = scheme_ == Scheme::Utf16Le ? 1 : 0;
        return bytes.size() < 2 ? Character()
                                : Character{char32_t{uchar(bytes[high])} << 8 | uchar(bytes[1 - high]), 2};
    }
    if (bytes.empty() || scheme_ == Scheme::Raw || U8_IS_SINGLE(bytes.front())) {
        return bytes.empty() ? Character() : Character{uchar(bytes.front()), 1};
    }
    std::size_t length = 0;
    UChar32 code = 0;
    U8_NEXT(bytes, length, bytes.size(), code);
    // What is not valid gets a code that no character has.
    return {static_cast<char32_t>(code), static_cast<int>(length)};
}

ByteStream::Character ByteStream::peekCharacter() {
    const std::string_view first = peekBytes(scheme_ == Scheme::Raw || scheme_ == Scheme::Utf8 ? 1 : 2);
    const bool goesOn = scheme_ == Scheme::Utf8 && !first.empty() && !U8_IS_SINGLE(first.front());
    return firstCharacterOf(goesOn ? peekBytes(U8_MAX_LENGTH) : first);
}

bool ByteStream::holds(qint64 count, bool stopsAtLineEnd) {
    std::string_view bytes = peekBytes(available());
    for (qint64 missing = count - (unreadSurrogate_ != 0 ? 1 : 0); missing > 0;) {
        const auto [code, length] = firstCharacterOf(bytes);
        bytes.remove_prefix(length);
        const bool isCutOff = code > QChar::LastValidCodePoint && bytes.empty();
        if (length == 0 || isCutOff) {
            return false;
        }
        if (code > QChar::LastValidCodePoint || (stopsAtLineEnd && (code == U'\n' || code == U'\r'))) {
            break;
        }
        missing -= QChar::requiresSurrogates(code) ? 2 : 1;
    }
    return true;
}

std::optional<std::u16string> ByteStream::read(qint64 count, bool stopsAtLineEnd) {
    if (unreadSurrogate_ == 0 && peekCharacter().bytes == 0) {
        return std::nullopt;
    }
    std::u16string text;
    while (std::ssize(text) < count) {
        if (unreadSurrogate_ != 0) {
            text += std::exchange(unreadSurrogate_, 0);
            continue;
        }
        const auto [code, bytes] = peekCharacter();
        if (code > QChar::LastValidCodePoint) {
            const QString where = place();
            skipBytes(bytes);
            throwError(Error::ExcInvalidUTF8, where + " is no UTF-8");
        }
        skipBytes(bytes);
        if (bytes == 0 || (stopsAtLineEnd && code == U'\n')) {
            break;
        }
        if (stopsAtLineEnd && code == U'\r') {
            const Character following = peekCharacter();
            skipBytes(following.code == U'\n' ? following.bytes : 0);
            break;
        }
        text += QChar::requiresSurrogates(code) ? QChar::highSurrogate(code) : static_cast<char16_t>(code);
        unreadSurrogate_ = QChar::requiresSurrogates(code) ? QChar::lowSurrogate(code) : 0;
    }
    return text;
}

void ByteStream::write(std::u16string_view text) {
    std::string bytes;
    char16_t unpaired = 0;
    if (scheme_ == Scheme::Utf8) {
        std::u16string whole(unwrittenSurrogate_ != 0 ? 1 : 0, unwrittenSurrogate_);
        whole += text;
        unpaired = !whole.empty() && U16_IS_LEAD(whole.back()) ? whole.back() : 0;
        bytes = toUtf8(std::u16string_view(whole).substr(0, whole.size() - (unpaired != 0 ? 1 : 0)));
    } else {
        for (const char16_t unit : text) {
            bytes += static_cast<char>(scheme_ == Scheme::Utf16Be ? unit >> 8 : unit);
            if (scheme_ != Scheme::Raw) {
                bytes += static_cast<char>(scheme_ == Scheme::Utf16Be ? unit : unit >> 8);
            }
        }
    }
    writeBytes(bytes);
    unwrittenSurrogate_ = unpaired;
}

void ByteStream::endSurrogate() {
    if (unwrittenSurrogate_ != 0) {
        writeBytes(toUtf8(std::u16string(1, std::exchange(unwrittenSurrogate_, 0))));
    }
}

} // namespace mshell
