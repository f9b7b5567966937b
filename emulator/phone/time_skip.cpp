#include "emulator/phone/time_skip.h"

#include "emulator/phone/phone.h"

namespace mshell {

TimeSkip::TimeSkip(Phone& phone) : phone_(phone) {
    connect(&phone.scheduler(), &Scheduler::yielded, this, &TimeSkip::jump);
}

void TimeSkip::add(double milliseconds) {
    const Clock& clock = phone_.clock();
    const std::chrono::duration<double, std::milli> left = std::max(end_.value_or(Uptime()) - clock.now(), Uptime());
    end_ = clock.after(left.count() + milliseconds);
    busyRounds_ = 0;
    phone_.scheduler().stir();
}

void TimeSkip::jump() {
    if (!end_ || phone_.scheduler().isPaused()) {
        return;
    }
    std::optional<Uptime> next = earlier(end_, phone_.nextDeadline());
    bool isBusy = false;
    for (const Script* script : phone_.scheduler().scripts()) {
        next = script->wait() ? earlier(next, script->wait()->deadline) : next;
        isBusy = isBusy || script->canRun();
    }
    busyRounds_ = isBusy ? busyRounds_ + 1 : 0;
    // A script that never waits must not hold up the skip for ever.
    if (constexpr int patience = 50; isBusy && busyRounds_ < patience) {
        return;
    }
    Clock& clock = phone_.clock();
    clock.advance(std::max(*next - clock.now(), Uptime()));
    if (clock.now() >= *end_) {
        end_.reset();
    }
    phone_.scheduler().stir();
}

} // namespace mshell
