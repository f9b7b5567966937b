#pragma once

#include "interpreter/runtime/instance.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/vm/diagnostic.h"
#include "interpreter/vm/host.h"
#include "interpreter/vm/program.h"

#include <typeinfo>
#include <unordered_map>
#include <utility>

namespace mshell {

class KeyTable;
class Tracer;

/// A running program with its own heap. It runs only inside `run`, for a slice at a time, and never blocks: a native
/// function that must wait suspends it. Calls between script functions use no C++ stack.
class Process {
public:
    /// Only a Tracer leaves a process Paused.
    enum class State { Ready, Waiting, Paused, Finished, Failed };
    using Continuation = std::function<Value(Call&)>;

    struct Pace {
        std::int64_t workPerSlice;
        std::int64_t workPerInstruction;
    };

    static constexpr int maxCallDepth = 250'000;

    Process(Program program, Host& host, HeapOptions heapOptions = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    State state() const { return state_; }
    /// Runs a Ready or Paused process for about `ticks` loop passes and calls, or fewer if they are heavy. Returns how
    /// many.
    int run(int ticks);
    /// With a pace, instructions count as work too, so that a host can charge time for all that a process does.
    void setPace(std::optional<Pace> pace) { pace_ = pace; }
    /// In the last slice.
    std::int64_t workDone() const { return workAllowed_ - workLeft_; }
    /// Makes a Waiting process Ready.
    void wake() { state_ = State::Ready; }
    /// Makes the call that the process waits in throw.
    void interrupt(const ScriptError& error);
    /// Drops what it is doing, to call one of its functions with no arguments and with its globals as they are.
    void start(FunctionId function);
    /// Gives more code to a process that has Finished or Failed. Its constants may go past the limit on memory, so that
    /// a full process can still be told to let go of something.
    void update(ProgramUpdate update);
    /// Ends the process from inside a native function, as an exception would that nothing can catch.
    void fail(std::string message, std::string note);
    /// A native function calls this before it does anything in order to wait. It does not return if the call is part
    /// of an expression that a debugger evaluates.
    void requireMayWait() const;

    /// Why it Failed.
    const Diagnostic& failure() const { return failure_; }
    /// Innermost first.
    std::vector<StackEntry> stack() const;

    const Program& program() const { return program_; }
    /// In the order of the program's. They keep their addresses.
    const std::vector<std::unique_ptr<Class>>& classes() const { return classes_; }
    Heap& heap() { return heap_; }
    Host& host() { return host_; }

    /// Reports work that ticks do not show, in elements or characters. Enough of it ends the slice early, so that a
    /// loop around a heavy function can be stopped as quickly as any other.
    void spend(std::size_t work) { workLeft_ -= static_cast<std::int64_t>(work); }
    /// Keeps a value alive for as long as the process is.
    void pin(Value value) { pinned_.push_back(value); }

    /// What a native module keeps for this process. It is made at first use, from `arguments`.
    template <class T, class... Arguments>
    T& moduleState(Arguments&&... arguments) {
        for (const auto& [type, state] : moduleStates_) {
            if (*type == typeid(T)) {
                return *static_cast<T*>(state.get());
            }
        }
        const auto state = std::make_shared<T>(std::forward<Arguments>(arguments)...);
        moduleStates_.emplace_back(&typeid(T), state);
        return *state;
    }

private:
    friend class Call;
    friend class Evaluator;
    friend class Inspector;
    friend class Tracer;

    /// What a Paused process is about to do.
    enum class Pause { Trap, Throw, Failure };
    struct WaitRefused {};

    struct Frame {
        /// The instruction that is running, or that runs next if the slice has ended.
        Instruction* pc;
        Value* base;
        const Function* function;
    };
    struct Entry {
        Instruction* code;
        const Function* function;
        std::ptrdiff_t frameSize;
    };

    /// Returns the size of its frame.
    std::size_t link(Function& function);
    void linkClasses();
    /// Makes an empty stack below all statics, and gives those from `firstNew` on their first values.
    void loadStatics(std::size_t firstNew, std::size_t stackSlots);
    Value valueOf(const StaticValue& value);
    void markRoots();
    /// Makes room for one more frame, and for that many registers from the running frame's base. Moves the stack and
    /// the frames.
    void grow(std::ptrdiff_t registers);

    bool mayGoOn();
    void pauseAt(Pause pause);
    /// Does what a Paused process is about to do.
    void proceed();

    /// Two loops, so that a process without a pace pays nothing for counting.
    template <bool IsPaced>
    void execute();
    template <bool IsPaced>
    void countInstruction() {
        if constexpr (IsPaced) {
            workLeft_ -= pace_->workPerInstruction;
        }
    }
    void endSlice() { workAllowed_ -= std::exchange(workLeft_, 0); }
    Value callNative(const Function& function, std::span<const Value> arguments);
    [[noreturn]] static void throwBadCall(Value value, int argumentCount);
    void suspend(Continuation continuation);
    void resume();
    std::string nullHint() const;
    void raise(const ScriptError& error);
    void raise(Value exception, std::string detail);
    /// The innermost frame that would catch an exception now, or two nulls.
    std::pair<Frame*, const Handler*> catcher() const;
    void unwind();

    Program program_;
    Host& host_;
    Heap heap_;
    State state_ = State::Finished;
    std::vector<Entry> entries_;
    std::vector<const Function*> functions_;
    std::vector<std::unique_ptr<Class>> classes_;

    /// The statics, then the stack.
    std::vector<Value> slots_;
    Value* stackBottom_ = nullptr;
    Value* stackEnd_ = nullptr;
    /// The first frame stands for the host, and holds `halt_`.
    std::vector<Frame> frames_;
    Frame* frame_ = nullptr;
    Frame* lastFrame_ = nullptr;
    /// Where the first function returns to, with a place for its result.
    std::array<Instruction, 2> halt_{{{Op::Call}, {Op::Halt}}};

    int ticksLeft_ = 0;
    std::int64_t workLeft_ = 0;
    std::int64_t workAllowed_ = 0;
    std::optional<Pace> pace_;
    const Function* waitingIn_ = nullptr;
    Continuation continuation_;
    Diagnostic failure_;
    /// Where records that are built key by key start from.
    KeyTable* noKeys_ = nullptr;
    std::vector<Value> pinned_;
    std::vector<std::pair<const std::type_info*, std::shared_ptr<void>>> moduleStates_;

    Value thrown_;
    std::string thrownDetail_;

    Tracer* tracer_ = nullptr;
    Pause pause_ = Pause::Trap;
    /// The opcodes that traps have replaced.
    std::unordered_map<Instruction*, Op> traps_;
    /// What the trap that runs next does in place of pausing.
    std::optional<Op> passedTrap_;
    bool isEvaluating_ = false;
    /// Values that a debugger still needs.
    std::vector<Value> held_;
    /// The natives that only evaluated expressions have named. References to them may be anywhere.
    std::unordered_map<const NativeFunction*, Function> borrowedNatives_;
};

} // namespace mshell
