#pragma once

#include "interpreter/m/syntax.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/vm/program_builder.h"

#include <span>

namespace mshell::m {

/// Null unless it is a literal of that type.
template <class T>
const T* constantOf(const Expression& expression) {
    const auto* constant = expression.as<expression::Constant>();
    return constant != nullptr ? std::get_if<T>(&constant->value) : nullptr;
}

/// Where an instruction finds a value.
struct Operand {
    int place = 0;
    bool isStatic = false;
};

/// An array and an index, or an instance and a field, evaluated once, to be read, written or both.
struct Element {
    enum class Kind : std::uint8_t { Indexed, AtPosition, AtKey, Field, NamedField };

    Span span;
    int array = 0;
    Kind kind = Kind::Indexed;
    /// A register, a position or the static of a key or a name.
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
    /// The same two, for a value that must fit a type.
    void into(const Expression& expression, ClassType type, int target);
    int inRegister(const Expression& expression, ClassType type);
    /// Throws unless the register holds what fits the type.
    void check(Span span, int value, ClassType type);
    /// Evaluates and forgets the result.
    void discard(const Expression& expression);
    /// Jumps if the condition is `when`.
    void branch(const Expression& condition, bool when, Label& target);
    void compareAndJump(Operator op, Operand left, Operand right, bool when, Label& target);

    void arithmetic(Operator op, Operand left, Operand right, int target);
    void callNative(Span span, FunctionId function, std::span<const Expression> arguments, int target);
    /// Of an Index, a Member, or a Variable that is a field.
    Element element(const Expression& indexing, Calls later);
    void read(const Element& element, int target);
    void write(const Element& element, int value);
    /// Nothing unless it is a local or a global.
    std::optional<Operand> placeOf(const Binding& variable) const;
    /// The register in which a `for` or a `catch` puts the value of its variable. For a field or a typed variable that
    /// is a new temporary, which `pass` and `fetch` move to and from it.
    int receiverFor(const Reference& variable);
    void pass(int receiver, const Reference& variable);
    void fetch(const Reference& variable, int receiver);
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

    // These are in instance_generator.cpp, as are the public ones for types and receivers.
    void generate(const Expression& expression, const expression::Member& member, int target);
    void generate(const Expression& expression, const expression::New& creation, int target);
    void generate(const Expression& expression, const expression::Is& test, int target);
    Element field(Span span, const Reference& name, int instance);
    Element field(const Expression& access, Calls later);
    void accessByName(const Element& element, std::optional<int> value, int target);
    bool throwsIfUnavailable(Span span, const Reference* name);

    ProgramBuilder& program_;
    FunctionBuilder& code_;
    bool isMainCode_;
};

} // namespace mshell::m
