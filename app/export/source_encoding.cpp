#include "app/export/source_encoding.h"

#include "app/export/package.h"
#include "interpreter/runtime/text_encoding.h"

namespace mshell {
namespace {

bool isAscii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; });
}

/// Only this computer skips a first line with `#!`. As a comment it keeps the numbers of the lines.
std::string withoutShebang(std::string_view text) {
    return text.starts_with("#!") ? "//" + std::string(text.substr(2)) : std::string(text);
}

QByteArray inEightBits(const UsedSource& used, const std::string& text, std::vector<Diagnostic>& findings) {
    const QString characters = QString::fromStdString(text);
    const auto* wide = std::find_if(characters.begin(), characters.end(),
                                    [](QChar character) { return character.unicode() > UINT8_MAX; });
    if (wide != characters.end()) {
        const auto offset = static_cast<std::uint32_t>(QStringView(characters.begin(), wide).toUtf8().size());
        const QStringView character(wide, wide->isHighSurrogate() ? 2 : 1);
        findings.push_back(exportError(Package::tr("the encoding 8-bit has no character `%1`").arg(character),
                                       {used.source, {offset, offset + 1}}));
    }
    return characters.toLatin1();
}

} // namespace

QStringList sourceEncodingNames() {
    return {"bom", "utf-8", "utf-16le", "utf-16be", "8-bit"};
}

EncodedSource encodeSource(const UsedSource& used, const std::string& original, SourceEncoding encoding,
                           std::vector<Diagnostic>& findings) {
    const std::string text = withoutShebang(used.source->text());
    const auto as = [&text](TextFormat format) { return QByteArray::fromStdString(encodeText(text, format)); };
    const bool isWide = encoding == SourceEncoding::Utf16Le || encoding == SourceEncoding::Utf16Be;
    if (isAscii(text) && !isWide) {
        return {QByteArray::fromStdString(text), "ASCII"};
    }
    const TextFormat stored = detectFormat(original);
    const bool isBytewise = stored == TextFormat{Encoding::Utf8} || stored == TextFormat{Encoding::Windows1252};
    if (used.decodesItself && isBytewise && !isAscii(text)) {
        if (encoding != SourceEncoding::Bom && encoding != SourceEncoding::EightBit) {
            findings.push_back(exportWarning(
                Package::tr("%1 calls encoding.fromutf8, so it keeps its bytes, which a phone set to %2 may misread")
                    .arg(QString::fromStdString(used.source->path()), nameOf(encoding))));
        }
        return {QByteArray::fromStdString(withoutShebang(original)), Package::tr("its own bytes"), true};
    }
    switch (encoding) {
    case SourceEncoding::Utf8:
        return {as({Encoding::Utf8}), "UTF-8", true};
    case SourceEncoding::Utf16Le:
        return {as({Encoding::Utf16Le}), "UTF-16LE", true};
    case SourceEncoding::Utf16Be:
        return {as({Encoding::Utf16Be}), "UTF-16BE", true};
    case SourceEncoding::EightBit:
        return {inEightBits(used, text, findings), "8-bit", true};
    case SourceEncoding::Bom:
        break;
    }
    return {as({Encoding::Utf8, true}), Package::tr("UTF-8 with BOM"), true};
}

} // namespace mshell
