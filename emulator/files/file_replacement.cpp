#include "emulator/files/file_replacement.h"

#include "emulator/phone/phone_error.h"

#include <QDir>

#include <unistd.h>

namespace mshell {

FileReplacement::FileReplacement(const QString& path, QString subject) : file_(path), subject_(std::move(subject)) {
    errno = 0;
    if (file_.open(QIODevice::WriteOnly)) {
        return;
    }
    if (errno == ENOSPC || errno == EDQUOT) {
        throwSystemError(subject_);
    }
    throwError(QFileInfo(path).dir().exists() ? Error::ErrAccessDenied : Error::ErrPathNotFound,
               subject_ + ": " + file_.errorString());
}

void FileReplacement::write(QByteArrayView bytes) {
    constexpr qsizetype mostPending = 1 << 16;
    if (pending_.size() + bytes.size() <= mostPending) {
        pending_.append(bytes);
        return;
    }
    writeThrough(pending_);
    pending_.resize(0);
    writeThrough(bytes);
}

void FileReplacement::writeThrough(QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const ssize_t written = ::write(file_.handle(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            throwSystemError(subject_);
        }
        bytes = bytes.sliced(std::max<ssize_t>(written, 0));
    }
}

void FileReplacement::commit() {
    writeThrough(pending_);
    // A network drive may only now say that it is full. EINVAL comes from a file system that cannot be asked.
    if (::fdatasync(file_.handle()) != 0 && errno != EINVAL) {
        throwSystemError(subject_);
    }
    if (!file_.commit()) {
        throwError(Error::ErrWrite, subject_ + ": " + file_.errorString());
    }
}

} // namespace mshell
