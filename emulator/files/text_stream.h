#pragma once

#include "emulator/files/byte_stream.h"

namespace mshell {

/// A copy of a text, to be read like a file in UTF-16 with the low byte first.
class TextStream : public SeekableStream {
public:
    /// `name` is what errors call it.
    TextStream(QStringView text, QString name);

    qint64 available() override { return size() - position_; }
    std::string_view peekBytes(std::size_t count) override;
    void skipBytes(std::size_t count) override { position_ += static_cast<qint64>(count); }
    /// Throws ErrAccessDenied.
    void writeBytes(std::string_view bytes) override;
    void flush() override { requireOpen(); }
    void close() override;

    qint64 size() override;
    qint64 position() const override { return position_; }
    void seek(qint64 position) override;

private:
    void requireOpen() const override;
    QString place() const override { return QString("byte %1 of %2").arg(QString::number(position_), name_); }

    QString name_;
    /// None once it is closed.
    std::optional<std::string> bytes_;
    qint64 position_ = 0;
};

} // namespace mshell
