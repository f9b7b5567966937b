#pragma once

#include <string>
#include <string_view>

namespace mshell {

/// All that the interpreter asks of the world around one process. Any of these may throw ScriptError.
class Host {
public:
    virtual ~Host() = default;

    virtual void write(std::u16string_view text) = 0;
    virtual void clearConsole() = 0;
    /// In seconds since the start of year 0.
    virtual double localTime() = 0;
    /// The process is about to suspend itself, and wants to be woken after this time.
    virtual void wakeAfter(double milliseconds) = 0;
    virtual std::u16string currentDirectory() = 0;
    virtual void changeDirectory(std::u16string_view path) = 0;
    /// Throws ExcNotPermitted unless all these permissions are granted.
    virtual void require(unsigned permissions) = 0;
};

} // namespace mshell
