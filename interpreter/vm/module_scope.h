#pragma once

#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/program.h"

#include <algorithm>

namespace mshell {

/// What a debugger's text may be, in rising order.
enum class SnippetKind : std::uint8_t {
    /// An expression that calls nothing, and so changes nothing.
    Lookup,
    Expression,
    /// Statements, of which the last may be an expression.
    Statements,
};

/// Text to be compiled for one frame. Its code shares the frame's registers.
struct SnippetRequest {
    std::string text;
    SnippetKind kind = SnippetKind::Expression;
    const Function* function = nullptr;
    /// The registers below this one belong to the frame and to those that it has called.
    int firstFree = 0;

    auto key() const { return std::tuple(text, kind, function, firstFree); }
};

/// Has a program or an error, never both.
struct Snippet {
    /// From `ProgramBuilder::beside`. It starts with the one function that was written, which returns the result.
    std::optional<Program> program;
    std::string error;
    /// False if the text ends in a statement.
    bool hasValue = true;
};

/// The names of one module, and all that a debugger needs of the language that it is written in. Each front end has
/// its own kind, and gives one to each function.
class ModuleScope {
public:
    struct Global {
        std::string name;
        int slot = 0;
        /// If it has one, it holds null or an instance of that.
        std::optional<ClassId> type;
    };

    virtual ~ModuleScope() = default;

    /// Empty for the script itself.
    virtual const std::string& name() const = 0;
    /// In the order of their declaration.
    virtual const std::vector<Global>& globals() const = 0;

    /// The request's function is one of this module's, in `program`.
    virtual Snippet compile(const SnippetRequest& request, const Program& program) const = 0;

    /// An expression that names this module's global inside the function `from`.
    virtual std::string spellGlobal(const std::string& global, const Function& from) const = 0;
    /// An expression for the element of `array` at an index, which is a number or a string.
    virtual std::string spellElement(const std::string& array, Value index) const = 0;
    /// An expression for a field. Empty in a language without them.
    virtual std::string spellField(const std::string& /*instance*/, const std::string& /*field*/) const { return {}; }
    /// The class that a function's variable is declared with, if any.
    virtual std::optional<ClassId> classOfVariable(FunctionId /*function*/, int /*position*/) const { return {}; }
    /// The variable or element that a person means who points at this byte of a line. Empty if there is none.
    virtual Span variableAt(std::string_view line, std::uint32_t offset) const = 0;

    /// What a call stack calls a frame that is at this place. Empty for main code.
    virtual std::string nameOfFrame(const Function& function, const Location& /*place*/) const { return function.name; }

    // A language whose types are not the VM's has more to say. The expression is empty if there is none for the value.

    /// As a literal would spell it, cut after about `limit` bytes.
    virtual std::string spellValue(Value value, const std::string& /*expression*/, std::size_t limit) const {
        return literalText(value, limit);
    }
    /// Empty for the name that the VM has for it.
    virtual std::string spellType(Value /*value*/, const std::string& /*expression*/) const { return {}; }
    /// Nothing if the value is no condition.
    virtual std::optional<bool> truthOf(Value value) const {
        return value.isBoolean() ? std::optional(value.isTrue()) : std::nullopt;
    }
    /// What the variable or element holds when it is given this value in place of `former`. Nothing if it cannot be.
    virtual std::optional<Value> admit(Value value, const std::string& /*expression*/, Value /*former*/) const {
        return value;
    }
};

inline FunctionId idIn(const Program& program, const Function& function) {
    const auto isIt = [&function](const Function& candidate) { return &candidate == &function; };
    return {static_cast<int>(std::ranges::find_if(program.functions, isIt) - program.functions.begin())};
}

/// Code with no name of its own is a module's main code, whose variables are the globals.
inline bool isMainCode(const Function& function) {
    return function.name.empty();
}

} // namespace mshell
