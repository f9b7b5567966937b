#pragma once

#include "interpreter/runtime/script_error.h"

namespace mshell::basic {

/// Mobile BASIC's errors, by the numbers that ERR gives.
enum class Fault : std::int16_t {
    Internal = -1,
    StackEmpty = 1,
    StackOverflow,
    LineNotFound,
    NextBeforeFor,
    ArrayBounds,
    Value,
    IntegerExpected,
    FloatExpected,
    StringExpected,
    IntegerArrayExpected,
    FloatArrayExpected,
    StringArrayExpected,
    LvalueExpected,
    RvalueExpected,
    DataLine,
    OutOfData,
    ArgumentCount,
    ParenthesisNesting,
    ExpressionIncomplete,
    HashExpected,
    CommaExpected,
    Syntax,
    OutOfMemory,
    InvalidGel = 256,
    InvalidSprite,
    InvalidChannel = 4096,
    InvalidIoMode,
    ChannelInUse,
    ChannelNotOpen,
    FileNotFound,
    Io,
    IncompatibleFile,
};

/// "Line not found".
const char* textOf(Fault fault);

/// An error with its BASIC number. Any other ScriptError is given the nearest one.
class FaultError : public ScriptError {
public:
    FaultError(Fault fault, std::string detail) : ScriptError(Error::ErrGeneral, std::move(detail)), fault_(fault) {}

    Fault fault() const { return fault_; }
    const char* what() const noexcept override { return textOf(fault_); }

private:
    Fault fault_;
};

/// The detail tells a person the cause.
[[noreturn]] void fail(Fault fault, std::string detail = {});

/// What a diagnostic notes: `error 3: DETAIL`.
std::string noteOf(Fault fault, const std::string& detail);

inline std::string inBackquotes(std::string_view code) {
    return "`" + std::string(code) + "`";
}

} // namespace mshell::basic
