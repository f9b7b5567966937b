#pragma once

#include "emulator/files/file_system.h"
#include "emulator/files/stream.h"

namespace mshell {

/// An open file on one of the phone's drives, with one position for reading and writing.
class FileStream : public Stream {
public:
    enum class Opening { Read, Update, Create, Append };

    static constexpr std::size_t bufferBytes = 16'384;

    FileStream(FileSystem& files, const PhonePath& path, Opening opening, Scheme scheme);
    ~FileStream() override;
    Q_DISABLE_COPY_MOVE(FileStream)

    bool canRead(qint64 /*count*/, bool /*stopsAtLineEnd*/) override { return true; }
    std::optional<std::u16string> read(qint64 count, bool stopsAtLineEnd) override;
    qint64 available() override;
    void write(std::u16string_view text) override;
    void flush() override;
    void close() override;
    Scheme scheme() override;
    void setScheme(Scheme scheme) override;

    qint64 size();
    qint64 position() const { return position_; }
    /// It stops at the end of the file.
    void seek(qint64 position);
    /// Fewer at the end of the file. The position stays.
    std::string_view peekBytes(std::size_t count);
    void writeBytes(std::string_view bytes);

private:
    struct Character {
        char32_t code = 0;
        /// 0 at the end of the file.
        int bytes = 0;
    };

    void requireOpen() const;
    void requireWritable() const;
    void writePending();
    void endSurrogate();
    Character peekCharacter();

    QString name_;
    std::shared_ptr<void> lease_;
    int descriptor_ = -1;
    qint64* writeCount_ = nullptr;
    bool isWritable_;
    /// Until it seeks, a stream that appends writes at the end, also if others have moved that.
    bool followsEnd_;
    Scheme scheme_;
    qint64 position_ = 0;
    /// Bytes of the file from `readStart_` on, as they were at that count of writes.
    std::string read_;
    qint64 readStart_ = 0;
    qint64 readAtWriteCount_ = 0;
    /// Bytes that belong right before the position.
    std::string pending_;
    /// In UTF-8 a surrogate pair is one sequence, of which a script may read or write half at a time.
    char16_t unreadSurrogate_ = 0;
    char16_t unwrittenSurrogate_ = 0;
};

} // namespace mshell
