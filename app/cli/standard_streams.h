#pragma once

#include <QStringEncoder>

#include <functional>

namespace mshell {

/// Standard output and standard error, as UTF-8 and in the order in which they were written.
class StandardStreams {
public:
    /// Buffered until `flush`. A surrogate pair may be split between two calls.
    void print(QStringView text);
    /// Ends the line on standard output, if one has been begun.
    void endLine() { print(isMidLine_ ? u"\n" : u""); }
    /// Says that the terminal's cursor has gone to a new line by other means.
    void noteLineEnded() { isMidLine_ = false; }
    void printError(QStringView text);
    /// Returns 0, or the `errno` of the first write to standard output that failed.
    int flush();
    /// It is called before anything is written.
    void setBeforeOutput(std::function<void()> prepare) { beforeOutput_ = std::move(prepare); }

private:
    void prepareFor(QStringView text) const;

    std::function<void()> beforeOutput_;
    QStringEncoder encoder_{QStringEncoder::Utf8};
    int failure_ = 0;
    bool isMidLine_ = false;
};

} // namespace mshell
