#include "emulator/files/file_stream.h"

#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/unicode.h"

#include <QScopeGuard>

#include <fcntl.h>
#include <sys/stat.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>
#include <unistd.h>

namespace mshell {

FileStream::FileStream(FileSystem& files, const PhonePath& path, Opening opening, Scheme scheme)
    : name_(path.text()), isWritable_(opening != Opening::Read), followsEnd_(opening == Opening::Append),
      scheme_(scheme) {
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

Scheme FileStream::scheme() {
    requireOpen();
    return scheme_;
}

void FileStream::setScheme(Scheme scheme) {
    requireOpen();
    endSurrogate();
    scheme_ = scheme;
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
    unreadSurrogate_ = 0;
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

FileStream::Character FileStream::peekCharacter() {
    if (scheme_ == Scheme::Utf16Le || scheme_ == Scheme::Utf16Be) {
        const std::string_view pair = peekBytes(2);
        const int high = scheme_ == Scheme::Utf16Le ? 1 : 0;
        return pair.size() < 2 ? Character() : Character{char32_t{uchar(pair[high])} << 8 | uchar(pair[1 - high]), 2};
    }
    std::string_view bytes = peekBytes(1);
    if (bytes.empty() || scheme_ == Scheme::Raw || U8_IS_SINGLE(bytes.front())) {
        return bytes.empty() ? Character() : Character{uchar(bytes.front()), 1};
    }
    bytes = peekBytes(U8_MAX_LENGTH);
    std::size_t length = 0;
    UChar32 code = 0;
    U8_NEXT(bytes, length, bytes.size(), code);
    // What is not valid gets a code that no character has.
    return {static_cast<char32_t>(code), static_cast<int>(length)};
}

std::optional<std::u16string> FileStream::read(qint64 count, bool stopsAtLineEnd) {
    if (unreadSurrogate_ == 0 && peekCharacter().bytes == 0) {
        return std::nullopt;
    }
    std::u16string text;
    while (std::ssize(text) < count) {
        if (unreadSurrogate_ != 0) {
            text += std::exchange(unreadSurrogate_, 0);
            continue;
        }
        const auto [code, bytes] = peekCharacter();
        position_ += bytes;
        if (bytes == 0 || (stopsAtLineEnd && code == U'\n')) {
            break;
        }
        if (stopsAtLineEnd && code == U'\r') {
            const Character following = peekCharacter();
            position_ += following.code == U'\n' ? following.bytes : 0;
            break;
        }
        if (code > QChar::LastValidCodePoint) {
            throwError(Error::ExcInvalidUTF8,
                       QString("%1 is no UTF-8 at byte %2").arg(name_, QString::number(position_ - bytes)));
        }
        text += QChar::requiresSurrogates(code) ? QChar::highSurrogate(code) : static_cast<char16_t>(code);
        unreadSurrogate_ = QChar::requiresSurrogates(code) ? QChar::lowSurrogate(code) : 0;
    }
    return text;
}

void FileStream::write(std::u16string_view text) {
    requireWritable();
    std::string bytes;
    if (scheme_ == Scheme::Utf8) {
        std::u16string whole(unwrittenSurrogate_ != 0 ? 1 : 0, unwrittenSurrogate_);
        whole += text;
        unwrittenSurrogate_ = !whole.empty() && U16_IS_LEAD(whole.back()) ? whole.back() : 0;
        bytes = toUtf8(std::u16string_view(whole).substr(0, whole.size() - (unwrittenSurrogate_ != 0 ? 1 : 0)));
    } else {
        for (const char16_t unit : text) {
            bytes += static_cast<char>(scheme_ == Scheme::Utf16Be ? unit >> 8 : unit);
            if (scheme_ != Scheme::Raw) {
                bytes += static_cast<char>(scheme_ == Scheme::Utf16Be ? unit : unit >> 8);
            }
        }
    }
    writeBytes(bytes);
}

void FileStream::endSurrogate() {
    if (unwrittenSurrogate_ != 0) {
        writeBytes(toUtf8(std::u16string(1, std::exchange(unwrittenSurrogate_, 0))));
    }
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
