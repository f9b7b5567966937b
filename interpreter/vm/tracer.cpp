#include "interpreter/vm/tracer.h"

#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"

#include <algorithm>
#include <utility>

namespace mshell {
namespace {

/// The process owns its program, and runs it through pointers that may change it.
Instruction* instructionAt(const Function& function, const StatementMark& mark) {
    return const_cast<Instruction*>(&function.code[mark.offset]);
}

} // namespace

Tracer::~Tracer() {
    cancelStep();
    clearBreakpoints();
    process_.tracer_ = nullptr;
}

std::set<const Source*> Tracer::sources() const {
    std::set<const Source*> sources;
    for (const Function& function : process_.program().functions) {
        if (function.source) {
            sources.insert(function.source.get());
        }
    }
    return sources;
}

std::optional<int> Tracer::addBreakpoint(const Source& source, int line, int number) {
    std::optional<int> nearest;
    std::vector<Instruction*> places;
    for (const Function& function : process_.program().functions) {
        if (function.source.get() != &source) {
            continue;
        }
        for (const StatementMark& mark : function.marks) {
            const int markLine = source.lineOf(mark.span.begin);
            if (markLine >= line && (!nearest || markLine < *nearest)) {
                nearest = markLine;
                places.clear();
            }
            if (markLine == nearest) {
                places.push_back(instructionAt(function, mark));
            }
        }
    }
    for (Instruction* place : places) {
        breakpoints_[place].push_back(number);
        arm(place);
    }
    return nearest;
}

void Tracer::clearBreakpoints() {
    for (const auto& entry : std::exchange(breakpoints_, {})) {
        disarmIfUnused(entry.first);
    }
}

void Tracer::arm(Instruction* instruction) {
    process_.traps_.try_emplace(instruction, std::exchange(instruction->op, Op::Trap));
}

void Tracer::disarmIfUnused(Instruction* instruction) {
    if (instruction != nullptr && instruction->op == Op::Trap && !breakpoints_.contains(instruction) &&
        !stepMarks_.contains(instruction) && instruction != stepReturn_) {
        instruction->op = process_.traps_.extract(instruction).mapped();
    }
}

void Tracer::step(Step step) {
    cancelStep();
    step_ = step;
    depth_ = depthOf(process_.frame_);
    armStep();
    const bool isBeforeInstruction = process_.state() == Process::State::Ready && !process_.continuation_;
    stepOrigin_ = isBeforeInstruction && stepMarks_.contains(process_.frame_->pc) ? process_.frame_->pc : nullptr;
}

void Tracer::stepIn() {
    step(Step::Into);
    stepOrigin_ = nullptr;
}

void Tracer::cancelStep() {
    step_.reset();
    stepOrigin_ = nullptr;
    disarmIfUnused(std::exchange(stepReturn_, nullptr));
    for (Instruction* instruction : std::exchange(stepMarks_, {})) {
        disarmIfUnused(instruction);
    }
}

void Tracer::armStep() {
    if (step_ == Step::Into) {
        for (const Function& function : process_.program().functions) {
            armMarksOf(function);
        }
        return;
    }
    if (step_ == Step::Over) {
        armMarksOf(*process_.frames_[depth_].function);
    }
    if (const Process::Frame& caller = process_.frames_[depth_ - 1]; caller.function != nullptr) {
        stepReturn_ = caller.pc + 1;
        arm(stepReturn_);
    }
}

void Tracer::armMarksOf(const Function& function) {
    for (const StatementMark& mark : function.marks) {
        arm(*stepMarks_.insert(instructionAt(function, mark)).first);
    }
}

void Tracer::fallBackTo(std::ptrdiff_t depth) {
    cancelStep();
    step_ = Step::Over;
    depth_ = depth;
    armStep();
}

void Tracer::release() {
    isReleased_ = halt_.has_value() || isReleased_;
    halt_.reset();
}

bool Tracer::letsPass() {
    if (!std::exchange(isReleased_, false) && !halt_) {
        if (process_.pause_ == Process::Pause::Trap) {
            halt_ = reviewTrap();
        } else if (process_.pause_ == Process::Pause::Throw) {
            halt_ = reviewThrow();
        } else if (exceptionStops_.uncaught) {
            halt_ = {Reason::UncaughtException, {}, process_.failure().message, process_.failure().note};
        }
        if (halt_) {
            cancelStep();
        }
    }
    if (!halt_ && process_.pause_ == Process::Pause::Throw && step_ && step_ != Step::Into) {
        if (const Process::Frame* catcher = process_.catcher().first; catcher != nullptr && depthOf(catcher) < depth_) {
            fallBackTo(depthOf(catcher));
        }
    }
    return !halt_;
}

std::optional<Tracer::Halt> Tracer::reviewTrap() {
    Instruction* const here = process_.frame_->pc;
    const std::ptrdiff_t depth = depthOf(process_.frame_);
    const auto breakpoints = breakpoints_.find(here);
    const bool isHit = breakpoints != breakpoints_.end() && judge_(breakpoints->second);
    const Reason reason = isHit ? Reason::Breakpoint : Reason::Step;
    if (here == stepReturn_ && depth < depth_) {
        if (step_ == Step::Out) {
            const Instruction& call = here[-1];
            return Halt{reason, process_.frame_->base[call.a]};
        }
        fallBackTo(depth);
    }
    const bool hasMoved = std::exchange(stepOrigin_, nullptr) != here;
    const bool endsStep = hasMoved && stepMarks_.contains(here) && (step_ == Step::Into || depth <= depth_);
    return isHit || endsStep ? std::optional(Halt{reason}) : std::nullopt;
}

std::optional<Tracer::Halt> Tracer::reviewThrow() {
    // One that nothing catches pauses again, to fail.
    if (!exceptionStops_.caught || process_.catcher().first == nullptr) {
        return std::nullopt;
    }
    constexpr std::size_t longestMessage = 10'000;
    return Halt{Reason::CaughtException,
                {},
                toUtf8(ValueText(process_.thrown_, process_.heap_.textStyle()).view().substr(0, longestMessage)),
                process_.thrownDetail_};
}

} // namespace mshell
