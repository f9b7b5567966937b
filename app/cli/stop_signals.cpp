#include "app/cli/stop_signals.h"

#include <sys/signalfd.h>
#include <unistd.h>

#include <cstdio>

namespace mshell {

StopSignals::StopSignals() {
    sigemptyset(&signals_);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        // One that is ignored, as under nohup, would be queued all the same once it is blocked.
        if (struct sigaction action{}; sigaction(number, nullptr, &action) == 0 && action.sa_handler != SIG_IGN) {
            sigaddset(&signals_, number);
        }
    }
    sigprocmask(SIG_BLOCK, &signals_, nullptr);
    notifier_.setSocket(signalfd(-1, &signals_, SFD_CLOEXEC));
    notifier_.setEnabled(true);
    // The signal is never read, so it stays pending.
    connect(&notifier_, &QSocketNotifier::activated, this, [this] {
        notifier_.setEnabled(false);
        Q_EMIT came();
    });
}

StopSignals::~StopSignals() {
    notifier_.setEnabled(false);
    ::close(static_cast<int>(notifier_.socket()));
    std::fflush(stdout);
    sigprocmask(SIG_UNBLOCK, &signals_, nullptr);
}

} // namespace mshell
