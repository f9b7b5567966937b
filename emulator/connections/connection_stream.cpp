#include "emulator/connections/connection_stream.h"

#include "emulator/phone/phone_error.h"

namespace mshell {

ConnectionStream::~ConnectionStream() {
    if (connection_) {
        ConnectionStream::close();
    }
}

bool ConnectionStream::canRead(qint64 count, bool stopsAtLineEnd) {
    return canReadBytes(std::string_view::npos) || holds(count, stopsAtLineEnd);
}

bool ConnectionStream::canReadBytes(std::size_t count) {
    const Connection& link = connection();
    return link.unread().size() >= count || !link.isLive() || link.isFull();
}

std::string_view ConnectionStream::peekBytes(std::size_t count) {
    connection().requireSound();
    return connection_->unread().substr(0, count);
}

void ConnectionStream::setAwaited(bool isAwaited) {
    if (connection_) {
        connection_->setAwaited(isAwaited);
    }
}

void ConnectionStream::writeBytes(std::string_view bytes) {
    connection().requireSound();
    pending_ += bytes;
    if (pending_.size() >= bufferBytes) {
        flush();
    }
}

void ConnectionStream::flush() {
    connection().write(std::exchange(pending_, {}));
}

void ConnectionStream::close() {
    ConnectionStream::requireOpen();
    try {
        endSurrogate();
        ConnectionStream::flush();
    } catch (const ScriptError&) {
        // Nobody is left to take the rest, and a script must be able to tidy up after that.
    }
    connection_.reset();
}

void ConnectionStream::requireOpen() const {
    if (!connection_) {
        throwError(Error::ErrBadHandle, "the connection to " + peer_ + " has been closed");
    }
}

Connection& ConnectionStream::connection() const {
    requireOpen();
    return *connection_;
}

} // namespace mshell
