#pragma once

#include "emulator/connections/connection.h"
#include "emulator/files/byte_stream.h"

#include <memory>

namespace mshell {

/// A connection as a stream. Once that has failed, all but closing throws.
class ConnectionStream : public ByteStream {
public:
    /// What is written goes out at a flush, or when this much is pending.
    static constexpr std::size_t bufferBytes = 16'384;

    explicit ConnectionStream(std::shared_ptr<Connection> connection, LineFeed lineFeed = LineFeed::Taken)
        : ByteStream(Scheme::Raw, lineFeed), peer_(connection->peer()), connection_(std::move(connection)) {}
    ~ConnectionStream() override;
    Q_DISABLE_COPY_MOVE(ConnectionStream)

    bool canRead(qint64 count, bool stopsAtLineEnd) override;
    bool canReadBytes(std::size_t count) override;
    qint64 available() override { return std::ssize(peekBytes(std::string_view::npos)); }
    std::string_view peekBytes(std::size_t count) override;
    void skipBytes(std::size_t count) override { connection().skip(count); }
    void setAwaited(bool isAwaited) override;
    bool hasFailed() override { return connection().hasFailed(); }

    void writeBytes(std::string_view bytes) override;
    bool isCongested() override { return connection().isCongested(); }
    void flush() override;
    void close() override;

private:
    void requireOpen() const override;
    QString place() const override { return "what is next from " + peer_; }
    Connection& connection() const;

    QString peer_;
    std::shared_ptr<Connection> connection_;
    std::string pending_;
};

} // namespace mshell
