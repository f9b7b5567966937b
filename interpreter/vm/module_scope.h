#pragma once

#include "interpreter/vm/program.h"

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
    /// The variable or element that a person means who points at this byte of a line. Empty if there is none.
    virtual Span variableAt(std::string_view line, std::uint32_t offset) const = 0;
};

/// Code with no name of its own is a module's main code, whose variables are the globals.
inline bool isMainCode(const Function& function) {
    return function.name.empty();
}

} // namespace mshell
