#pragma once

#include "emulator/files/stream.h"

#include <QString>

namespace mshell {

class Script;

/// A script's console as a stream: `io.stdin` and `io.stdout`. Input comes a line at a time, and never ends.
class ConsoleStream : public Stream {
public:
    explicit ConsoleStream(Script& script) : script_(script) {}

    bool canRead(qint64 count, bool stopsAtLineEnd) override;
    std::optional<std::u16string> read(qint64 count, bool stopsAtLineEnd) override;
    qint64 available() override;
    void setAwaited(bool isAwaited) override;
    void write(std::u16string_view text) override;
    void flush() override {}
    void close() override {}
    Scheme scheme() override { return Scheme::Raw; }
    void setScheme(Scheme scheme) override;

private:
    Script& script_;
    /// Whole lines that have been entered, and not yet read.
    QString unread_;
};

} // namespace mshell
