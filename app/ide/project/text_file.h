#pragma once

#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <QCoreApplication>

namespace mshell {

/// The file is a picture, a program or the like.
class BinaryFileError : public UserError {
public:
    using UserError::UserError;
};

/// Some of the file's bytes mean nothing in its encoding.
class UndecodableFileError : public UserError {
public:
    using UserError::UserError;
};

/// What has become of a file since it was loaded or saved.
enum class DiskState { Same, Changed, Deleted };

/// Where a text is saved and in which encoding, so that saving changes only what the user did.
struct TextFile {
    /// Returns the text as UTF-8, with the line ends that it has. The encoding is found from the bytes unless it is
    /// given. Throws UserError.
    std::string load(std::optional<Encoding> encoding = {});
    /// Replaces the file in one step. Throws EncodingError if the encoding cannot hold the text, or UserError.
    void save(std::string_view text);
    /// Compares the bytes, since times are too coarse and also change when nothing else does.
    DiskState diskState() const;
    /// Also by way of links.
    bool isAt(const QString& otherPath) const;

    /// Empty until it has been saved.
    QString path;
    TextFormat format;
    /// Of the bytes that were last loaded or saved.
    QByteArray digest;
    /// The file holds tokens, and the text is their listing. It is never saved over them.
    bool isTokenised = false;

    Q_DECLARE_TR_FUNCTIONS(TextFile)
};

QByteArray digestOf(std::string_view bytes);
QString nameOf(Encoding encoding);
std::optional<Encoding> encodingNamed(const QString& name);

} // namespace mshell
