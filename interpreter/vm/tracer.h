#pragma once

#include "interpreter/vm/process.h"

#include <set>

namespace mshell {

enum class Step : std::uint8_t { Over, Into, Out };

struct ExceptionStops {
    bool uncaught = true;
    bool caught = false;

    bool operator==(const ExceptionStops&) const = default;
};

/// Makes a process pause at breakpoints, after steps and where exceptions are thrown. It replaces the instructions at
/// which it may want to, so all others run as fast as ever. A process has at most one, which it must outlive.
class Tracer {
public:
    enum class Reason : std::uint8_t { Breakpoint, Step, CaughtException, UncaughtException };

    struct Halt {
        Reason reason = Reason::Step;
        /// What the function returned that was stepped out of. It is safe until the process runs again.
        std::optional<Value> returned;
        /// Of an exception.
        std::string message;
        std::string note;
    };

    /// Is asked whether to pause, with the numbers of the breakpoints that have been reached. It may evaluate
    /// expressions, but change no breakpoint.
    using BreakpointJudge = std::function<bool(const std::vector<int>& breakpoints)>;

    Tracer(Process& process, BreakpointJudge judge) : process_(process), judge_(std::move(judge)) {
        process.tracer_ = this;
    }
    ~Tracer();
    Tracer(const Tracer&) = delete;
    Tracer& operator=(const Tracer&) = delete;

    /// The files that the process has code from.
    std::set<const Source*> sources() const;
    /// Sets a breakpoint on the first line from `line` on that has code, and returns that.
    std::optional<int> addBreakpoint(const Source& source, int line, int number);
    void clearBreakpoints();
    void setExceptionStops(ExceptionStops stops) { exceptionStops_ = stops; }

    /// From where the process is now, whether it is Paused, Ready or Waiting.
    void step(Step step);
    /// Pauses before the first statement of a process that has not run yet.
    void stepIn();
    void cancelStep();

    /// Why the process is Paused, until `release`.
    const std::optional<Halt>& halt() const { return halt_; }
    /// Lets it go on at its next `run`.
    void release();

private:
    friend class Process;

    // For the process.
    bool letsPass();
    void noteStart() { cancelStep(); }

    std::optional<Halt> reviewTrap();
    std::optional<Halt> reviewThrow();
    /// Goes on stepping in a caller, since the frame that was stepped in is gone.
    void fallBackTo(std::ptrdiff_t depth);
    void armStep();
    void armMarksOf(const Function& function);
    void arm(Instruction* instruction);
    void disarmIfUnused(Instruction* instruction);
    std::ptrdiff_t depthOf(const Process::Frame* frame) const { return frame - process_.frames_.data(); }

    Process& process_;
    BreakpointJudge judge_;
    ExceptionStops exceptionStops_;
    std::unordered_map<Instruction*, std::vector<int>> breakpoints_;

    std::optional<Step> step_;
    /// Of the frame that is being stepped in.
    std::ptrdiff_t depth_ = 0;
    std::set<Instruction*> stepMarks_;
    /// Where that frame returns to.
    Instruction* stepReturn_ = nullptr;
    /// The mark at which the step began, if its trap is still to come.
    const Instruction* stepOrigin_ = nullptr;

    std::optional<Halt> halt_;
    bool isReleased_ = false;
};

} // namespace mshell
