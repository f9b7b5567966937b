#pragma once

#include <cstdint>

// The instruction set. It knows no language's syntax.
//
// R[n] is register n of the running frame. S[n] is a static: a global variable or a constant. Statics lie right below
// the stack, so their numbers are negative, and a module's main code, whose frame starts at the bottom of the stack,
// reaches them as registers. Temporaries are used as a stack: a call's arguments are the topmost, and become the first
// registers of the callee.
//
// An opcode ending in RS takes its second operand from the statics, one in SR its first.
//
// A jump adds c to the address of its instruction. When it is taken it uses up n ticks of the slice, where n is 1 for
// the jump that repeats a loop and 0 otherwise. Every call uses up one tick.
namespace mshell {

#define MSHELL_OPCODES(X)                                                                                              \
    X(Move)        /* R[a] = R[b] */                                                                                   \
    X(LoadStatic)  /* R[a] = S[b] */                                                                                   \
    X(StoreStatic) /* S[a] = R[b] */                                                                                   \
    X(Clear)       /* R[a] to R[b-1] = null */                                                                         \
    X(Add)         /* R[a] = R[b] + R[c], which joins texts if either is a string */                                   \
    X(AddRS)                                                                                                           \
    X(AddSR)                                                                                                           \
    X(Subtract)                                                                                                        \
    X(SubtractRS)                                                                                                      \
    X(SubtractSR)                                                                                                      \
    X(Multiply)                                                                                                        \
    X(MultiplyRS)                                                                                                      \
    X(MultiplySR)                                                                                                      \
    X(Divide)                                                                                                          \
    X(DivideRS)                                                                                                        \
    X(DivideSR)                                                                                                        \
    X(Remainder)                                                                                                       \
    X(RemainderRS)                                                                                                     \
    X(RemainderSR)                                                                                                     \
    X(BitAnd)                                                                                                          \
    X(BitAndRS)                                                                                                        \
    X(BitOr)                                                                                                           \
    X(BitOrRS)                                                                                                         \
    X(BitXor)                                                                                                          \
    X(BitXorRS)                                                                                                        \
    X(ShiftLeft)                                                                                                       \
    X(ShiftLeftRS)                                                                                                     \
    X(ShiftRight)                                                                                                      \
    X(ShiftRightRS)                                                                                                    \
    X(AddInt32) /* R[a] = R[b] + R[c], wrapped. The compiler has made sure that both are 32-bit integers */            \
    X(SubtractInt32)                                                                                                   \
    X(MultiplyInt32)                                                                                                   \
    X(DivideInt32) /* truncates, and throws ErrDivideByZero */                                                         \
    X(ToInt32)     /* R[a] = R[b], truncated and held within 32 bits */                                                \
    X(ToSingle)    /* R[a] = R[b], rounded to single precision */                                                      \
    X(Negate)      /* R[a] = -R[b] */                                                                                  \
    X(BitNot)                                                                                                          \
    X(Not)                                                                                                             \
    X(Join)  /* R[a] = the texts of the n values from R[b] on */                                                       \
    X(Equal) /* R[a] = whether R[b] equals R[c], or if n is 1, whether it does not */                                  \
    X(Less)  /* R[a] = R[b] < R[c] */                                                                                  \
    X(LessOrEqual)                                                                                                     \
    X(Jump)                                                                                                            \
    X(JumpTo)     /* go to the instruction of this function whose offset is R[a], for one tick */                      \
    X(JumpIfTrue) /* if R[a], which must be a boolean */                                                               \
    X(JumpIfFalse)                                                                                                     \
    X(JumpIfEqual) /* if R[a] equals R[b] */                                                                           \
    X(JumpIfEqualRS)                                                                                                   \
    X(JumpUnlessEqual)                                                                                                 \
    X(JumpUnlessEqualRS)                                                                                               \
    X(JumpIfLess)                                                                                                      \
    X(JumpIfLessRS)                                                                                                    \
    X(JumpIfLessSR)                                                                                                    \
    X(JumpUnlessLess)                                                                                                  \
    X(JumpUnlessLessRS)                                                                                                \
    X(JumpUnlessLessSR)                                                                                                \
    X(JumpIfLessOrEqual)                                                                                               \
    X(JumpIfLessOrEqualRS)                                                                                             \
    X(JumpIfLessOrEqualSR)                                                                                             \
    X(JumpUnlessLessOrEqual)                                                                                           \
    X(JumpUnlessLessOrEqualRS)                                                                                         \
    X(JumpUnlessLessOrEqualSR)                                                                                         \
    X(JumpIfFunction) /* if R[a] is a function reference */                                                            \
    X(RangeEnter)     /* jump unless R[a] is in the range with the limit R[b] and the step R[b+1] */                   \
    X(RangeNext)      /* add the step to R[a], and jump if it is still in range */                                     \
    X(EachEnter)      /* start the counter R[b+1] for the array R[b] */                                                \
    X(EachNext)       /* if there is another element, put it in R[a] and jump */                                       \
    X(NewArray)       /* R[a] = an array of the n values from R[b] on */                                               \
    X(NewRecord)      /* the same, with the keys S[c] */                                                               \
    X(Append)         /* append R[b] to R[a] */                                                                        \
    X(AppendKeyed)    /* R[a][R[b]] = R[c], where R[b] must be a string */                                             \
    X(Length)         /* R[a] = the length of R[b] */                                                                  \
    X(GetIndexed)     /* R[a] = R[b][R[c]] */                                                                          \
    X(GetElement)     /* R[a] = R[b][c] */                                                                             \
    X(GetKeyed)       /* R[a] = R[b][S[c]] for a string; n remembers where the key was last found */                   \
    X(SetIndexed)     /* R[a][R[b]] = R[c] */                                                                          \
    X(SetElement)                                                                                                      \
    X(SetKeyed)                                                                                                        \
    X(NewInstance)   /* R[a] = a new instance of class c */                                                            \
    X(GetField)      /* R[a] = field c of the instance R[b] */                                                         \
    X(SetField)      /* field b of the instance R[a] = R[c] */                                                         \
    X(CheckInstance) /* R[a] = R[b], which must be null or an instance of class c */                                   \
    X(IsInstance)    /* R[a] = whether R[b] is an instance of class c */                                               \
    X(Call)          /* R[a] = entry point c, with the arguments from R[b] on */                                       \
    X(CallValue)     /* R[a] = the function R[c], with the n arguments from R[b] on */                                 \
    X(CallNative)    /* the same for the native function c */                                                          \
    X(CallMethod)    /* the same for method c of the instance R[b] */                                                  \
    X(CallShortcut)  /* R[a] = the native function n, which has a Shortcut, of R[b] and perhaps R[c] */                \
    X(Return)        /* return R[a] */                                                                                 \
    X(ReturnStatic)                                                                                                    \
    X(DropCaller) /* the running frame takes its caller's place, and so will return where that would have */           \
    X(Throw)      /* throw R[a] */                                                                                     \
    X(ThrowError) /* throw the Error a, with the detail S[b] */                                                        \
    X(Trap)       /* pauses; a debugger has put it over the opcode of another instruction */                           \
    X(Halt)       /* ends the process when its first function returns */

enum class Op : std::uint16_t {
#define MSHELL_ENUMERATOR(name) name,
    MSHELL_OPCODES(MSHELL_ENUMERATOR)
#undef MSHELL_ENUMERATOR
};

/// Wide operands cost nothing to decode, and leave no limit on registers, constants or jumps that a script could meet.
struct Instruction {
    Op op;
    std::uint16_t n = 0;
    std::int32_t a = 0;
    std::int32_t b = 0;
    std::int32_t c = 0;
};

/// The most values that one Join takes.
constexpr int mostJoined = 8;

} // namespace mshell
