#pragma once

#include <QtGlobal>

#include <fcntl.h>
#include <unistd.h>

namespace mshell {

/// Discards what is written to standard error while it lives. The MP3 decoder and the PulseAudio client print there
/// directly, and the libraries through which we reach them have no switch for that.
class QuietStandardError {
public:
    QuietStandardError() : saved_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {
        if (saved_ < 0) {
            return;
        }
        if (const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC); nowhere >= 0) {
            ::dup2(nowhere, STDERR_FILENO);
            ::close(nowhere);
        }
    }

    ~QuietStandardError() {
        if (saved_ >= 0) {
            ::dup2(saved_, STDERR_FILENO);
            ::close(saved_);
        }
    }

    Q_DISABLE_COPY_MOVE(QuietStandardError)

private:
    int saved_;
};

} // namespace mshell
