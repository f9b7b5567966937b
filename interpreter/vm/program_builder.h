#pragma once

#include "interpreter/vm/program.h"

#include <map>
#include <set>

namespace mshell {

/// Collects the functions and statics of a program, for the compiler of any language.
class ProgramBuilder {
public:
    explicit ProgramBuilder(std::shared_ptr<const Library> library) { program_.library = std::move(library); }
    /// For code that will run inside a process of `base`. What it adds is numbered after the functions and statics of
    /// that, for which the result has only placeholders.
    static ProgramBuilder beside(const Program& base);

    /// Returns the number of a new static.
    int addGlobal(StaticValue initial = {});
    /// Equal constants share one static.
    int constant(const StaticValue& value);
    int constant(const Literal& literal);

    /// Reserves a function that takes from `least` to `most` arguments. A FunctionBuilder gives it its code.
    FunctionId addFunction(Callable identity, int least, int most);
    FunctionId nativeFunction(const NativeFunction& native, Callable identity);
    Function& function(FunctionId id) { return program_.functions[id.index]; }

    ClassId addClass(ClassDefinition definition);
    /// The reference holds until the next class is added.
    ClassDefinition& classDefinition(ClassId id) { return program_.classes[id.index]; }

    const LanguageVersion& version() const { return program_.version; }
    void setVersion(LanguageVersion version, TextStyle textStyle) {
        program_.version = std::move(version);
        program_.textStyle = textStyle;
    }

    Program finish(FunctionId start) &&;

    /// Empties a function, so that it can be given other code.
    void reopen(FunctionId id);
    /// For a program that grows while it runs.
    ProgramUpdate takeUpdate(FunctionId start);

private:
    Program program_;
    std::map<StaticValue, int> constants_;
    std::map<const NativeFunction*, FunctionId> natives_;
    /// How much of the program the updates have had, and what of that has changed since.
    int takenFunctions_ = 0;
    std::ptrdiff_t takenStatics_ = 0;
    std::set<FunctionId> reopened_;
};

/// A place in the code that jumps can name before it is known.
class Label {
    friend class FunctionBuilder;

    std::optional<int> offset_;
    std::vector<int> waitingJumps_;
};

/// Writes the code of one function, and hands out its temporaries like a stack.
class FunctionBuilder {
public:
    /// Gives back the temporaries that were taken during its life.
    class Scope {
    public:
        explicit Scope(FunctionBuilder& builder) : builder_(builder), top_(builder.top_) {}
        ~Scope() { builder_.top_ = top_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        FunctionBuilder& builder_;
        int top_;
    };

    /// The first `variableCount` registers are the function's parameters and locals.
    FunctionBuilder(Function& function, std::shared_ptr<const Source> source, int variableCount);

    /// The lowest register that is free.
    int top() const { return top_; }
    int takeRegister();
    void releaseFrom(int firstRegister) { top_ = firstRegister; }

    int offset() const { return static_cast<int>(function_.code.size()); }
    void emit(Span span, Instruction instruction);
    /// A jump back to a label that is already placed counts as a loop pass.
    void emitJump(Span span, Instruction instruction, Label& target);
    void place(Label& label);
    void addEntryPoint() { function_.entryOffsets.push_back(offset()); }
    void addHandler(const Handler& handler) { function_.handlers.push_back(handler); }
    /// Marks the next instruction, in place of any mark that it has.
    void mark(Span span);
    /// Takes back a mark that no instruction has followed, and tells whether there was one.
    bool dropEmptyMark();

private:
    Function& function_;
    int top_;
};

} // namespace mshell
