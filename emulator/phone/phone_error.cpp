#include "emulator/phone/phone_error.h"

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

void throwError(Error error, const QString& detail) {
    throw ScriptError(error, detail.toStdString());
}

void throwSystemError(const QString& subject) {
    const int code = errno;
    throwError(errorFor(code), subject + ": " + qt_error_string(code));
}

} // namespace mshell
