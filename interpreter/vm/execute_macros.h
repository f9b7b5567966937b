#pragma once

#include "interpreter/vm/quick_tests.h"

// The patterns from which `Process::execute` is written. They use its locals and labels, and nothing else includes
// them.

#define R(operand) base[pc->operand]
#define S(operand) statics[pc->operand]
// NOLINTBEGIN(bugprone-macro-parentheses): they are statements.
#define GO_TO(op) goto* labels[static_cast<std::size_t>(op)]
#define DISPATCH() GO_TO((countInstruction<IsPaced>(), pc->op))
#define NEXT() GO_TO((countInstruction<IsPaced>(), (++pc)->op))
// NOLINTEND(bugprone-macro-parentheses)
#define SAVE() (frame->pc = pc, ticksLeft_ = ticks, heap_.forgetNewObjects())
#define HAS_TIME() (ticks > 0 && (!IsPaced || workLeft_ > 0))

/// After something that may have been heavy.
#define NEXT_OR_YIELD()                                                                                                \
    if (LIKELY(workLeft_ > 0)) {                                                                                       \
        NEXT();                                                                                                        \
    }                                                                                                                  \
    ++pc;                                                                                                              \
    goto yield

#define JUMP()                                                                                                         \
    ticks -= pc->n;                                                                                                    \
    pc += pc->c;                                                                                                       \
    if (LIKELY(HAS_TIME())) {                                                                                          \
        DISPATCH();                                                                                                    \
    }                                                                                                                  \
    goto yield

#define JUMP_IF(condition)                                                                                             \
    if (condition) {                                                                                                   \
        JUMP();                                                                                                        \
    }                                                                                                                  \
    NEXT()

/// For a condition that may have been heavy.
#define SLOW_JUMP_IF(condition)                                                                                        \
    SAVE();                                                                                                            \
    jumps = (condition);                                                                                               \
    goto slowJump

#define ARITHMETIC(name, left, right, operator, slowly)                                                                \
    name : {                                                                                                           \
        if (const double result = (left).asNumber() operator(right).asNumber(); LIKELY(!std::isnan(result))) {         \
            R(a) = Value::ordinary(result);                                                                            \
            NEXT();                                                                                                    \
        }                                                                                                              \
        SAVE();                                                                                                        \
        R(a) = slowly(heap_, left, right);                                                                             \
        NEXT_OR_YIELD();                                                                                               \
    }

#define REMAINDER(name, left, right)                                                                                   \
    name : {                                                                                                           \
        const double dividend = (left).asNumber();                                                                     \
        const double divisor = (right).asNumber();                                                                     \
        if (const double quotient = dividend / divisor; LIKELY(fitsInteger(quotient))) {                               \
            R(a) = Value::ordinary(dividend - divisor * static_cast<double>(static_cast<std::int64_t>(quotient)));     \
            NEXT();                                                                                                    \
        }                                                                                                              \
        SAVE();                                                                                                        \
        R(a) = operations::remainder(left, right);                                                                     \
        NEXT();                                                                                                        \
    }

#define BITWISE(name, right, expression)                                                                               \
    name : {                                                                                                           \
        std::uint32_t x = 0;                                                                                           \
        std::uint32_t y = 0;                                                                                           \
        if (LIKELY(fitsInteger(R(b).asNumber())) && LIKELY(fitsInteger((right).asNumber()))) {                         \
            x = static_cast<std::uint32_t>(static_cast<std::int64_t>(R(b).asNumber()));                                \
            y = static_cast<std::uint32_t>(static_cast<std::int64_t>((right).asNumber()));                             \
        } else {                                                                                                       \
            SAVE();                                                                                                    \
            x = operations::bitsOf(R(b));                                                                              \
            y = operations::bitsOf(right);                                                                             \
        }                                                                                                              \
        R(a) = static_cast<std::int32_t>(expression);                                                                  \
        NEXT();                                                                                                        \
    }

#define INT32_ARITHMETIC(name, operator)                                                                               \
    name:                                                                                                              \
    R(a) = static_cast<std::int32_t>(asInt64(R(b)) operator asInt64(R(c)));                                            \
    NEXT();

#define COMPARE(name, operator, slowly)                                                                                \
    name : {                                                                                                           \
        if (LIKELY(!std::isunordered(R(b).asNumber(), R(c).asNumber()))) {                                             \
            R(a) = Value::boolean(R(b).asNumber() operator R(c).asNumber());                                           \
            NEXT();                                                                                                    \
        }                                                                                                              \
        SAVE();                                                                                                        \
        spend(operations::weightOf(R(b)));                                                                             \
        R(a) = Value::boolean(slowly(R(b), R(c)));                                                                     \
        NEXT_OR_YIELD();                                                                                               \
    }

#define JUMP_ON_ORDER(name, left, right, operator, slowly, wanted)                                                     \
    name : {                                                                                                           \
        if (LIKELY(!std::isunordered((left).asNumber(), (right).asNumber()))) {                                        \
            JUMP_IF(((left).asNumber() operator(right).asNumber()) == (wanted));                                       \
        }                                                                                                              \
        spend(operations::weightOf(left));                                                                             \
        SLOW_JUMP_IF(slowly(left, right) == (wanted));                                                                 \
    }

#define JUMP_ON_EQUALITY(name, right, wanted)                                                                          \
    name : {                                                                                                           \
        if (!std::isunordered(R(a).asNumber(), (right).asNumber())) {                                                  \
            JUMP_IF((R(a).asNumber() == (right).asNumber()) == (wanted));                                              \
        }                                                                                                              \
        if (!(right).isString()) {                                                                                     \
            JUMP_IF((R(a).isSame(right) && !(right).isNumber()) == (wanted));                                          \
        }                                                                                                              \
        if (R(a).isSame(right)) {                                                                                      \
            JUMP_IF(wanted);                                                                                           \
        }                                                                                                              \
        if (!R(a).isString() || plainlyDiffer(*R(a).asString(), *(right).asString())) {                                \
            JUMP_IF(!(wanted));                                                                                        \
        }                                                                                                              \
        spend(operations::weightOf(right));                                                                            \
        SLOW_JUMP_IF(areEqual(R(a), right) == (wanted));                                                               \
    }

#define THREE_FORMS(define, name, first, second, ...)                                                                  \
    define(name, R(first), R(second) __VA_OPT__(, ) __VA_ARGS__)                                                       \
        define(name##RS, R(first), S(second) __VA_OPT__(, ) __VA_ARGS__)                                               \
            define(name##SR, S(first), R(second) __VA_OPT__(, ) __VA_ARGS__)

#define TWO_FORMS(define, name, second, how) define(name, R(second), how) define(name##RS, S(second), how)
