#include "emulator/files/byte_stream.h"

#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/unicode.h"

#include <unicode/utf16.h>
#include <unicode/utf8.h>

namespace mshell {

Scheme ByteStream::scheme() {
    requireOpen();
    readMark();
    return scheme_;
}

void ByteStream::setScheme(Scheme scheme) {
    requireOpen();
    endSurrogate();
    scheme_ = scheme;
    expectsMark_ = false;
}

void ByteStream::expectMark() {
    setScheme(Scheme::Raw);
    expectsMark_ = true;
    readMark();
}

bool ByteStream::readMark() {
    if (!expectsMark_) {
        return true;
    }
    using Mark = std::pair<std::string_view, Scheme>;
    for (const auto& [mark, scheme] :
         {Mark{"\xef\xbb\xbf", Scheme::Utf8}, Mark{"\xff\xfe", Scheme::Utf16Le}, Mark{"\xfe\xff", Scheme::Utf16Be}}) {
        const std::string_view start = peekBytes(mark.size());
        if (start == mark) {
            skipBytes(mark.size());
            scheme_ = scheme;
            break;
        }
        if (mark.starts_with(start) && !canReadBytes(mark.size())) {
            return false;
        }
    }
    expectsMark_ = false;
    return true;
}

void ByteStream::takeBytes(std::size_t count) {
    skipBytes(count);
    expectsMark_ = false;
    isWithinLineEnd_ = false;
}

void ByteStream::forgetHalfRead() {
    unreadSurrogate_ = 0;
    isWithinLineEnd_ = false;
}

bool ByteStream::skipLineFeed() {
    const Character next = peekCharacter();
    skipBytes(next.code == U'\n' ? next.bytes : 0);
    return next.code == U'\n';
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
    if (!readMark() || (!stopsAtLineEnd && count > available() + 1)) {
        return count == 0;
    }
    std::string_view bytes = peekBytes(available());
    if (const Character first = firstCharacterOf(bytes); stopsAtLineEnd && isWithinLineEnd_ && first.code == U'\n') {
        bytes.remove_prefix(first.bytes);
    }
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
    readMark();
    if (count > 0 && std::exchange(isWithinLineEnd_, false) && stopsAtLineEnd) {
        skipLineFeed();
    }
    // Where more may come, a read of nothing has not met the end.
    if (unreadSurrogate_ == 0 && peekCharacter().bytes == 0 && canReadBytes(2)) {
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
            isWithinLineEnd_ = lineFeed_ == LineFeed::Left || !skipLineFeed();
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
