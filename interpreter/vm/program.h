#pragma once

#include "interpreter/vm/bytecode.h"
#include "interpreter/vm/native_module.h"
#include "interpreter/vm/source.h"

#include <deque>

namespace mshell {

/// An exception in the instructions from `begin` to before `end` goes to `target`, with its value in a register.
struct Handler {
    int begin = 0;
    int end = 0;
    int target = 0;
    int valueRegister = 0;
};

/// What to tell the user if the instructions from `begin` to before `end` meet an unexpected null.
struct NullHint {
    int begin = 0;
    int end = 0;
    std::string text;
};

/// A place where a debugger may stop: the first instruction of what a person sees as one step.
struct StatementMark {
    int offset = 0;
    Span span;
};

class ModuleScope;
class Process;
class ScriptError;

/// Bytecode, or a stand-in for a native function that the program calls or refers to.
struct Function : Callable {
    Arity arity;
    const NativeFunction* native = nullptr;

    std::shared_ptr<const Source> source;
    std::vector<Instruction> code;
    /// One for each instruction.
    std::vector<Span> spans;
    /// Inner ones come first.
    std::vector<Handler> handlers;
    std::vector<NullHint> nullHints;
    int frameSize = 0;
    /// A function has one entry point for each number of arguments that it takes, from the fewest on. Each computes
    /// one default and runs into the next.
    std::vector<int> entryOffsets;
    /// The number of its first entry point in the whole program.
    int firstEntry = 0;

    /// By rising offset.
    std::vector<StatementMark> marks;
    /// The names of the first registers: the parameters, then the locals.
    std::vector<std::string> variables;
    std::shared_ptr<const ModuleScope> scope;

    int entryFor(int argumentCount) const { return firstEntry + argumentCount - arity.least(); }
};

struct FunctionId {
    int index = 0;

    bool operator==(const FunctionId&) const = default;
    auto operator<=>(const FunctionId& other) const { return index <=> other.index; }
};

struct ClassId {
    int index = 0;

    bool operator==(const ClassId&) const = default;
};

/// What a process makes a Class from. The fields and methods include the inherited ones.
struct ClassDefinition {
    struct Field {
        std::string name;
        std::optional<ClassId> type;
    };

    std::string name;
    std::string module;
    std::optional<ClassId> base;
    std::vector<Field> fields;
    /// Each takes the instance as its first argument.
    std::vector<FunctionId> methods;
};

/// The version of its language that a program runs as.
struct LanguageVersion {
    double number = 0;
    /// The first use that an older version lacks, such as "the module `bt`", and its place. Empty if there is none.
    std::string reason;
    Location location;
};

/// The keys that all arrays from one literal share, as the statics of their strings.
using KeyList = std::vector<int>;

/// What a static holds when the process starts. Globals start as null.
using StaticValue = std::variant<std::monostate, bool, double, std::u16string, FunctionId, KeyList>;

/// An error in the terms of a language that has its own.
struct TranslatedError {
    /// What is thrown, and what the user reads if nothing catches it.
    std::string message;
    std::string detail;
    /// If not, it ends the process whatever handlers there are.
    bool mayBeCaught = true;
};

/// A script with all its modules, compiled and ready to become a process.
struct Program {
    /// Keeps the native functions alive.
    std::shared_ptr<const Library> library;
    std::deque<Function> functions;
    /// Static -1 comes first.
    std::vector<StaticValue> statics;
    int entryCount = 0;
    /// Its main code.
    FunctionId start;
    std::vector<ClassDefinition> classes;
    LanguageVersion version;
    TextStyle textStyle = TextStyle::Named;
    /// Is asked where an error happens. With none, an error is thrown as `Tag: message`.
    TranslatedError (*translateError)(Process&, const ScriptError&) = nullptr;
};

/// What a program has gained since the last update.
struct ProgramUpdate {
    /// By rising number. Each is new, or takes the place of one with the same arity.
    std::vector<std::pair<FunctionId, Function>> functions;
    /// They follow those that there are.
    std::vector<StaticValue> statics;
    int entryCount = 0;
    /// What is to run now.
    FunctionId start;
    /// All of them. One that has instances must keep its fields.
    std::vector<ClassDefinition> classes;
    LanguageVersion version;
    TextStyle textStyle = TextStyle::Named;
};

} // namespace mshell
