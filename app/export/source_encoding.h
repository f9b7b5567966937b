#pragma once

#include "app/export/script_usage.h"

#include <QStringList>

namespace mshell {

/// The ways in which m on a phone can be set to read its sources.
enum class SourceEncoding : std::uint8_t { Bom, Utf8, Utf16Le, Utf16Be, EightBit };

/// The values of the property `encoding`, in the order of the enumeration.
QStringList sourceEncodingNames();
inline QString nameOf(SourceEncoding encoding) {
    return sourceEncodingNames().at(static_cast<int>(encoding));
}

struct EncodedSource {
    QByteArray bytes;
    /// For people.
    QString format;
    /// Whether the phone reads it right only if it is set to this encoding.
    bool dependsOnSetting = false;
};

/// Makes a source readable for a phone that is set to `encoding`. `original` is its file. Problems go to `findings`.
EncodedSource encodeSource(const UsedSource& used, const std::string& original, SourceEncoding encoding,
                           std::vector<Diagnostic>& findings);

} // namespace mshell
