#pragma once

#include "emulator/files/file_stream.h"
#include "interpreter/vm/call.h"

namespace mshell::basic {

/// Bytes with one position for reading and writing. Failures are ScriptErrors.
class Channel {
public:
    virtual ~Channel() = default;

    /// Finishes the call with `then` when all that was written has been delivered, and there is something to read.
    virtual Value whenSettled(Call& call, const Process::Continuation& then) { return then(call); }

    /// The next bytes, or as many as there are. They stay unread.
    virtual std::string_view peek(std::size_t count) = 0;
    virtual void skip(std::size_t count) = 0;
    virtual void write(std::string_view bytes) = 0;
    virtual qint64 position() const = 0;
    /// It stops at the end.
    virtual void seek(qint64 position) = 0;
};

/// All that is written is in the file at once, so a program that is stopped loses nothing.
class FileChannel : public Channel {
public:
    /// A file for output is created if it is missing, and otherwise keeps its content.
    FileChannel(FileSystem& files, const PhonePath& path, bool isForOutput)
        : file_(files, path, openingOf(files, path, isForOutput), Scheme::Raw) {}

    std::string_view peek(std::size_t count) override { return file_.peekBytes(count); }
    void skip(std::size_t count) override { file_.skipBytes(count); }
    void write(std::string_view bytes) override {
        file_.writeBytes(bytes);
        file_.flush();
    }
    qint64 position() const override { return file_.position(); }
    void seek(qint64 position) override { file_.seek(position); }

private:
    static FileStream::Opening openingOf(FileSystem& files, const PhonePath& path, bool isForOutput) {
        if (!isForOutput) {
            return FileStream::Opening::Read;
        }
        return files.drives().locate(path).exists() ? FileStream::Opening::Update : FileStream::Opening::Create;
    }

    FileStream file_;
};

} // namespace mshell::basic
