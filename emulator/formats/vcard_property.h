#pragma once

#include "emulator/formats/input_file.h"

#include <QStringList>

// The syntax of lines that vCard and Nokia's vMessage share: `group.NAME;PARAMETERS:value`.
namespace mshell {

struct VCardProperty {
    int line = 0;
    /// In upper case, without its group. Empty for a line that is no property.
    QString name;
    /// The lower-case values of all parameters but the character set. Version 2.1 omits their names, so they are lost.
    QStringList parameters;
    /// Unfolded and decoded, but with its backslash escapes. With no name, it is the whole line.
    QString value;

    /// For `BEGIN` and `END`.
    bool is(QStringView keyword, QStringView block) const;
};

/// Reads the property that starts on the next line, and the lines that continue it.
/// Version 2.1 keeps the blank that marks a continuation, and later ones drop it.
VCardProperty readProperty(InputFile& file, LineReader& lines, bool keepsFoldingBlank = false);

/// Undoes quoted-printable, and decodes the bytes. With no known `charset` they are UTF-8, or else Windows-1252.
QString decodeQuotedPrintable(std::string_view encoded, const QString& charset = {});

/// Folds a property into lines of at most 75 bytes.
QByteArray foldedLine(const QString& property);

} // namespace mshell
