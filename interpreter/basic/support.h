#pragma once

#include "interpreter/vm/native_module.h"

// The native functions that generated code calls. That of a command or function has the name of its keyword, and takes
// the values that are written, but no dummy. What a keyword would store in a variable is its function's result.
namespace mshell::basic {

/// The names of those that no keyword stands for.
namespace support {

/// `(isFresh)`, before all other code. A fresh start also forgets the DATA that was read, the last error and DEG.
constexpr std::string_view begin = "begin";
/// `(value)` gives an array as it is, and anything else as the one element of a new array.
constexpr std::string_view asArray = "asArray";
/// `(fault, detail)`.
constexpr std::string_view fail = "fail";
/// `(line)` gives its offset.
constexpr std::string_view findLine = "findLine";
/// `()` takes the error that has just been caught, and gives the offset of its TRAP.
constexpr std::string_view trapped = "trapped";
/// `()` drops the innermost loop.
constexpr std::string_view leaveLoop = "leaveLoop";
/// `(word, left, right)`, for numbers whose types only running tells. All are wrapped.
constexpr std::string_view calculate = "calculate";
/// `(wrapped)` gives the plain number.
constexpr std::string_view unwrap = "unwrap";
/// `(text)` gives the wrapped number that a person has typed or that stands in DATA.
constexpr std::string_view parseNumber = "parseNumber";

// The host gives these.

/// `(file)`.
constexpr std::string_view listToFile = "listToFile";
/// `()`.
constexpr std::string_view closeChannels = "closeChannels";
/// `()` makes the screen as a program finds it at its start.
constexpr std::string_view resetScreen = "RESET";
/// `(channel, value)`, where a number is wrapped.
constexpr std::string_view printTo = "PRINT#";
/// `(channel, type)`, which is a ValueType.
constexpr std::string_view inputFrom = "INPUT#";

} // namespace support

/// Jumps, loops, DATA, and the commands on the program in memory.
NativeModule flowFunctions();
/// Numbers and strings.
NativeModule valueFunctions();

} // namespace mshell::basic
