#include "emulator/files/file_stream.h"

#include "emulator/phone/phone_error.h"

#include <QScopeGuard>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mshell {

FileStream::FileStream(FileSystem& files, const PhonePath& path, Opening opening, Scheme scheme)
    : SeekableStream(scheme), name_(path.text()), isWritable_(opening != Opening::Read),
      followsEnd_(opening == Opening::Append) {
    const bool creates = opening == Opening::Create || opening == Opening::Append;
    const auto existingMode = isWritable_ ? FileSystem::Mode::Write : FileSystem::Mode::Read;
    OpenedFile opened = files.open(path, creates ? FileSystem::Mode::WriteOrCreate : existingMode);
    const int flags = (isWritable_ ? O_RDWR : O_RDONLY) | (creates ? O_CREAT : 0) |
                      (opening == Opening::Create ? O_TRUNC : 0) | O_NOFOLLOW | O_CLOEXEC;
    descriptor_ = ::open(QFile::encodeName(opened.entry.target).constData(), flags, 0666);
    if (descriptor_ < 0) {
        throwSystemError(name_);
    }
    if (!opened.entry.exists()) {
        files.drives().noteCreated(opened.entry);
    }
    lease_ = std::move(opened.lease);
    writeCount_ = opened.writeCount;
    *writeCount_ += opening == Opening::Create ? 1 : 0;
    position_ = opening == Opening::Append ? opened.entry.size : 0;
}

FileStream::~FileStream() {
    try {
        if (descriptor_ >= 0) {
            FileStream::close();
        }
    } catch (const ScriptError& error) {
        qCritical("%s (%s)", error.what(), error.detail().c_str());
    }
}

void FileStream::requireOpen() const {
    if (descriptor_ < 0) {
        throwError(Error::ErrBadHandle, name_ + " has been closed");
    }
}

void FileStream::requireWritable() const {
    requireOpen();
    if (!isWritable_) {
        throwError(Error::ErrAccessDenied, name_ + " is open for reading only");
    }
}

void FileStream::close() {
    requireOpen();
    const auto release = qScopeGuard([this] {
        ::close(std::exchange(descriptor_, -1));
        lease_.reset();
    });
    endSurrogate();
    writePending();
}

void FileStream::flush() {
    requireOpen();
    writePending();
    read_.clear();
}

qint64 FileStream::size() {
    requireOpen();
    struct stat status {};
    if (::fstat(descriptor_, &status) != 0) {
        throwSystemError(name_);
    }
    return std::max<qint64>(status.st_size, pending_.empty() ? 0 : position_);
}

qint64 FileStream::available() {
    return std::max<qint64>(0, size() - position_);
}

void FileStream::seek(qint64 position) {
    endSurrogate();
    flush();
    forgetHalfRead();
    followsEnd_ = followsEnd_ && position == position_;
    position_ = std::min(position, size());
}

std::string_view FileStream::peekBytes(std::size_t count) {
    requireOpen();
    if (*writeCount_ != readAtWriteCount_ || position_ < readStart_ ||
        position_ + static_cast<qint64>(count) > readStart_ + std::ssize(read_)) {
        writePending();
        readStart_ = position_;
        readAtWriteCount_ = *writeCount_;
        read_.resize(std::max(count, bufferBytes));
        const ssize_t got = ::pread(descriptor_, read_.data(), read_.size(), position_);
        read_.resize(std::max<ssize_t>(got, 0));
        if (got < 0) {
            throwSystemError(name_);
        }
    }
    return std::string_view(read_).substr(position_ - readStart_, count);
}

void FileStream::writeBytes(std::string_view bytes) {
    requireWritable();
    constexpr qint64 largestFile = INT32_MAX;
    if (position_ + std::ssize(bytes) > largestFile) {
        throwError(Error::ErrDiskFull, name_ + " has reached 2 GiB, the most that a file may have");
    }
    read_.clear();
    pending_ += bytes;
    position_ += std::ssize(bytes);
    if (pending_.size() >= bufferBytes) {
        writePending();
    }
}

void FileStream::writePending() {
    if (pending_.empty()) {
        return;
    }
    const std::string bytes = std::exchange(pending_, {});
    position_ = followsEnd_ ? size() + std::ssize(bytes) : position_;
    ++*writeCount_;
    for (std::string_view rest = bytes; !rest.empty();) {
        const ssize_t written = ::pwrite(descriptor_, rest.data(), rest.size(), position_ - std::ssize(rest));
        if (written < 0) {
            position_ -= std::ssize(rest);
            throwSystemError(name_);
        }
        rest.remove_prefix(written);
    }
}

} // namespace mshell
