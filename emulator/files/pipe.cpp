#include "emulator/files/pipe.h"

#include "emulator/phone/phone_error.h"

namespace mshell {

void Pipe::write(std::string_view bytes) {
    queue_.append(bytes.substr(bytes.size() - std::min(bytes.size(), capacity)));
    skip(unread().size() - std::min(unread().size(), capacity));
}

std::shared_ptr<Pipe> Pipes::join(const QString& name, bool mayCreate) {
    std::erase_if(pipes_, [](const auto& entry) { return entry.second.expired(); });
    const QString key = name.toCaseFolded();
    if (const auto found = pipes_.find(key); found != pipes_.end()) {
        return found->second.lock();
    }
    if (!mayCreate) {
        throwError(Error::ErrNotFound, "no script holds a pipe named " + name);
    }
    if (pipes_.size() == mostPipes) {
        throwError(Error::ErrInUse, QString("a phone may have %1 pipes").arg(mostPipes));
    }
    auto pipe = std::make_shared<Pipe>();
    pipes_[key] = pipe;
    return pipe;
}

bool PipeStream::canRead(qint64 count, bool stopsAtLineEnd) {
    return canReadBytes(Pipe::capacity) || holds(count, stopsAtLineEnd);
}

void PipeStream::close() {
    requireOpen();
    endSurrogate();
    pipe_.reset();
}

void PipeStream::requireOpen() const {
    if (!pipe_) {
        throwError(Error::ErrBadHandle, "the pipe " + name_ + " has been closed");
    }
}

Pipe& PipeStream::pipe() const {
    requireOpen();
    return *pipe_;
}

} // namespace mshell
