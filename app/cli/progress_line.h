#pragma once

#include "app/cli/standard_streams.h"

#include <QElapsedTimer>

#include <unistd.h>

namespace mshell {

/// Shows a percentage on a terminal, once the work has taken long enough to wonder, and wipes it at the end.
class ProgressLine {
public:
    ProgressLine(StandardStreams& streams, QString file) : streams_(streams), file_(std::move(file)) { timer_.start(); }
    ~ProgressLine() { streams_.printError(percent_ < 0 ? u"" : u"\r\x1b[K"); }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    bool show(double done) {
        constexpr int patienceMilliseconds = 200;
        if (const int percent = qRound(done * 100);
            percent != percent_ && isTerminal_ && timer_.hasExpired(patienceMilliseconds)) {
            percent_ = percent;
            streams_.printError(QString("\r%1: %2%").arg(file_, QString::number(percent)));
        }
        return true;
    }

private:
    StandardStreams& streams_;
    QString file_;
    QElapsedTimer timer_;
    bool isTerminal_ = ::isatty(STDERR_FILENO) != 0;
    int percent_ = -1;
};

} // namespace mshell
