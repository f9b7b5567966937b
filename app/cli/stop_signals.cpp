#include "app/cli/stop_signals.h"

#include "emulator/scenario/run.h"

#include <sys/eventfd.h>
#include <unistd.h>

#include <cmath>
#include <csignal>
#include <cstdio>

namespace mshell {
namespace {

constexpr std::array stopSignals{SIGINT, SIGTERM, SIGHUP, SIGPIPE};
constexpr unsigned graceSeconds = 2;

// A signal handler can reach nothing but globals.
volatile std::sig_atomic_t receivedSignal = 0;
volatile std::sig_atomic_t wakeDescriptor = -1;

void endBySignal() {
    std::signal(receivedSignal, SIG_DFL);
    std::raise(receivedSignal);
}

void onStopSignal(int number) {
    // A closed pipe signals at every write, and a user only when impatient.
    if (receivedSignal != 0 && number != SIGPIPE) {
        endBySignal();
    }
    const int errorBefore = errno;
    receivedSignal = number;
    ::alarm(graceSeconds);
    ::eventfd_write(wakeDescriptor, 1);
    errno = errorBefore;
}

void onAlarm(int /*number*/) {
    if (receivedSignal != 0) {
        endBySignal();
    }
    constexpr std::string_view message = "mshell: the time-out passed during a call that could not be stopped\n";
    [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, message.data(), message.size());
    ::_exit(static_cast<int>(Verdict::Unfinished));
}

/// One that is ignored, as under nohup, stays so.
void handleAll(void (*handler)(int)) {
    for (const int number : stopSignals) {
        if (std::signal(number, handler) == SIG_IGN) {
            std::signal(number, SIG_IGN);
        }
    }
}

} // namespace

StopSignals::StopSignals() {
    wakeDescriptor = ::eventfd(0, EFD_CLOEXEC);
    notifier_.setSocket(wakeDescriptor);
    notifier_.setEnabled(true);
    connect(&notifier_, &QSocketNotifier::activated, this, [this] {
        notifier_.setEnabled(false);
        Q_EMIT came();
    });
    std::signal(SIGALRM, onAlarm);
    handleAll(onStopSignal);
}

StopSignals::~StopSignals() {
    std::fflush(stdout);
    ::alarm(0);
    handleAll(SIG_DFL);
    notifier_.setEnabled(false);
    ::close(wakeDescriptor);
    if (receivedSignal != 0) {
        endBySignal();
    }
}

void StopSignals::enforceTimeout(std::optional<double> seconds) {
    if (receivedSignal == 0) {
        ::alarm(seconds ? static_cast<unsigned>(std::min<double>(std::ceil(*seconds), INT_MAX)) + graceSeconds : 0);
    }
}

} // namespace mshell
