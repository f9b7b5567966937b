#pragma once

#include <cstdint>
#include <exception>
#include <string>

namespace mshell {

#define MSHELL_ERRORS(X)                                                                                               \
    X(ErrAbort, "Operation aborted")                                                                                   \
    X(ErrAccessDenied, "Access denied")                                                                                \
    X(ErrAlreadyExists, "File already exists")                                                                         \
    X(ErrArgument, "Invalid function argument")                                                                        \
    X(ErrBadHandle, "Object handle is bad")                                                                            \
    X(ErrBadName, "Name is bad")                                                                                       \
    X(ErrCancel, "Operation canceled")                                                                                 \
    X(ErrCorrupt, "File or database corrupted")                                                                        \
    X(ErrCouldNotConnect, "Could not connect")                                                                         \
    X(ErrDisconnected, "Link is disconnected")                                                                         \
    X(ErrDiskFull, "Disk is full")                                                                                     \
    X(ErrDivideByZero, "Integer division by zero")                                                                     \
    X(ErrEof, "Eof reached")                                                                                           \
    X(ErrGeneral, "General problem")                                                                                   \
    X(ErrInUse, "File or device is in use")                                                                            \
    X(ErrNoMemory, "Out of memory")                                                                                    \
    X(ErrNotFound, "File or item not found")                                                                           \
    X(ErrNotReady, "Device is not ready")                                                                              \
    X(ErrNotSupported, "Operation not supported")                                                                      \
    X(ErrOverflow, "Numeric overflow")                                                                                 \
    X(ErrPathNotFound, "Path not found")                                                                               \
    X(ErrTimedOut, "Operation timed out")                                                                              \
    X(ErrTooBig, "Value or array too big")                                                                             \
    X(ErrWrite, "Write failed")                                                                                        \
    X(ExcArrayNotNumber, "Operand is an array, not a number")                                                          \
    X(ExcBooleanNotNumber, "Operand is a boolean, not a number")                                                       \
    X(ExcForwardFunction, "Function is only forward defined")                                                          \
    X(ExcFunctionNotNumber, "Operand is a function, not a number")                                                     \
    X(ExcIndexOutOfRange, "Array index is out of range")                                                               \
    X(ExcInterrupted, "Interrupted function call")                                                                     \
    X(ExcInvalidIndexType, "Array index is neither number nor string")                                                 \
    X(ExcInvalidNumber, "Wrong number format")                                                                         \
    X(ExcInvalidParam, "Invalid parameter")                                                                            \
    X(ExcInvalidUTF8, "Invalid UTF-8 character read")                                                                  \
    X(ExcNativeNotNumber, "Operand is native object, not a number")                                                    \
    X(ExcNoSuchClass, "Class is not loaded")                                                                           \
    X(ExcNoSuchKey, "No array element for key")                                                                        \
    X(ExcNotArray, "Operand is not an array")                                                                          \
    X(ExcNotAvailable, "Function or variable is unavailable")                                                          \
    X(ExcNotBoolean, "Operand is not a boolean")                                                                       \
    X(ExcNotComparable, "Can only order two numbers or two strings")                                                   \
    X(ExcNotFunction, "Operand is not a function reference")                                                           \
    X(ExcNotNative, "Operand is not a native object")                                                                  \
    X(ExcNotNumber, "Operand is not a number")                                                                         \
    X(ExcNotPermitted, "Operation not permitted by user")                                                              \
    X(ExcNotString, "Operand is not a string")                                                                         \
    X(ExcNotSuchInstance, "Operand is not an instance of this class")                                                  \
    X(ExcNullNotNumber, "Operand is null, not a number")                                                               \
    X(ExcStringNotNumber, "Operand is a string, not a number")                                                         \
    X(ExcStringPosOutOfRange, "String position is out of range")                                                       \
    X(ExcUnknownField, "Class has no such field")                                                                      \
    X(ExcValueOutOfRange, "Value or parameter is outside valid range")                                                 \
    X(ExcWrongNative, "Operand has wrong native object type")                                                          \
    X(ExcWrongParamCount, "Too many or too few function parameters")

enum class Error : std::uint8_t {
#define MSHELL_ENUMERATOR(tag, message) tag,
    MSHELL_ERRORS(MSHELL_ENUMERATOR)
#undef MSHELL_ENUMERATOR
};

/// Thrown by the runtime, by native functions and by the phone's parts, and raised as an exception in the script.
/// The script sees only `what()`, as on a phone. The detail tells a person the cause if the script does not catch it.
class ScriptError : public std::exception {
public:
    explicit ScriptError(Error error, std::string detail = {}) : error_(error), detail_(std::move(detail)) {}

    Error error() const { return error_; }
    const std::string& detail() const { return detail_; }
    /// `Tag: message`.
    const char* what() const noexcept override;

private:
    Error error_;
    std::string detail_;
};

} // namespace mshell
