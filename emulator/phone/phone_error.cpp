#include "emulator/phone/phone_error.h"

#include "emulator/files/file_replacement.h"

#include <QCoreApplication>

#include <cerrno>

namespace mshell {
namespace {

Error errorFor(int code) {
    switch (code) {
    case ENOENT:
        return Error::ErrNotFound;
    case ENOTDIR:
        return Error::ErrPathNotFound;
    case EACCES:
    case EPERM:
    case EROFS:
    case EISDIR:
    case ELOOP:
        return Error::ErrAccessDenied;
    case EEXIST:
        return Error::ErrAlreadyExists;
    case ENOTEMPTY:
    case EBUSY:
    case EMFILE:
    case ENFILE:
        return Error::ErrInUse;
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return Error::ErrDiskFull;
    case ENAMETOOLONG:
    case EILSEQ:
        return Error::ErrBadName;
    case EINVAL:
        return Error::ErrArgument;
    default:
        return Error::ErrGeneral;
    }
}

} // namespace

void saveFile(const QString& path, QByteArrayView bytes) {
    try {
        FileReplacement file(path, QCoreApplication::translate("UserError", "cannot save %1").arg(path));
        file.write(bytes);
        file.commit();
    } catch (const ScriptError& error) {
        throw UserError(reasonOf(error));
    }
}

QString reasonOf(const ScriptError& error) {
    return error.detail().empty() ? error.what() : QString::fromStdString(error.detail());
}

void throwError(Error error, const QString& detail) {
    throw ScriptError(error, detail.toStdString());
}

void throwSystemError(const QString& subject) {
    const int code = errno;
    throwError(errorFor(code), subject + ": " + qt_error_string(code));
}

} // namespace mshell
