#include "emulator/phone/phone_folder.h"

#include "emulator/phone/phone_error.h"

#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <filesystem>

namespace mshell {

PhoneFolder::PhoneFolder(const QString& path) {
    if (path.isEmpty()) {
        return;
    }
    // The database is made before the drives, so it cannot be empty beside them.
    if (const QFileInfo database(QDir(path), databaseName);
        database.exists() && database.size() == 0 && QDir(path).exists("C")) {
        throw UserError(tr("%1 is damaged: it is empty").arg(database.filePath()));
    }
    const QByteArray native = QFile::encodeName(path);
    std::error_code error;
    std::filesystem::create_directories(native.constData(), error);
    // A lock on the folder itself writes nothing into it, and ends with the program however that ends.
    lock_ = ::open(native.constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock_ < 0) {
        throw UserError(tr("cannot use %1 as a phone: %2").arg(path, qt_error_string(error ? error.value() : errno)));
    }
    if (::flock(lock_, LOCK_EX | LOCK_NB) != 0) {
        const int code = errno;
        ::close(lock_);
        throw UserError(code == EWOULDBLOCK ? tr("the phone %1 is in use by another program").arg(path)
                                            : tr("cannot lock the phone %1: %2").arg(path, qt_error_string(code)));
    }
    path_ = QFileInfo(path).canonicalFilePath();
}

PhoneFolder::~PhoneFolder() {
    if (lock_ >= 0) {
        ::close(lock_);
    }
}

const QString& PhoneFolder::path() {
    if (path_.isEmpty()) {
        if (!temporary_.emplace().isValid()) {
            throwError(Error::ErrNotReady,
                       tr("cannot make a folder for the drives: %1").arg(temporary_->errorString()));
        }
        path_ = QFileInfo(temporary_->path()).canonicalFilePath();
    }
    return path_;
}

bool PhoneFolder::hides(const QString& hostPath, const QString& from) const {
    if (path_.isEmpty() || !isWithin(path_, hostPath)) {
        return false;
    }
    if (from != path_) {
        return !isWithin(path_, from);
    }
    const QString name = hostPath.mid(path_.size() + 1).section(u'/', 0, 0);
    return name.startsWith(databaseName) || (name.size() == 1 && QString("CDEZ").contains(name));
}

} // namespace mshell
