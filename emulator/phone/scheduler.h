#pragma once

#include "emulator/phone/script.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace mshell {

/// How fast scripts compute: as fast as they can, or about as fast as on a handset of 2006. Scenarios are never slowed.
enum class Speed { Full, Phone };

/// Gives the scripts their turns from the event loop, a few milliseconds at a time, and moves the virtual clock. The
/// order of turns depends only on the scripts and the phone's clock, so a run on the virtual clock repeats exactly.
class Scheduler : public QObject {
    Q_OBJECT

public:
    /// Computing moves the virtual clock by 1 ms for this many loop passes and calls.
    static constexpr int ticksPerMillisecond = 10'000;

    Scheduler(Phone& phone, Speed speed);
    ~Scheduler() override;

    /// It first runs when control is back in the event loop.
    Script& start(Launch launch);
    /// Ends it at once or, if it is the one that is running, when its slice ends.
    void stop(Script& script);
    void stopAll();
    /// In starting order, scenarios included.
    std::vector<Script*> scripts() const;
    /// The one whose turn it is right now, or null.
    const Script* running() const { return running_; }
    /// Ignores letter case, and scenarios.
    Script* find(const QString& name) const;

    Speed speed() const { return speed_; }
    void setSpeed(Speed speed);

    /// Says that something has happened that a script may be waiting for.
    void stir();
    /// While this holds, the virtual clock does not jump: an answer from outside is on its way, and takes no phone
    /// time.
    void setClockHold(std::function<bool()> isHeld) { isClockHeld_ = std::move(isHeld); }

    /// Gives no more turns, and stops the clock. A script whose process pauses has the same effect, and after `resume`
    /// it has the rest of its turn.
    void pause();
    void resume();
    bool isPaused() const { return isPaused_; }
    /// Does something in a script's process outside its turn. The script outlasts that even if it is stopped.
    void runAside(const Script& script, const std::function<void()>& work);

Q_SIGNALS:
    /// It has not run yet.
    void started(mshell::Script& script);
    /// It has been given other code, which has not run yet.
    void updated(const mshell::Script& script);
    /// The script is about to be destroyed.
    void ended(const mshell::Script& script);
    /// Control is about to return to the event loop.
    void yielded();
    /// Every script waits, and no deadline is left. Only something from outside can change that.
    void stalled();
    /// The script's process has paused, and so the phone has.
    void halted(const mshell::Script& script);
    /// The scheduler is about to be destroyed with its scripts, for which no `ended` comes.
    void closing();

private:
    enum class Progress { Made, AwaitsDeadline, AwaitsHost, Stalled };

    void runAWhile();
    void setTimerAfter(Progress progress);
    Progress step();
    void keepUpWithHost();
    bool isSlowed(const Script& script) const { return speed_ == Speed::Phone && script.role() == Role::Script; }
    bool awaitsProcessor(const Script& script) const;
    void giveTurn(Script& script);
    void chargeForTurn(const Script& script);
    void removeEnded();
    std::optional<Uptime> nextDeadline() const;

    Phone& phone_;
    std::vector<std::unique_ptr<Script>> scripts_;
    std::size_t nextTurn_ = 0;
    /// Those that have not moved the clock yet.
    int ticks_ = 0;
    Speed speed_;
    /// When a handset would be done with what the slowed scripts have computed.
    Uptime busyUntil_{};
    const Script* running_ = nullptr;
    bool isPaused_ = false;
    std::function<bool()> isClockHeld_;
    /// Runs while the virtual clock waits for the host's network.
    QElapsedTimer hostWait_;
    QTimer timer_;
};

} // namespace mshell
