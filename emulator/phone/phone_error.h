#pragma once

#include "interpreter/runtime/script_error.h"

#include <QString>

#include <stdexcept>

namespace mshell {

/// Something that the user asked for cannot be done. The message is for them, and names the file and the cause.
class UserError : public std::runtime_error {
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Replaces a file of the host in one step. Throws UserError.
void saveFile(const QString& path, QByteArrayView bytes);

/// What to tell the user: its detail, or else its message.
QString reasonOf(const ScriptError& error);

[[noreturn]] void throwError(Error error, const QString& detail);
/// Throws what a phone would for the current `errno`. `subject` is a path as the script knows it.
[[noreturn]] void throwSystemError(const QString& subject);

} // namespace mshell
