#pragma once

#include "emulator/files/byte_stream.h"
#include "emulator/files/file_system.h"

namespace mshell {

/// An open file on one of the phone's drives, with one position for reading and writing.
class FileStream : public SeekableStream {
public:
    enum class Opening { Read, Update, Create, Append };

    static constexpr std::size_t bufferBytes = 16'384;

    FileStream(FileSystem& files, const PhonePath& path, Opening opening, Scheme scheme);
    ~FileStream() override;
    Q_DISABLE_COPY_MOVE(FileStream)

    qint64 available() override;
    std::string_view peekBytes(std::size_t count) override;
    void skipBytes(std::size_t count) override { position_ += static_cast<qint64>(count); }
    void writeBytes(std::string_view bytes) override;
    void flush() override;
    void close() override;

    qint64 size() override;
    qint64 position() const override { return position_; }
    void seek(qint64 position) override;

private:
    void requireOpen() const override;
    QString place() const override { return QString("byte %1 of %2").arg(QString::number(position_), name_); }
    void requireWritable() const;
    void writePending();

    QString name_;
    std::shared_ptr<void> lease_;
    int descriptor_ = -1;
    qint64* writeCount_ = nullptr;
    bool isWritable_;
    /// Until it seeks, a stream that appends writes at the end, also if others have moved that.
    bool followsEnd_;
    qint64 position_ = 0;
    /// Bytes of the file from `readStart_` on, as they were at that count of writes.
    std::string read_;
    qint64 readStart_ = 0;
    qint64 readAtWriteCount_ = 0;
    /// Bytes that belong right before the position.
    std::string pending_;
};

} // namespace mshell
