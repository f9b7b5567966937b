#pragma once

#include "interpreter/m/parser.h"
#include "interpreter/m/version.h"

#include <unordered_map>

namespace mshell::m {

/// Stands for a place in what a shell was given before the present input.
constexpr Span earlierInput{UINT32_MAX, UINT32_MAX};

struct Variable {
    /// A register for a local, a static for a global.
    int place = 0;
    /// Its first assignment.
    Span declaration;
    bool isConst = false;
    ClassType type = nullptr;
    /// Stands in for `type` until the resolver has come past the assignment that gives it.
    const Reference* pendingType = nullptr;
};

using Variables = std::unordered_map<std::string_view, Variable>;

struct Module;

/// What a name in a `use` clause stands for.
struct UsedModule {
    /// Null if it could not be loaded.
    const Module* module = nullptr;
    bool isOptional = false;
    std::string name;
};

/// A script, a module in a file, or a native module, as the compiler knows it.
struct Module {
    /// In lower case. Empty for the script and for the builtins.
    std::string name;
    int number = 0;
    const NativeModule* native = nullptr;

    std::shared_ptr<const Source> source;
    ErrorList errors{nullptr};
    SyntaxTree tree;
    Variables globals;
    /// Those that the resolver has come past.
    std::unordered_map<std::string_view, DeclaredFunction> functions;
    std::unordered_map<std::string_view, DeclaredClass*> classes;
    /// Shared by all modules of the program.
    std::shared_ptr<Types> types;
    /// By lower-case name or alias. These too are those that the resolver has come past.
    std::map<std::string, UsedModule> used;
    FunctionId mainCode;
    int startedSlot = 0;

    /// What it uses without `try`.
    std::vector<const Module*> required;
    bool lacksRequired = false;
    /// What its own text cannot do without, and what that takes through `use try`.
    LanguageVersion neededVersion{oldestVersion};
    LanguageVersion optionalVersion{oldestVersion};

    bool isUsable() const { return errors.isEmpty() && !lacksRequired; }
};

/// What the resolver needs to know beyond its own file.
class ModuleRegistry {
public:
    struct Lookup {
        Module* module = nullptr;
        /// Why there is none, if that is more than a missing file.
        std::string problem;
    };

    virtual ~ModuleRegistry() = default;

    /// Loads and resolves it at first use. In a cycle of uses it comes back half resolved.
    virtual Lookup load(const std::string& lowerCaseName) = 0;
    virtual Module& script() = 0;
    virtual const Module& builtins() const = 0;
    virtual const Library& library() const = 0;
    virtual Target target() const = 0;
};

/// Of two uses that need the same version, the first stays.
inline void raiseTo(LanguageVersion& version, const LanguageVersion& other) {
    if (other.number > version.number) {
        version = other;
    }
}

inline std::string lowerCase(std::string_view name) {
    std::string lower(name);
    for (char& character : lower) {
        character = character >= 'A' && character <= 'Z' ? static_cast<char>(character | 0x20) : character;
    }
    return lower;
}

} // namespace mshell::m
