#include "emulator/files/text_stream.h"

#include "emulator/phone/phone_error.h"

#include <QtEndian>

namespace mshell {

TextStream::TextStream(QStringView text, QString name)
    : SeekableStream(Scheme::Utf16Le), name_(std::move(name)), bytes_(std::string(2 * text.size(), '\0')) {
    qToLittleEndian<quint16>(text.utf16(), text.size(), bytes_->data());
}

void TextStream::requireOpen() const {
    if (!bytes_) {
        throwError(Error::ErrBadHandle, name_ + " has been closed");
    }
}

std::string_view TextStream::peekBytes(std::size_t count) {
    requireOpen();
    return std::string_view(*bytes_).substr(position_, count);
}

void TextStream::writeBytes(std::string_view /*bytes*/) {
    requireOpen();
    throwError(Error::ErrAccessDenied, name_ + " is open for reading only");
}

void TextStream::close() {
    requireOpen();
    bytes_.reset();
}

qint64 TextStream::size() {
    requireOpen();
    return std::ssize(*bytes_);
}

void TextStream::seek(qint64 position) {
    position_ = std::min(position, size());
    forgetHalfRead();
}

} // namespace mshell
