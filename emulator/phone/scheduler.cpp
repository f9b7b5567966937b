#include "emulator/phone/scheduler.h"

#include "emulator/connections/internet.h"
#include "emulator/phone/phone.h"

#include <QDeadlineTimer>
#include <QScopedValueRollback>

#include <algorithm>

namespace mshell {

using namespace std::chrono_literals;

namespace {

// An estimate for an interpreter on a 220 MHz ARM9 that does floating point in software: 1.5 µs for an instruction.
constexpr std::chrono::nanoseconds handsetTimePerWork = 20ns;
constexpr Process::Pace handsetPace{.workPerSlice = 1ms / handsetTimePerWork,
                                    .workPerInstruction = 1500ns / handsetTimePerWork};

} // namespace

Scheduler::Scheduler(Phone& phone, Speed speed) : phone_(phone), speed_(speed) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Scheduler::runAWhile);
}

Scheduler::~Scheduler() {
    Q_EMIT closing();
}

Script& Scheduler::start(Launch launch) {
    stir();
    Script& script = *scripts_.emplace_back(std::make_unique<Script>(phone_, std::move(launch)));
    Q_EMIT started(script);
    return script;
}

void Scheduler::stop(Script& script) {
    script.stop();
    removeEnded();
}

void Scheduler::stopAll() {
    for (const auto& script : scripts_) {
        script->stop();
    }
    removeEnded();
}

std::vector<Script*> Scheduler::scripts() const {
    std::vector<Script*> running;
    for (const auto& script : scripts_) {
        if (!script->hasEnded()) {
            running.push_back(script.get());
        }
    }
    return running;
}

Script* Scheduler::find(const QString& name) const {
    for (Script* script : scripts()) {
        if (script->role() == Role::Script && script->name().compare(name, Qt::CaseInsensitive) == 0) {
            return script;
        }
    }
    return nullptr;
}

void Scheduler::setSpeed(Speed speed) {
    speed_ = speed;
    stir();
}

void Scheduler::stir() {
    timer_.start(0ms);
}

void Scheduler::pause() {
    isPaused_ = true;
    phone_.clock().setFrozen(true);
}

void Scheduler::resume() {
    isPaused_ = false;
    phone_.clock().setFrozen(false);
    hostWait_.invalidate();
    stir();
}

void Scheduler::runAside(const Script& script, const std::function<void()>& work) {
    const QScopedValueRollback<const Script*> turn(running_, &script);
    work();
    if (isPaused_) {
        stir();
    }
}

void Scheduler::runAWhile() {
    if (isPaused_) {
        removeEnded();
        Q_EMIT yielded();
        return;
    }
    // Short enough for a window to stay fluid.
    const QDeadlineTimer budget(5ms, Qt::PreciseTimer);
    Progress progress = Progress::Made;
    while (progress == Progress::Made && !isPaused_ && !budget.hasExpired()) {
        progress = step();
    }
    setTimerAfter(progress);
    Q_EMIT yielded();
    if (progress == Progress::Stalled && !timer_.isActive()) {
        Q_EMIT stalled();
    }
}

void Scheduler::setTimerAfter(Progress progress) {
    timer_.stop();
    const auto deadline = nextDeadline();
    if (progress == Progress::Made) {
        stir();
    } else if (deadline && (!phone_.clock().isVirtual() || progress == Progress::AwaitsHost)) {
        const auto span = std::chrono::ceil<std::chrono::milliseconds>(*deadline - phone_.clock().now());
        timer_.start(std::clamp<std::chrono::milliseconds>(span, 0ms, 1h));
    }
}

Scheduler::Progress Scheduler::step() {
    keepUpWithHost();
    phone_.catchUp();
    for (std::size_t tried = 0; tried < scripts_.size(); ++tried) {
        nextTurn_ %= scripts_.size();
        if (Script& script = *scripts_[nextTurn_++]; script.canRun() && !awaitsProcessor(script)) {
            giveTurn(script);
            return Progress::Made;
        }
    }
    const auto deadline = nextDeadline();
    if (!deadline && !phone_.internet().awaitsHost()) {
        return Progress::Stalled;
    }
    if (!phone_.clock().isVirtual() || scripts_.empty() || (isClockHeld_ && isClockHeld_())) {
        return Progress::AwaitsDeadline;
    }
    if (!deadline || phone_.internet().usesHost()) {
        hostWait_.start();
        return Progress::AwaitsHost;
    }
    phone_.clock().advance(std::max(*deadline - phone_.clock().now(), 0us));
    return Progress::Made;
}

// A real server cannot be hurried, and a jump of the virtual clock would make every time-out pass before its answer.
void Scheduler::keepUpWithHost() {
    if (hostWait_.isValid()) {
        const Uptime now = phone_.clock().now();
        const Uptime reached = now + Uptime(hostWait_.nsecsElapsed() / 1000);
        phone_.clock().advance(std::max(std::min(reached, nextDeadline().value_or(reached)) - now, 0us));
        hostWait_.invalidate();
    }
}

bool Scheduler::awaitsProcessor(const Script& script) const {
    return isSlowed(script) && phone_.clock().now() < busyUntil_;
}

void Scheduler::giveTurn(Script& script) {
    script.process().setPace(isSlowed(script) ? std::optional(handsetPace) : std::nullopt);
    running_ = &script;
    ticks_ += script.run(ticksPerMillisecond - ticks_);
    running_ = nullptr;
    if (script.process().state() == Process::State::Paused && !script.hasEnded()) {
        --nextTurn_;
        pause();
        Q_EMIT halted(script);
        return;
    }
    if (isSlowed(script)) {
        chargeForTurn(script);
    }
    if (phone_.clock().isVirtual()) {
        phone_.clock().advance(ticks_ / ticksPerMillisecond * 1ms);
    }
    ticks_ %= ticksPerMillisecond;
    removeEnded();
}

void Scheduler::chargeForTurn(const Script& script) {
    // The host's timers are late by a millisecond or two, which a script that never waits may make up for.
    const Uptime start = std::max({busyUntil_, script.runningSince(), phone_.clock().now() - 5ms});
    busyUntil_ = start + std::chrono::ceil<Uptime>(script.process().workDone() * handsetTimePerWork);
}

void Scheduler::removeEnded() {
    // A listener may start and stop scripts, so the search starts afresh for each.
    while (true) {
        const auto found = std::ranges::find_if(
            scripts_, [this](const auto& script) { return script->hasEnded() && script.get() != running_; });
        if (found == scripts_.end()) {
            return;
        }
        nextTurn_ -= static_cast<std::size_t>(found - scripts_.begin()) < nextTurn_ ? 1 : 0;
        const std::unique_ptr<Script> script = std::move(*found);
        scripts_.erase(found);
        stir();
        Q_EMIT ended(*script);
    }
}

std::optional<Uptime> Scheduler::nextDeadline() const {
    std::optional<Uptime> next = phone_.nextDeadline();
    for (const auto& script : scripts_) {
        if (isSlowed(*script) && script->canRun()) {
            next = earlier(next, busyUntil_);
        } else if (script->wait()) {
            next = earlier(next, script->wait()->deadline);
        }
    }
    return next;
}

} // namespace mshell
