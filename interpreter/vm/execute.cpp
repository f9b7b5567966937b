#include "interpreter/runtime/equality.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/vm/call.h"
#include "interpreter/vm/execute_macros.h"
#include "interpreter/vm/process.h"

#include <utility>

// The run loop. Each instruction ends in its own indirect jump (a GCC and Clang extension), which the processor
// predicts far better than one shared switch. The state lives in locals, and SAVE writes it back before anything that
// may allocate, throw or look at the process.
//
// Arithmetic does not test its operands: see Value for why a result that is not NaN is enough.

namespace mshell {

using namespace quick;

inline Value Process::callNative(const Function& function, std::span<const Value> arguments) {
    if (const unsigned permissions = function.native->needs().always; permissions != 0) {
        host_.require(permissions);
    }
    waitingIn_ = &function;
    Call call(*this, function, arguments);
    return function.native->body()(call);
}

template <bool IsPaced>
// NOLINTNEXTLINE(readability-function-cognitive-complexity): one function, so that its state stays in registers.
void Process::execute() {
#define MSHELL_LABEL(name) &&name, // NOLINT(bugprone-macro-parentheses): a label's address takes none.
    static constexpr const void* labels[] = {MSHELL_OPCODES(MSHELL_LABEL)};
#undef MSHELL_LABEL

    Frame* frame = frame_;
    Instruction* pc = frame->pc;
    Value* base = frame->base;
    Value* statics = stackBottom_;
    int ticks = ticksLeft_;
    // What one label hands to another.
    const Entry* entry = nullptr;
    const Function* native = nullptr;
    bool jumps = false;
    GO_TO(pc->op);

    // clang-format off
Move:
    R(a) = R(b);
    NEXT();
LoadStatic:
    R(a) = S(b);
    NEXT();
StoreStatic:
    S(a) = R(b);
    NEXT();
Clear:
    std::fill(&R(a), &R(b), Value());
    NEXT();

THREE_FORMS(ARITHMETIC, Add, b, c, +, operations::add)
THREE_FORMS(ARITHMETIC, Subtract, b, c, -, arithmetic<std::minus<>>)
THREE_FORMS(ARITHMETIC, Multiply, b, c, *, arithmetic<std::multiplies<>>)
THREE_FORMS(ARITHMETIC, Divide, b, c, /, arithmetic<std::divides<>>)
THREE_FORMS(REMAINDER, Remainder, b, c)
TWO_FORMS(BITWISE, BitAnd, c, x & y)
TWO_FORMS(BITWISE, BitOr, c, x | y)
TWO_FORMS(BITWISE, BitXor, c, x ^ y)
TWO_FORMS(BITWISE, ShiftLeft, c, x << (y % 32))
TWO_FORMS(BITWISE, ShiftRight, c, static_cast<std::int32_t>(x) >> (y % 32))

INT32_ARITHMETIC(AddInt32, +)
INT32_ARITHMETIC(SubtractInt32, -)
INT32_ARITHMETIC(MultiplyInt32, *)
DivideInt32:
    if (LIKELY(R(c).asNumber() != 0)) {
        R(a) = static_cast<std::int32_t>(asInt64(R(b)) / asInt64(R(c)));
        NEXT();
    }
    SAVE();
    throw ScriptError(Error::ErrDivideByZero);
ToInt32:
    R(a) = operations::saturatedInt32(R(b).asNumber());
    NEXT();
ToSingle:
    R(a) = R(b).isNumber() ? static_cast<double>(static_cast<float>(R(b).asNumber())) : R(b);
    NEXT();

Negate:
    if (LIKELY(R(b).isNumber())) {
        R(a) = -R(b).asNumber();
        NEXT();
    }
    SAVE();
    R(a) = -operations::operand(R(b));
    NEXT();
BitNot:
    SAVE();
    R(a) = static_cast<std::int32_t>(~operations::bitsOf(R(b)));
    NEXT();
Not:
    if (LIKELY(R(b).isBoolean())) {
        R(a) = Value::boolean(R(b).isFalse());
        NEXT();
    }
    SAVE();
    R(a) = Value::boolean(!operations::truthOf(R(b)));
    NEXT();
Join:
    SAVE();
    R(a) = operations::join(heap_, {&R(b), pc->n});
    NEXT_OR_YIELD();

Equal:
    spend(operations::weightOf(R(b)));
    R(a) = Value::boolean(areEqual(R(b), R(c)) == (pc->n == 0));
    NEXT_OR_YIELD();
COMPARE(Less, <, operations::isLess)
COMPARE(LessOrEqual, <=, operations::isLessOrEqual)

Jump:
    JUMP();
JumpTo:
    pc = const_cast<Instruction*>(&frame->function->code[R(a).asIndex()]);
    if (--ticks; LIKELY(HAS_TIME())) {
        DISPATCH();
    }
    goto yield;
JumpIfTrue:
    if (LIKELY(R(a).isBoolean())) {
        JUMP_IF(R(a).isTrue());
    }
    SLOW_JUMP_IF(operations::truthOf(R(a)));
JumpIfFalse:
    if (LIKELY(R(a).isBoolean())) {
        JUMP_IF(R(a).isFalse());
    }
    SLOW_JUMP_IF(!operations::truthOf(R(a)));
TWO_FORMS(JUMP_ON_EQUALITY, JumpIfEqual, b, true)
TWO_FORMS(JUMP_ON_EQUALITY, JumpUnlessEqual, b, false)
THREE_FORMS(JUMP_ON_ORDER, JumpIfLess, a, b, <, operations::isLess, true)
THREE_FORMS(JUMP_ON_ORDER, JumpUnlessLess, a, b, <, operations::isLess, false)
THREE_FORMS(JUMP_ON_ORDER, JumpIfLessOrEqual, a, b, <=, operations::isLessOrEqual, true)
THREE_FORMS(JUMP_ON_ORDER, JumpUnlessLessOrEqual, a, b, <=, operations::isLessOrEqual, false)
JumpIfFunction:
    JUMP_IF(R(a).isFunction());
slowJump:
    ticks -= jumps ? pc->n : 0;
    pc += jumps ? pc->c : 1;
    if (LIKELY(ticks > 0 && workLeft_ > 0)) {
        DISPATCH();
    }
    goto yield;

RangeEnter:
    if (const Value* range = &R(b); LIKELY(range[1].asNumber() > 0) && LIKELY(R(a).asNumber() <= range[0].asNumber())) {
        --ticks;
        NEXT();
    }
    SAVE();
    jumps = !operations::isInRange(R(a), R(b), (&R(b))[1]);
    ticks -= jumps ? 0 : 1;
    goto slowJump;
RangeNext: {
    const double limit = R(b).asNumber();
    const double step = (&R(b))[1].asNumber();
    if (const double index = R(a).asNumber() + step; LIKELY(!std::isunordered(index, limit))) {
        R(a) = Value::ordinary(index);
        if (LIKELY(step > 0)) {
            JUMP_IF(LIKELY(index <= limit));
        }
        JUMP_IF(index >= limit);
    }
    SAVE();
    R(a) = operations::add(heap_, R(a), (&R(b))[1]);
    SLOW_JUMP_IF(operations::isInRange(R(a), R(b), (&R(b))[1]));
}
EachEnter:
    // The counter is kept as plain bits, which read as a tiny number.
    (&R(b))[1] = Value::fromBits(0);
    NEXT();
EachNext: {
    Value& counter = (&R(b))[1];
    const auto position = static_cast<std::uint32_t>(counter.bits());
    if (LIKELY(hasAtHand(R(b), position))) {
        R(a) = R(b).asArray()->atPlace(position);
        counter = Value::fromBits(counter.bits() + 1);
        JUMP();
    }
    if (SAVE(); position < operations::lengthOf(R(b))) {
        R(a) = operations::arrayOperand(R(b))[position];
        counter = Value::fromBits(position + 1);
        JUMP();
    }
    NEXT();
}

NewArray:
    SAVE();
    R(a) = Array::of(heap_, {&R(b), pc->n});
    NEXT_OR_YIELD();
NewRecord:
    SAVE();
    R(a) = Array::of(heap_, {&R(b), pc->n}, S(c).asArray()->keys());
    NEXT_OR_YIELD();
Append:
    if (LIKELY(R(a).isArray()) && LIKELY(R(a).asArray()->hasRoom())) {
        R(a).asArray()->append(heap_, R(b));
        NEXT();
    }
    SAVE();
    operations::arrayOperand(R(a)).append(heap_, R(b));
    NEXT_OR_YIELD();
AppendKeyed:
    SAVE();
    operations::appendKeyed(heap_, *R(a).asArray(), R(b), R(c));
    NEXT_OR_YIELD();
Length:
    if (LIKELY(R(b).isArray())) {
        R(a) = R(b).asArray()->length();
        NEXT();
    }
    if (LIKELY(R(b).isString())) {
        R(a) = R(b).asString()->length();
        NEXT();
    }
    SAVE();
    R(a) = operations::lengthOf(R(b));
    NEXT();

GetIndexed:
    if (LIKELY(hasAtHand(R(b), R(c)))) {
        R(a) = R(b).asArray()->atPlace(R(c).asIndex());
        NEXT();
    }
    SAVE();
    spend(operations::weightOf(R(c)));
    R(a) = operations::getIndexed(R(b), R(c));
    NEXT_OR_YIELD();
GetElement:
    if (LIKELY(hasAtHand(R(b), static_cast<std::uint32_t>(pc->c)))) {
        R(a) = R(b).asArray()->atPlace(pc->c);
        NEXT();
    }
    SAVE();
    R(a) = operations::getIndexed(R(b), pc->c);
    NEXT();
GetKeyed:
    if (LIKELY(hasAtHint(R(b), S(c), pc->n))) {
        R(a) = R(b).asArray()->atPlace(pc->n);
        NEXT();
    }
    SAVE();
    R(a) = operations::getKeyed(R(b), S(c).asString(), pc->n);
    NEXT();
SetIndexed:
    if (LIKELY(hasAtHand(R(a), R(b)))) {
        R(a).asArray()->atPlace(R(b).asIndex()) = R(c);
        NEXT();
    }
    SAVE();
    spend(operations::weightOf(R(b)));
    operations::setIndexed(heap_, R(a), R(b), R(c));
    NEXT_OR_YIELD();
SetElement:
    if (LIKELY(hasAtHand(R(a), static_cast<std::uint32_t>(pc->b)))) {
        R(a).asArray()->atPlace(pc->b) = R(c);
        NEXT();
    }
    SAVE();
    operations::setIndexed(heap_, R(a), pc->b, R(c));
    NEXT();
SetKeyed:
    if (LIKELY(hasAtHint(R(a), S(b), pc->n))) {
        R(a).asArray()->atPlace(pc->n) = R(c);
        NEXT();
    }
    SAVE();
    operations::setKeyed(heap_, R(a), S(b).asString(), R(c), pc->n, noKeys_);
    NEXT_OR_YIELD();

NewInstance:
    SAVE();
    R(a) = Instance::create(heap_, *classes_[pc->c]);
    NEXT_OR_YIELD();
GetField:
    if (LIKELY(hasField(R(b), pc->c))) {
        R(a) = R(b).asInstance()->fields()[pc->c];
        NEXT();
    }
    SAVE();
    operations::throwNotInstance(R(b));
SetField:
    if (LIKELY(hasField(R(a), pc->b))) {
        R(a).asInstance()->fields()[pc->b] = R(c);
        NEXT();
    }
    SAVE();
    operations::throwNotInstance(R(a));
CheckInstance:
    if (LIKELY(isInstanceOf(R(b), *classes_[pc->c]) || R(b).isNull())) {
        R(a) = R(b);
        NEXT();
    }
    SAVE();
    operations::throwNotInstance(R(b), classes_[pc->c].get());
IsInstance:
    R(a) = Value::boolean(isInstanceOf(R(b), *classes_[pc->c]));
    NEXT();

CallMethod: {
    const Function* method = methodAt(R(b), pc->c);
    if (LIKELY(method != nullptr) && LIKELY(method->arity.accepts(pc->n))) {
        entry = &entries_[method->entryFor(pc->n)];
        goto enter;
    }
    SAVE();
    if (method == nullptr) {
        operations::throwNotInstance(R(b));
    }
    throw ScriptError(Error::ExcWrongParamCount, "`" + method->name + "` does not take that many arguments");
}
CallValue: {
    const auto* function = static_cast<const Function*>(R(c).asFunction());
    if (!(LIKELY(R(c).isFunction()) && LIKELY(function->arity.accepts(pc->n)))) {
        SAVE();
        throwBadCall(R(c), pc->n);
    }
    if (!LIKELY(function->native == nullptr)) {
        native = function;
        goto enterNative;
    }
    entry = &entries_[function->entryFor(pc->n)];
    goto enter;
}
Call:
    entry = &entries_[pc->c];
enter:
    frame->pc = pc;
    if (!(LIKELY(frame != lastFrame_) && LIKELY(pc->b + entry->frameSize <= stackEnd_ - base))) {
        SAVE();
        grow(pc->b + entry->frameSize);
        frame = frame_;
        base = frame->base;
        statics = stackBottom_;
    }
    base += pc->b;
    pc = entry->code;
    frame_ = ++frame;
    frame->base = base;
    frame->function = entry->function;
    if (--ticks; LIKELY(HAS_TIME())) {
        DISPATCH();
    }
    goto yield;
CallShortcut: {
    --ticks;
    const Shortcut shortcut = functions_[pc->n]->native->shortcut();
    if (const Value result = shortcut.body(R(b), R(c)); LIKELY(!result.isNull())) {
        R(a) = result;
        NEXT();
    }
    SAVE();
    const std::array arguments{R(b), R(c)};
    R(a) = callNative(*functions_[pc->n], std::span(arguments).first(shortcut.argumentCount));
    NEXT_OR_YIELD();
}
CallNative:
    native = functions_[pc->c];
enterNative: {
    --ticks;
    SAVE();
    const Value result = callNative(*native, {&R(b), pc->n});
    if (LIKELY(workLeft_ > 0)) {
        R(a) = result;
        NEXT();
    }
    if (state_ != State::Ready) {
        return;
    }
    R(a) = result;
    ++pc;
    goto yield;
}

#define RETURN(value) \
    { \
        const Value result = (value); \
        frame_ = --frame; \
        pc = frame->pc; \
        base = frame->base; \
        R(a) = result; \
        NEXT(); \
    }
Return:
    RETURN(R(a))
ReturnStatic:
    RETURN(S(a))
DropCaller:
    frame[-1] = *frame;
    frame_ = --frame;
    NEXT();
Throw:
    SAVE();
    raise(R(a), {});
    return;
ThrowError:
    SAVE();
    raise(ScriptError(static_cast<Error>(pc->a), toUtf8(S(b).asString()->view())));
    return;
Trap:
    if (passedTrap_) {
        GO_TO(*std::exchange(passedTrap_, std::nullopt));
    }
    SAVE();
    pauseAt(Pause::Trap);
    return;
Halt:
    state_ = State::Finished;
    ticksLeft_ = ticks;
    return;
yield:
    SAVE();
    // clang-format on
}

template void Process::execute<false>();
template void Process::execute<true>();

} // namespace mshell
