#pragma once

#include "interpreter/runtime/native_object.h"

#include <QtGlobal>

#include <optional>
#include <string>

namespace mshell {

/// How a stream turns characters into bytes. The numbers are those that scripts use.
enum class Scheme { Raw, Utf8, Utf16Le, Utf16Be };

/// What module `io` reads and writes. No call waits: a reader asks `canRead` first. Failures are ScriptErrors.
class Stream : public NativeObject {
public:
    std::string_view typeName() const override { return "stream"; }

    /// Whether `read` has all that it needs.
    virtual bool canRead(qint64 count, bool stopsAtLineEnd) = 0;
    /// At most `count` characters, without the line end if it stops at one. Nothing at the end of the stream.
    virtual std::optional<std::u16string> read(qint64 count, bool stopsAtLineEnd) = 0;
    /// How many bytes can be read now.
    virtual qint64 available() = 0;
    /// Says that a script has begun or ceased to wait for it.
    virtual void setAwaited(bool /*isAwaited*/) {}
    /// Whether its link is broken, so that waiting is in vain and reading throws.
    virtual bool hasFailed() { return false; }

    virtual void write(std::u16string_view text) = 0;
    /// Whether a writer should wait for the other side to take what it has written.
    virtual bool isCongested() { return false; }
    virtual void flush() = 0;
    virtual void close() = 0;

    virtual Scheme scheme() = 0;
    virtual void setScheme(Scheme scheme) = 0;
    bool flushesAlways() const { return flushesAlways_; }
    void setFlushesAlways(bool always) { flushesAlways_ = always; }

private:
    bool flushesAlways_ = true;
};

} // namespace mshell
