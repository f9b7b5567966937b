#include "interpreter/runtime/text_encoding.h"

#include "interpreter/runtime/unicode.h"

#include <unicode/ucnv.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace mshell {
namespace {

using namespace std::string_view_literals;

struct EncodingFacts {
    Encoding encoding;
    const char* name;
    std::string_view mark;
};

// UTF-32LE stands before UTF-16LE, whose mark begins its own.
constexpr std::array<EncodingFacts, 7> encodings{{
    {Encoding::Utf8, "UTF-8", "\xef\xbb\xbf"sv},
    {Encoding::Utf32Le, "UTF-32LE", "\xff\xfe\0\0"sv},
    {Encoding::Utf32Be, "UTF-32BE", "\0\0\xfe\xff"sv},
    {Encoding::Utf16Le, "UTF-16LE", "\xff\xfe"sv},
    {Encoding::Utf16Be, "UTF-16BE", "\xfe\xff"sv},
    {Encoding::Windows1252, "Windows-1252", {}},
    {Encoding::Latin1Cyrillic, "Latin-1 with Cyrillic", {}},
}};

const EncodingFacts& factsOf(Encoding encoding) {
    return *std::find_if(encodings.begin(), encodings.end(),
                         [encoding](const EncodingFacts& facts) { return facts.encoding == encoding; });
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t position = 0; position < bytes.size();) {
        UChar32 character = 0;
        U8_NEXT(bytes, position, bytes.size(), character);
        if (character < 0) {
            return false;
        }
    }
    return true;
}

/// In UTF-16 every ASCII character has a zero byte, always on the same side. A stray zero in other text is rarer.
std::optional<Encoding> utf16ByZeros(std::string_view bytes) {
    constexpr std::size_t sampleSize = 65536;
    const std::string_view sample = bytes.substr(0, sampleSize);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i + 1 < sample.size(); i += 2) {
        if ((sample[i] == '\0') != (sample[i + 1] == '\0')) {
            ++zeros.at(sample[i] == '\0' ? 0 : 1);
        }
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 50 <= sample.size() || more <= 2 * fewer) {
        return std::nullopt;
    }
    return zeros[0] > zeros[1] ? Encoding::Utf16Be : Encoding::Utf16Le;
}

int lineAtEndOf(std::u16string_view text) {
    int line = 1;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isCrOfPair = text[i] == u'\r' && i + 1 < text.size() && text[i + 1] == u'\n';
        line += (text[i] == u'\n' || text[i] == u'\r') && !isCrOfPair ? 1 : 0;
    }
    return line;
}

/// ICU has no such converter. Where Latin-1 has control codes, Windows-1251 has the quotes and dashes that occur.
const std::u16string& latin1CyrillicUnits() {
    static const std::u16string units = [] {
        std::u16string all(256, u'\0');
        std::iota(all.begin(), all.end(), u'\0');
        std::iota(all.begin() + 0xc0, all.end(), u'А');
        all.replace(0x91, 7, u"‘’“”•–—");
        all[0x85] = u'…';
        all[0xa8] = u'Ё';
        all[0xb8] = u'ё';
        return all;
    }();
    return units;
}

icu::LocalUConverterPointer strictConverter(Encoding encoding) {
    UErrorCode status = U_ZERO_ERROR;
    icu::LocalUConverterPointer converter(ucnv_open(factsOf(encoding).name, &status));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    if (U_FAILURE(status)) {
        throw EncodingError(std::string("ICU cannot convert ") + factsOf(encoding).name, 1);
    }
    return converter;
}

/// It may leave out what the encoding lacks, or stop there.
std::string encodeLoosely(std::u16string_view text, Encoding encoding) {
    constexpr std::size_t mostBytesPerUnit = 4;
    std::string bytes(text.size() * mostBytesPerUnit, '\0');
    char* written = bytes.data();
    if (encoding == Encoding::Latin1Cyrillic) {
        written = std::transform(text.begin(), text.end(), written,
                                 [](char16_t unit) { return static_cast<char>(latin1CyrillicUnits().find(unit)); });
    } else {
        const char16_t* read = text.data();
        UErrorCode status = U_ZERO_ERROR;
        ucnv_fromUnicode(strictConverter(encoding).getAlias(), &written, written + bytes.size(), &read,
                         read + text.size(), nullptr, 1, &status);
    }
    bytes.resize(written - bytes.data());
    return bytes;
}

} // namespace

TextFormat detectFormat(std::string_view bytes) {
    for (const EncodingFacts& facts : encodings) {
        if (!facts.mark.empty() && bytes.starts_with(facts.mark)) {
            return {facts.encoding, true};
        }
    }
    if (const auto utf16 = utf16ByZeros(bytes)) {
        return {*utf16, false};
    }
    return {isUtf8(bytes) ? Encoding::Utf8 : Encoding::Windows1252, false};
}

std::string decodeText(std::string_view bytes, TextFormat format) {
    if (format.hasByteOrderMark) {
        bytes.remove_prefix(factsOf(format.encoding).mark.size());
    }
    if (bytes.empty() || (format.encoding == Encoding::Utf8 && isUtf8(bytes))) {
        return std::string(bytes);
    }
    std::u16string text(bytes.size(), u'\0');
    if (format.encoding == Encoding::Latin1Cyrillic) {
        std::ranges::transform(bytes, text.begin(), [](unsigned char byte) { return latin1CyrillicUnits()[byte]; });
        return toUtf8(text);
    }
    char16_t* written = text.data();
    const char* read = bytes.data();
    UErrorCode status = U_ZERO_ERROR;
    ucnv_toUnicode(strictConverter(format.encoding).getAlias(), &written, written + text.size(), &read,
                   read + bytes.size(), nullptr, 1, &status);
    text.resize(written - text.data());
    if (U_FAILURE(status)) {
        throw EncodingError(std::string("the file is ") + factsOf(format.encoding).name +
                                ", but has bytes that are not valid in it",
                            lineAtEndOf(text));
    }
    return toUtf8(text);
}

std::string encodeText(std::string_view utf8, TextFormat format) {
    const std::u16string text = toUtf16(utf8);
    const std::string bytes = encodeLoosely(text, format.encoding);
    // ICU passes over invisible characters that it cannot encode, so only reading back shows that all are there.
    const std::u16string kept = toUtf16(decodeText(bytes, {format.encoding, false}));
    if (kept != text) {
        const auto lost = std::mismatch(text.begin(), text.end(), kept.begin(), kept.end()).first - text.begin();
        const std::size_t units = U16_IS_LEAD(text[lost]) ? 2 : 1;
        throw EncodingError(std::string(factsOf(format.encoding).name) + " has no character `" +
                                toUtf8(text.substr(lost, units)) + "`",
                            lineAtEndOf(text.substr(0, lost)));
    }
    return std::string(format.hasByteOrderMark ? factsOf(format.encoding).mark : "") + bytes;
}

} // namespace mshell
