#include "interpreter/basic/listing_file.h"

#include "interpreter/basic/tokenised.h"

namespace mshell::basic {
namespace {

/// An accented letter stands among plain ones, and a Cyrillic one among its own kind.
bool spellsWesternWords(std::string_view bytes) {
    const auto isPlainLetter = [bytes](std::size_t index) {
        return index < bytes.size() && (bytes[index] | 0x20) >= 'a' && (bytes[index] | 0x20) <= 'z';
    };
    std::ptrdiff_t votes = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        if (static_cast<unsigned char>(bytes[index]) >= 0xc0) {
            votes += isPlainLetter(index - 1) || isPlainLetter(index + 1) ? 1 : -1;
        }
    }
    return votes >= 0;
}

std::string textOfFile(std::string_view bytes) {
    if (bytes.size() > Listing::mostBytes) {
        fail(Fault::OutOfMemory, Listing::sizeLimitText());
    }
    if (editionOf(bytes)) {
        return detokenise(bytes);
    }
    constexpr std::size_t signatureBytes = 4;
    if (bytes.starts_with("MB") && (bytes.size() < signatureBytes || static_cast<unsigned char>(bytes[2]) < '\t')) {
        fail(Fault::IncompatibleFile,
             "the file is tokenised, but its signature is not that of the classic edition or of 1.9.1");
    }
    std::string text = decodeText(bytes, listingFormat(bytes));
    if (text.find('\0') != std::string::npos) {
        fail(Fault::IncompatibleFile,
             "the file is neither a listing nor a tokenised program: it has a zero byte, and no signature");
    }
    return text;
}

} // namespace

bool looksLikeProgram(std::string_view bytes) {
    if (editionOf(bytes)) {
        return true;
    }
    // A line that has been cut short does no harm, since only the first counts.
    constexpr std::size_t sampleBytes = 4096;
    const Listing listing = readListing({{}, std::string(bytes.substr(0, sampleBytes))});
    return !listing.lines.empty() && listing.lines.front().number && !listing.lines.front().statements.empty();
}

TextFormat listingFormat(std::string_view bytes) {
    const TextFormat format = detectFormat(bytes);
    return format.encoding != Encoding::Windows1252 || spellsWesternWords(bytes) ? format
                                                                                 : TextFormat{Encoding::Latin1Cyrillic};
}

std::string encodeListing(std::string_view text) {
    try {
        std::string bytes = encodeText(text, {Encoding::Latin1Cyrillic});
        return decodeText(bytes, listingFormat(bytes)) == text ? bytes : std::string(text);
    } catch (const EncodingError&) {
        return std::string(text);
    }
}

Listing readListing(const SourceFile& file) {
    try {
        Listing listing(std::make_shared<Source>(file.path, textOfFile(file.bytes)));
        listing.edition = editionOf(file.bytes);
        return listing;
    } catch (const FaultError& error) {
        return Listing::unreadable(file.path, 1, error.fault(), error.detail());
    } catch (const EncodingError& error) {
        return Listing::unreadable(file.path, error.line(), Fault::IncompatibleFile, error.what());
    }
}

Formatting formatFile(const SourceFile& file) {
    const Listing listing = readListing(file);
    if (!listing.errors.empty()) {
        return {{}, listing.errors};
    }
    if (listing.edition) {
        return {file.bytes};
    }
    const Source& source = *listing.source;
    std::string text;
    std::uint32_t copied = 0;
    for (const Line& line : listing.lines) {
        const Span whole = source.lineSpan(source.lineOf(line.span.begin));
        const Span number = line.tokens.front().span;
        const bool lacksBlank = line.number && !line.isRemoval() && line.tokens[1].span.begin == number.end;
        text.append(source.text({copied, whole.begin})).append(source.text(number));
        text.append(lacksBlank ? " " : "").append(source.text({number.end, line.span.end}));
        copied = whole.end;
    }
    text += source.text().substr(copied);
    return {encodeText(text, listingFormat(file.bytes))};
}

} // namespace mshell::basic
