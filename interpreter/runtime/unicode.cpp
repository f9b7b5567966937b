#include "interpreter/runtime/unicode.h"

#include <unicode/uchar.h>
#include <unicode/ucol.h>
#include <unicode/ustring.h>
#include <unicode/utf16.h>

#include <stdexcept>

namespace mshell {
namespace {

constexpr UChar32 replacementCharacter = 0xfffd;

UChar32 mapCharacter(UChar32 character, LetterCase to) {
    if (character < 0x80) {
        const bool isLetter = (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
        if (!isLetter) {
            return character;
        }
        return to == LetterCase::Upper ? character & ~0x20 : character | 0x20;
    }
    switch (to) {
    case LetterCase::Upper:
        return u_toupper(character);
    case LetterCase::Lower:
        return u_tolower(character);
    case LetterCase::Folded:
        break;
    }
    return u_foldCase(character, U_FOLD_CASE_DEFAULT);
}

UChar32 nextCharacter(std::u16string_view text, std::size_t& position) {
    UChar32 character = 0;
    U16_NEXT(text, position, text.size(), character);
    return character;
}

UCollator* openRootCollator() {
    UErrorCode status = U_ZERO_ERROR;
    UCollator* collator = ucol_open("", &status);
    if (U_FAILURE(status)) {
        throw std::runtime_error(std::string("ICU has no collator: ") + u_errorName(status));
    }
    return collator;
}

} // namespace

std::u16string toUtf16(std::string_view utf8) {
    std::u16string utf16(utf8.size(), u'\0');
    std::int32_t length = 0;
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8WithSub(utf16.data(), static_cast<std::int32_t>(utf16.size()), &length, utf8.data(),
                         static_cast<std::int32_t>(utf8.size()), replacementCharacter, nullptr, &status);
    utf16.resize(length);
    return utf16;
}

std::string toUtf8(std::u16string_view utf16) {
    constexpr std::size_t mostBytesPerUnit = 3;
    std::string utf8(utf16.size() * mostBytesPerUnit, '\0');
    std::int32_t length = 0;
    UErrorCode status = U_ZERO_ERROR;
    u_strToUTF8WithSub(utf8.data(), static_cast<std::int32_t>(utf8.size()), &length, utf16.data(),
                       static_cast<std::int32_t>(utf16.size()), replacementCharacter, nullptr, &status);
    utf8.resize(length);
    return utf8;
}

void mapCase(std::u16string_view text, LetterCase to, char16_t* out) {
    // Unicode's simple case mappings never leave a character's plane, so the length cannot change.
    for (std::size_t read = 0, written = 0; read < text.size();) {
        const UChar32 mapped = mapCharacter(nextCharacter(text, read), to);
        U16_APPEND_UNSAFE(out, written, mapped);
    }
}

std::u16string folded(std::u16string_view text) {
    std::u16string result(text.size(), u'\0');
    mapCase(text, LetterCase::Folded, result.data());
    return result;
}

std::weak_ordering compareFolded(std::u16string_view left, std::u16string_view right) {
    for (std::size_t inLeft = 0, inRight = 0; inLeft < left.size() && inRight < right.size();) {
        const UChar32 one = mapCharacter(nextCharacter(left, inLeft), LetterCase::Folded);
        const UChar32 other = mapCharacter(nextCharacter(right, inRight), LetterCase::Folded);
        if (one != other) {
            return one <=> other;
        }
    }
    return left.size() <=> right.size();
}

Collator::Collator() : collator_(openRootCollator(), ucol_close) {}

int Collator::compare(std::u16string_view left, std::u16string_view right) const {
    return ucol_strcoll(collator_.get(), left.data(), static_cast<std::int32_t>(left.size()), right.data(),
                        static_cast<std::int32_t>(right.size()));
}

} // namespace mshell
