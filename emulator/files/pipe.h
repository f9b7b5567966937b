#pragma once

#include "emulator/files/byte_queue.h"
#include "emulator/files/byte_stream.h"

#include <map>
#include <memory>

namespace mshell {

/// A queue of bytes that all its holders write and read. When it is full, the oldest make room.
class Pipe {
public:
    static constexpr std::size_t capacity = 1 << 20;

    std::string_view unread() const { return queue_.bytes(); }
    void write(std::string_view bytes);
    void skip(std::size_t count) { queue_.skip(count); }

private:
    ByteQueue queue_;
};

/// The pipes that somebody holds, by name in any letter case.
class Pipes {
public:
    static constexpr std::size_t mostPipes = 256;

    /// Throws ErrNotFound, or ErrInUse if there would be too many.
    std::shared_ptr<Pipe> join(const QString& name, bool mayCreate);

private:
    std::map<QString, std::weak_ptr<Pipe>> pipes_;
};

/// One holder's end of a pipe. It has no end to read: a reader waits for more.
class PipeStream : public ByteStream {
public:
    PipeStream(std::shared_ptr<Pipe> pipe, QString name)
        : ByteStream(Scheme::Raw), pipe_(std::move(pipe)), name_(std::move(name)) {}

    bool canRead(qint64 count, bool stopsAtLineEnd) override;
    bool canReadBytes(std::size_t count) override { return pipe().unread().size() >= std::min(count, Pipe::capacity); }
    qint64 available() override { return std::ssize(pipe().unread()); }
    std::string_view peekBytes(std::size_t count) override { return pipe().unread().substr(0, count); }
    void skipBytes(std::size_t count) override { pipe().skip(count); }
    void writeBytes(std::string_view bytes) override { pipe().write(bytes); }
    void flush() override { requireOpen(); }
    void close() override;

private:
    void requireOpen() const override;
    QString place() const override { return "what is next in the pipe " + name_; }
    Pipe& pipe() const;

    std::shared_ptr<Pipe> pipe_;
    QString name_;
};

} // namespace mshell
