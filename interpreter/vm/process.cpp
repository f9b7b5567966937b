#include "interpreter/vm/process.h"

#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/call.h"
#include "interpreter/vm/module_scope.h"
#include "interpreter/vm/tracer.h"

#include <algorithm>

namespace mshell {
namespace {

/// About a millisecond's worth of elements or characters.
constexpr std::int64_t workPerSlice = 500'000;
constexpr std::size_t firstStackSlots = 256;
constexpr std::size_t firstFrames = 32;

} // namespace

Process::Process(Program program, Host& host, HeapOptions heapOptions)
    : program_(std::move(program)), host_(host), heap_(heapOptions, [this] { markRoots(); }),
      entries_(program_.entryCount), frames_(firstFrames) {
    lastFrame_ = &frames_.back();
    std::size_t stackSlots = firstStackSlots;
    for (Function& function : program_.functions) {
        functions_.push_back(&function);
        stackSlots = std::max(stackSlots, link(function));
    }
    linkClasses();
    heap_.setTextStyle(program_.textStyle);
    loadStatics(0, stackSlots);
    noKeys_ = KeyTable::create(heap_, false);
    noKeys_->share();
    start(program_.start);
}

void Process::update(ProgramUpdate update) {
    if (tracer_ != nullptr) {
        // Its traps lie in code that may be about to go.
        tracer_->cancelStep();
        tracer_->clearBreakpoints();
    }
    program_.entryCount = update.entryCount;
    entries_.resize(update.entryCount);
    auto stackSlots = static_cast<std::size_t>(stackEnd_ - stackBottom_);
    for (auto& [id, function] : update.functions) {
        if (id.index == std::ssize(program_.functions)) {
            functions_.push_back(&program_.functions.emplace_back());
        }
        Function& place = program_.functions[id.index];
        place = std::move(function);
        stackSlots = std::max(stackSlots, link(place));
    }
    program_.classes = std::move(update.classes);
    linkClasses();
    program_.version = std::move(update.version);
    heap_.setTextStyle(program_.textStyle = update.textStyle);
    const std::size_t firstNew = program_.statics.size();
    std::ranges::move(update.statics, std::back_inserter(program_.statics));
    const std::size_t limit = heap_.limit();
    heap_.setLimit(SIZE_MAX / 2);
    loadStatics(firstNew, stackSlots);
    heap_.setLimit(limit);
}

std::size_t Process::link(Function& function) {
    for (int entry = function.firstEntry; const int offset : function.entryOffsets) {
        entries_[entry++] = {&function.code[offset], &function, function.frameSize};
    }
    return function.frameSize;
}

void Process::linkClasses() {
    while (classes_.size() < program_.classes.size()) {
        classes_.push_back(std::make_unique<Class>());
    }
    const auto linked = [this](std::optional<ClassId> id) { return id ? classes_[id->index].get() : nullptr; };
    for (auto place = classes_.begin(); const ClassDefinition& definition : program_.classes) {
        Class& type = ** place++ = {definition.name, definition.module, linked(definition.base)};
        for (const ClassDefinition::Field& field : definition.fields) {
            type.fields.push_back({field.name, linked(field.type)});
        }
        for (const FunctionId method : definition.methods) {
            type.methods.push_back(functions_[method.index]);
        }
    }
}

void Process::loadStatics(std::size_t firstNew, std::size_t stackSlots) {
    std::vector<Value> slots(program_.statics.size() + stackSlots);
    Value* bottom = slots.data() + program_.statics.size();
    std::copy(stackBottom_ - firstNew, stackBottom_, bottom - firstNew);
    slots_ = std::move(slots);
    stackBottom_ = bottom;
    stackEnd_ = bottom + stackSlots;
    frame_ = frames_.data();
    *frame_ = {halt_.data(), stackBottom_, nullptr};
    for (std::size_t index = firstNew; index < program_.statics.size(); ++index) {
        *(stackBottom_ - index - 1) = valueOf(program_.statics[index]);
        heap_.forgetNewObjects();
    }
}

Value Process::valueOf(const StaticValue& value) {
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    if (const auto* truth = std::get_if<bool>(&value)) {
        return Value::boolean(*truth);
    }
    if (const auto* text = std::get_if<std::u16string>(&value)) {
        return String::create(heap_, *text);
    }
    if (const auto* function = std::get_if<FunctionId>(&value)) {
        return functions_[function->index];
    }
    if (const auto* keys = std::get_if<KeyList>(&value)) {
        // A value cannot be a key table, so the static is an array that has it.
        Array* model = Array::create(heap_, keys->size());
        for (const int key : *keys) {
            model->set(heap_, stackBottom_[key].asString(), {});
        }
        model->keys()->share();
        return model;
    }
    return {};
}

void Process::start(FunctionId function) {
    const Entry& entry = entries_[functions_[function.index]->entryFor(0)];
    continuation_ = nullptr;
    thrown_ = {};
    passedTrap_.reset();
    frame_ = &frames_[1];
    *frame_ = {entry.code, stackBottom_, entry.function};
    state_ = State::Ready;
    if (tracer_ != nullptr) {
        tracer_->noteStart();
    }
}

void Process::markRoots() {
    Value* top = frame_->base;
    if (frame_->function != nullptr) {
        // What lies above a native call's arguments is dead, and must not keep garbage from `system.gc`.
        const Instruction& running = *frame_->pc;
        top += running.op == Op::CallNative ? running.b + running.n : frame_->function->frameSize;
    }
    std::for_each(slots_.data(), top, [this](Value value) { heap_.mark(value); });
    // A later frame would otherwise bring back to life what is about to be freed.
    std::fill(top, stackEnd_, Value());
    for (const Value value : pinned_) {
        heap_.mark(value);
    }
    for (const Value value : held_) {
        heap_.mark(value);
    }
    heap_.mark(thrown_);
    if (noKeys_ != nullptr) {
        heap_.mark(noKeys_);
    }
    spend(heap_.usedBytes() / sizeof(Value));
}

void Process::grow(std::ptrdiff_t registers) {
    if (frame_ == lastFrame_) {
        // Besides the calls there are the host's frame and that of the main code.
        constexpr std::size_t mostFrames = maxCallDepth + 2;
        const std::size_t used = frames_.size();
        if (used == mostFrames) {
            throw ScriptError(Error::ErrNoMemory, "calls may nest " + std::to_string(maxCallDepth) +
                                                      " deep; does the recursion lack an end?");
        }
        frames_.resize(std::min(2 * used, mostFrames));
        frame_ = &frames_[used - 1];
        lastFrame_ = &frames_.back();
    }
    if (const auto needed = static_cast<std::size_t>(frame_->base - slots_.data() + registers);
        needed > slots_.size()) {
        const std::size_t size = needed + heap_.spare(needed * sizeof(Value)) / sizeof(Value);
        heap_.charge((size - slots_.size()) * sizeof(Value));
        std::vector<Value> larger(size);
        std::copy(slots_.begin(), slots_.end(), larger.begin());
        for (Frame& frame : std::span(frames_.data(), frame_ + 1)) {
            frame.base = larger.data() + (frame.base - slots_.data());
        }
        slots_ = std::move(larger);
        stackBottom_ = frames_.front().base;
        stackEnd_ = slots_.data() + size;
    }
}

int Process::run(int ticks) {
    ticksLeft_ = ticks;
    // A pause lies within a slice, so that it changes nothing in the order of turns.
    if (state_ != State::Paused) {
        workLeft_ = workAllowed_ = pace_ ? pace_->workPerSlice : workPerSlice;
    }
    while (mayGoOn()) {
        try {
            if (continuation_) {
                resume();
            } else if (pace_) {
                execute<true>();
            } else {
                execute<false>();
            }
        } catch (const ScriptError& error) {
            raise(error);
        } catch (const std::bad_alloc&) {
            raise(ScriptError(Error::ErrNoMemory, "the computer has no more memory"));
        }
    }
    return ticks - ticksLeft_;
}

bool Process::mayGoOn() {
    while (state_ == State::Paused && (tracer_ == nullptr || tracer_->letsPass())) {
        proceed();
    }
    return state_ == State::Ready && (passedTrap_ || (ticksLeft_ > 0 && workLeft_ > 0));
}

void Process::pauseAt(Pause pause) {
    pause_ = pause;
    state_ = State::Paused;
}

void Process::proceed() {
    state_ = pause_ == Pause::Failure ? State::Failed : State::Ready;
    if (pause_ == Pause::Throw) {
        unwind();
    } else if (pause_ == Pause::Trap) {
        passedTrap_ = frame_->pc->op == Op::Trap ? std::optional(traps_.at(frame_->pc)) : std::nullopt;
    }
}

void Process::requireMayWait() const {
    if (isEvaluating_) {
        throw WaitRefused();
    }
}

void Process::throwBadCall(Value value, int argumentCount) {
    if (!value.isFunction()) {
        throw ScriptError(Error::ExcNotFunction, "what is called is " + describe(value));
    }
    const auto& function = *static_cast<const Function*>(value.asFunction());
    throw ScriptError(Error::ExcWrongParamCount, "`" + function.name + "` takes " + function.arity.text() + ", not " +
                                                     std::to_string(argumentCount));
}

void Process::suspend(Continuation continuation) {
    requireMayWait();
    continuation_ = std::move(continuation);
    state_ = State::Waiting;
    endSlice();
}

void Process::resume() {
    const Instruction& running = *frame_->pc;
    heap_.forgetNewObjects();
    Call call(*this, *waitingIn_, {frame_->base + running.b, running.n});
    const Value result = std::exchange(continuation_, nullptr)(call);
    if (state_ == State::Ready) {
        frame_->base[running.a] = result;
        ++frame_->pc;
    }
}

void Process::interrupt(const ScriptError& error) {
    continuation_ = [error](Call&) -> Value { throw ScriptError(error); };
    wake();
}

std::string Process::nullHint() const {
    const std::ptrdiff_t offset = frame_->pc - frame_->function->code.data();
    for (const NullHint& hint : frame_->function->nullHints) {
        if (offset >= hint.begin && offset < hint.end) {
            return hint.text;
        }
    }
    return {};
}

void Process::raise(const ScriptError& error) {
    constexpr std::size_t workOfUnwinding = 2000;
    spend(workOfUnwinding);
    TranslatedError raised =
        program_.translateError != nullptr
            ? program_.translateError(*this, error)
            : TranslatedError{error.what(), error.error() == Error::ExcNullNotNumber ? nullHint() : error.detail(),
                              error.error() != Error::ErrNoMemory};
    if (!raised.mayBeCaught) {
        fail(std::move(raised.message), std::move(raised.detail));
        return;
    }
    try {
        raise(String::create(heap_, toUtf16(raised.message)), std::move(raised.detail));
    } catch (const ScriptError& noMemory) {
        fail(noMemory.what(), noMemory.detail());
    }
}

void Process::raise(Value exception, std::string detail) {
    thrown_ = exception;
    thrownDetail_ = std::move(detail);
    pauseAt(Pause::Throw);
}

std::pair<Process::Frame*, const Handler*> Process::catcher() const {
    for (Frame* frame = frame_; frame->function != nullptr; --frame) {
        const auto offset = static_cast<int>(frame->pc - frame->function->code.data());
        for (const Handler& handler : frame->function->handlers) {
            if (offset >= handler.begin && offset < handler.end) {
                return {frame, &handler};
            }
        }
    }
    return {};
}

void Process::unwind() {
    // Nothing is unwound before a handler is found, so an uncaught exception leaves the stack as it was thrown.
    if (const auto [frame, handler] = catcher(); frame != nullptr) {
        frame->pc += handler->target - (frame->pc - frame->function->code.data());
        frame->base[handler->valueRegister] = std::exchange(thrown_, {});
        frame_ = frame;
        return;
    }
    constexpr std::size_t longestMessage = 10'000;
    fail(toUtf8(ValueText(thrown_, heap_.textStyle()).view().substr(0, longestMessage)), thrownDetail_);
}

void Process::fail(std::string message, std::string note) {
    std::vector<StackEntry> entries = stack();
    Location location = entries.front().location;
    failure_ = {std::move(location), std::move(message), std::move(note), std::move(entries)};
    pause_ = Pause::Failure;
    state_ = tracer_ != nullptr ? State::Paused : State::Failed;
    endSlice();
}

std::vector<StackEntry> Process::stack() const {
    std::vector<StackEntry> entries;
    for (const Frame* frame = frame_; frame->function != nullptr; --frame) {
        if (frame != frame_ && frame->pc == frame[1].pc) {
            ++entries.back().repeats;
            continue;
        }
        const Function& function = *frame->function;
        const Location place{function.source, function.spans[frame->pc - function.code.data()]};
        entries.push_back({function.scope ? function.scope->nameOfFrame(function, place) : function.name, place});
    }
    return entries;
}

} // namespace mshell
