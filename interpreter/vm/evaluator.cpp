#include "interpreter/vm/evaluator.h"

#include "interpreter/vm/inspector.h"

#include <algorithm>
#include <utility>

namespace mshell {

/// Sets aside what the process was doing, for as long as it lives.
class Evaluator::Interlude {
public:
    Interlude(Process& process, int level)
        : process_(process), level_(level), depth_(Inspector(process).depth()),
          functionCount_(process.functions_.size()), heldCount_(process.held_.size()), state_(process.state_),
          pause_(process.pause_), ticksLeft_(process.ticksLeft_), workLeft_(process.workLeft_),
          workAllowed_(process.workAllowed_), pace_(std::exchange(process.pace_, std::nullopt)),
          waitingIn_(process.waitingIn_), continuation_(std::exchange(process.continuation_, nullptr)),
          failure_(std::move(process.failure_)), thrownDetail_(std::move(process.thrownDetail_)),
          tracer_(std::exchange(process.tracer_, nullptr)) {
        process.isEvaluating_ = true;
        process.held_.push_back(process.thrown_);
        for (const std::span<Value> part : variables()) {
            process.held_.insert(process.held_.end(), part.begin(), part.end());
        }
    }

    ~Interlude() {
        process_.frame_ = &process_.frames_[depth_];
        auto saved = process_.held_.begin() + static_cast<std::ptrdiff_t>(heldCount_);
        process_.thrown_ = *saved++;
        if (!keepsChanges_) {
            for (const std::span<Value> part : variables()) {
                std::ranges::generate(part, [&saved] { return *saved++; });
            }
        }
        process_.held_.resize(heldCount_);
        process_.functions_.resize(functionCount_);
        process_.state_ = state_;
        process_.pause_ = pause_;
        process_.ticksLeft_ = ticksLeft_;
        process_.workLeft_ = workLeft_;
        process_.workAllowed_ = workAllowed_;
        process_.pace_ = pace_;
        process_.waitingIn_ = waitingIn_;
        process_.continuation_ = std::move(continuation_);
        process_.failure_ = std::move(failure_);
        process_.thrownDetail_ = std::move(thrownDetail_);
        process_.tracer_ = tracer_;
        process_.isEvaluating_ = false;
    }

    Interlude(const Interlude&) = delete;
    Interlude& operator=(const Interlude&) = delete;

    void keepChanges() { keepsChanges_ = true; }

private:
    /// All that the text can assign to.
    std::array<std::span<Value>, 2> variables() const {
        const Process::Frame& frame = process_.frames_[depth_ - level_];
        return {std::span(process_.stackBottom_ - process_.program_.statics.size(), process_.stackBottom_),
                std::span(frame.base, frame.function->variables.size())};
    }

    Process& process_;
    int level_;
    int depth_;
    std::size_t functionCount_;
    std::size_t heldCount_;
    Process::State state_;
    Process::Pause pause_;
    int ticksLeft_;
    std::int64_t workLeft_;
    std::int64_t workAllowed_;
    std::optional<Process::Pace> pace_;
    const Function* waitingIn_;
    Process::Continuation continuation_;
    Diagnostic failure_;
    std::string thrownDetail_;
    Tracer* tracer_;
    bool keepsChanges_ = false;
};

Evaluator::Result Evaluator::evaluate(int level, const std::string& text, SnippetKind kind,
                                      const std::function<bool()>& hasTime) {
    const Process::Frame& top = *process_.frame_;
    const Process::Frame frame = process_.frame_[-level];
    // One more, for the result.
    const auto firstFree = static_cast<int>(top.base + top.function->frameSize - frame.base) + 1;
    Snippet& snippet = compiled({text, kind, frame.function, firstFree});
    if (!snippet.program) {
        return {Outcome::Refused, {}, snippet.error};
    }
    Interlude interlude(process_, level);
    try {
        link(*snippet.program);
        Result result = run(snippet.program->functions[snippet.program->start.index], level, hasTime);
        if (result.outcome == Outcome::Done) {
            interlude.keepChanges();
        }
        result.value = snippet.hasValue ? result.value : std::nullopt;
        return result;
    } catch (const Process::WaitRefused&) {
        return {Outcome::WouldWait};
    } catch (const ScriptError& noMemory) {
        return {Outcome::Threw, {}, noMemory.what()};
    }
}

Snippet& Evaluator::compiled(const SnippetRequest& request) {
    constexpr std::size_t mostKept = 64;
    const Program& program = process_.program();
    const std::pair size(program.functions.size(), program.statics.size());
    if (std::exchange(programSize_, size) != size || snippets_.size() > mostKept) {
        snippets_.clear();
    }
    const auto [entry, isNew] = snippets_.try_emplace(request.key());
    if (isNew) {
        entry->second = request.function->scope->compile(request, program);
    }
    return entry->second;
}

/// Gives the process the snippet's natives and constants, which the next snippet overwrites.
void Evaluator::link(Program& snippet) {
    for (std::size_t index = process_.functions_.size(); index < snippet.functions.size(); ++index) {
        const Function& function = snippet.functions[index];
        process_.functions_.push_back(
            function.native != nullptr ? &process_.borrowedNatives_.try_emplace(function.native, function).first->second
                                       : &function);
    }
    makeRoomForStatics(snippet.statics.size());
    for (std::size_t index = process_.program_.statics.size(); index < snippet.statics.size(); ++index) {
        *(process_.stackBottom_ - index - 1) = process_.valueOf(snippet.statics[index]);
    }
}

void Evaluator::makeRoomForStatics(std::size_t count) {
    const auto missing = static_cast<std::ptrdiff_t>(count) - (process_.stackBottom_ - process_.slots_.data());
    if (missing <= 0) {
        return;
    }
    std::vector<Value> larger(process_.slots_.size() + missing);
    std::ranges::copy(process_.slots_, larger.begin() + missing);
    for (Process::Frame& frame : std::span(process_.frames_.data(), process_.frame_ + 1)) {
        frame.base = larger.data() + missing + (frame.base - process_.slots_.data());
    }
    process_.slots_ = std::move(larger);
    process_.stackBottom_ = process_.frames_.front().base;
    process_.stackEnd_ = process_.slots_.data() + process_.slots_.size();
}

Evaluator::Result Evaluator::run(Function& code, int level, const std::function<bool()>& hasTime) {
    constexpr int ticksPerSlice = 10'000;
    constexpr std::size_t workPerTick = 50;
    // A frame like the host's comes between, so that neither a return nor an exception gets past it.
    const int topSize = process_.frame_->function->frameSize;
    process_.grow(topSize + code.frameSize);
    const Process::Frame barrier{process_.halt_.data(), process_.frame_->base + topSize, nullptr};
    *++process_.frame_ = barrier;
    process_.grow(code.frameSize);
    const Process::Frame frame{code.code.data(), process_.frame_[-level - 1].base, &code};
    *++process_.frame_ = frame;

    process_.state_ = Process::State::Ready;
    std::size_t work = 0;
    do {
        work += workPerTick * (1 + process_.run(ticksPerSlice));
    } while (process_.state_ == Process::State::Ready && hasTime());

    if (process_.state_ == Process::State::Finished) {
        return {Outcome::Done, *process_.frame_->base, {}, work};
    }
    if (process_.state_ == Process::State::Failed) {
        const Diagnostic& failure = process_.failure_;
        return {Outcome::Threw, {}, failure.message + (failure.note.empty() ? "" : " (" + failure.note + ")"), work};
    }
    return {Outcome::TookTooLong, {}, {}, work};
}

} // namespace mshell
