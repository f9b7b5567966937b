#pragma once

#include "interpreter/m/syntax.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/vm/program_builder.h"

#include <span>

namespace mshell::m {

/// Where an instruction finds a value.
struct Operand {
    int place = 0;
    bool isStatic = false;
};

/// An array and an index, evaluated once, to be read, written or both.
struct Element {
    enum class Kind : std::uint8_t { Indexed, AtPosition, AtKey };

    Span span;
    int array = 0;
    Kind kind = Kind::Indexed;
    /// A register, a position or the static of a key.
    int index = 0;
};

/// Writes the code of resolved expressions. Only the last instruction of an expression writes its target, so that may
/// be a variable that the expression reads, and it stays as it was if the expression throws.
class ExpressionGenerator {
public:
    /// In a module's main code, statics are registers.
    ExpressionGenerator(ProgramBuilder& program, FunctionBuilder& code, bool isMainCode)
        : program_(program), code_(code), isMainCode_(isMainCode) {}

    void into(const Expression& expression, int target);
    /// Evaluates into a new temporary.
    int push(const Expression& expression);
    /// Uses a variable or a constant in place. A global is copied if what is evaluated `later` could assign to it.
    Operand operand(const Expression& expression, Calls later = Calls::Nothing);
    int inRegister(const Expression& expression, Calls later = Calls::Nothing);
    /// Evaluates and forgets the result.
    void discard(const Expression& expression);
    /// Jumps if the condition is `when`.
    void branch(const Expression& condition, bool when, Label& target);
    void compareAndJump(Operator op, Operand left, Operand right, bool when, Label& target);

    void arithmetic(Operator op, Operand left, Operand right, int target);
    void callNative(Span span, FunctionId function, std::span<const Expression> arguments, int target);
    Element element(const Expression& indexing, Calls later);
    void read(const Element& element, int target);
    void write(const Element& element, int value);
    /// Nothing unless it is a local or a global.
    std::optional<Operand> placeOf(const Binding& variable) const;
    Operand constant(const StaticValue& value) { return ofStatic(program_.constant(value)); }
    void throwError(Span span, Error error, const std::string& detail);

private:
    Operand ofStatic(int slot) const { return {slot, !isMainCode_}; }
    std::optional<Operand> inPlace(const Expression& expression);
    void move(Span span, Operand from, int target);
    int pushCopy(Span span, Operand operand);
    int inRegister(Span span, Operand operand);
    std::uint16_t pushAll(std::span<const Expression> expressions);

    void generate(const Expression& expression, const Reference& reference, int target);
    void generate(const Expression& expression, const expression::Call& call, int target);
    void generate(const Expression& expression, const expression::ArrayLiteral& literal, int target);
    void generate(const Expression& expression, const expression::Chain& chain, int target);
    const Function* knownCallee(const expression::Call& call);
    int pushCallee(const Reference& callee);
    std::optional<KeyList> sharedKeysOf(const expression::ArrayLiteral& literal);
    void comparison(const expression::Chain& chain, int target);
    void arithmeticChain(const expression::Chain& chain, int target);
    void branchOnLogic(const expression::Chain& chain, bool when, Label& target);

    ProgramBuilder& program_;
    FunctionBuilder& code_;
    bool isMainCode_;
};

} // namespace mshell::m
