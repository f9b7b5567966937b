#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Tells what a name means at one point of a module, and reports those that mean nothing. It knows the modules that
/// have been used so far, and the locals while the resolver is inside a function.
class NameScope {
public:
    NameScope(Module& module, ModuleRegistry& registry, ProgramBuilder& program)
        : module_(module), registry_(registry), program_(program) {}

    void setLocals(const Variables* locals) { locals_ = locals; }
    void import(Import& import);
    /// Whether the reference, with its prefix, names a global of this very module.
    bool isOwnGlobal(const Reference& reference, bool isInFunction) const;

    /// Returns the variable, if it is one that a script declared.
    const Variable* bindVariable(Reference& reference);
    void bindFunction(Reference& reference);
    /// The name may mean a variable, a function or both.
    void bindCallee(Reference& reference);

private:
    using Used = UsedModule;

    /// Nothing if the prefix names no module, which is then reported.
    std::optional<Used> ownerOf(const Reference& reference);
    const Variable* lookUpVariable(Reference& reference, const Used& owner);
    void lookUpFunction(Reference& reference, const Used& owner);
    std::optional<FunctionId> functionIn(const Module& module, std::string_view name);
    Binding constantIn(const Module& module, std::string_view name);
    /// Returns true if a missing member is no compile error, and binds it to fail when it runs.
    static bool excuses(Reference& reference, const Used& owner);
    void reportVariable(const Reference& reference, const Module& owner);
    void reportFunction(const Reference& reference, const Module& owner);
    void addName(const Name& name, const Used& used);

    Module& module_;
    ModuleRegistry& registry_;
    ProgramBuilder& program_;
    const Variables* locals_ = nullptr;
};

} // namespace mshell::m
