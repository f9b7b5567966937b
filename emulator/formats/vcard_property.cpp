#include "emulator/formats/vcard_property.h"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <charconv>

namespace mshell {
namespace {

constexpr std::size_t longestHead = 4096;

/// Where the value starts. A colon inside a quoted parameter does not count.
std::size_t findColon(std::string_view line) {
    bool isQuoted = false;
    for (std::size_t at = 0; at < std::min(line.size(), longestHead); ++at) {
        isQuoted = isQuoted != (line[at] == '"');
        if (line[at] == ':' && !isQuoted) {
            return at;
        }
    }
    return std::string_view::npos;
}

bool isContinuation(std::string_view line) {
    return line.starts_with(' ') || line.starts_with('\t');
}

bool isDelimiter(std::string_view line) {
    return startsWithWord(trimmed(line), "BEGIN:V") || startsWithWord(trimmed(line), "END:V");
}

std::optional<QString> decodeCharset(std::string_view bytes, const QString& charset) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(charset.isEmpty() ? nullptr
                                                                  : ucnv_open(qUtf8Printable(charset), &status));
    if (converter.isNull()) {
        return std::nullopt;
    }
    const icu::UnicodeString text(bytes.data(), static_cast<int>(bytes.size()), converter.getAlias(), status);
    return QStringView(text.getBuffer(), text.length()).toString();
}

/// A file that is not Unicode was read as Windows-1252, but each of its values may name a character set of its own.
std::string bytesOf(const InputFile& file, const std::string& value) {
    return file.encoding() == Encoding::Windows1252 ? encodeText(value, {Encoding::Windows1252}) : value;
}

/// Fills in the name and the parameters, and returns the character set.
QString readHead(std::string_view head, VCardProperty& property) {
    QString charset;
    QStringList parts = toQString(trimmed(head)).split(u';');
    property.name = parts.takeFirst().section(u'.', -1).trimmed().toUpper();
    for (const QString& part : std::as_const(parts)) {
        const QString values = part.section(u'=', -1).remove(u'"').toLower().simplified().remove(u' ');
        if (part.trimmed().startsWith(u"CHARSET", Qt::CaseInsensitive)) {
            charset = values;
        } else {
            property.parameters += values.split(u',');
        }
    }
    return charset;
}

} // namespace

bool VCardProperty::is(QStringView keyword, QStringView block) const {
    return name == keyword && QStringView(value).trimmed().compare(block, Qt::CaseInsensitive) == 0;
}

VCardProperty readProperty(InputFile& file, LineReader& lines, bool keepsFoldingBlank) {
    const std::string_view first = lines.next();
    VCardProperty property{.line = lines.line()};
    file.reach(lines.offset());
    file.checkEntrySize(property.line, first.size());
    if (first.empty()) {
        return property;
    }
    std::string text(first);
    bool endsInEquals = trimmed(first).ends_with('=');
    const auto append = [&](std::string_view more) {
        endsInEquals = trimmed(more).ends_with('=');
        file.checkEntrySize(property.line, text.size() + more.size());
        text += more;
    };
    while (text.size() < longestHead && findColon(text) == std::string::npos && isContinuation(lines.peek()) &&
           !isDelimiter(lines.peek())) {
        append(lines.next().substr(1));
    }
    const std::size_t colon = findColon(text);
    if (colon == std::string::npos) {
        property.value = toQString(trimmed(text));
        return property;
    }
    const QString charset = readHead(std::string_view(text).substr(0, colon), property);
    text.erase(0, colon + 1);

    const bool isQuotedPrintable = property.parameters.contains("quoted-printable");
    const bool isBase64 = property.parameters.contains("base64") || property.parameters.contains("b");
    while (!lines.atEnd() && !isDelimiter(first)) {
        const std::string_view next = lines.peek();
        if (isQuotedPrintable && endsInEquals && !isDelimiter(next)) {
            // A soft break can fall inside an escape, so lines are joined before they are decoded.
            text.erase(text.rfind('='));
            append(lines.next());
            if (trimmed(next).empty()) {
                break;
            }
        } else if (isContinuation(next)) {
            append(lines.next().substr(keepsFoldingBlank && !isQuotedPrintable ? 0 : 1));
        } else if (isBase64 && !next.empty() && next.find(':') == std::string_view::npos) {
            append(lines.next());
        } else {
            break;
        }
    }

    if (isQuotedPrintable) {
        property.value = decodeQuotedPrintable(bytesOf(file, text), charset);
    } else if (file.encoding() == Encoding::Windows1252 && !charset.isEmpty()) {
        const auto declared = decodeCharset(bytesOf(file, text), charset);
        // An editor that saves in another encoding leaves the declaration as it was.
        property.value = declared && !declared->contains(QChar::ReplacementCharacter) ? *declared : toQString(text);
    } else {
        property.value = toQString(text);
    }
    return property;
}

QString decodeQuotedPrintable(std::string_view encoded, const QString& charset) {
    std::string bytes;
    while (!encoded.empty()) {
        unsigned char byte = 0;
        const bool isEscape =
            encoded.size() >= 3 && encoded[0] == '=' &&
            std::from_chars(encoded.data() + 1, encoded.data() + 3, byte, 16).ptr == encoded.data() + 3;
        bytes += isEscape ? static_cast<char>(byte) : encoded[0];
        encoded.remove_prefix(isEscape ? 3 : 1);
    }
    if (const auto declared = decodeCharset(bytes, charset)) {
        return *declared;
    }
    const bool isUtf8 = QByteArrayView(bytes).isValidUtf8();
    return toQString(isUtf8 ? bytes : decodeText(bytes, {Encoding::Windows1252}));
}

QByteArray foldedLine(const QString& property) {
    constexpr qsizetype longestPart = 74;
    const QByteArray bytes = property.toUtf8();
    const auto isInsideCharacter = [&](qsizetype at) { return at < bytes.size() && (bytes[at] & 0xc0) == 0x80; };
    QByteArray folded;
    for (qsizetype start = 0, end = 0; start < bytes.size(); start = end) {
        end = std::min(start + longestPart, bytes.size());
        while (isInsideCharacter(end)) {
            --end;
        }
        folded.append(start > 0 ? " " : "").append(bytes.constData() + start, end - start).append("\r\n");
    }
    return folded;
}

} // namespace mshell
