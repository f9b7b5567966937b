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

    /// `self` is the class of a method. Both are null for the main code.
    void setLocals(Variables* locals, ClassType self) {
        locals_ = locals;
        self_ = self;
    }
    ClassType self() const { return self_; }
    void import(Import& import);
    /// Notes a use of something that came with that version. False if the target lacks it, which is an error unless the
    /// use is optional.
    bool admits(double version, const std::string& what, Span span, bool isOptional = false);
    /// Whether the reference, with its prefix, names a global of this very module.
    bool isOwnGlobal(const Reference& reference, bool isInFunction) const;

    /// Returns the variable, if it is one that a script declared.
    const Variable* bindVariable(Reference& reference);
    void bindFunction(Reference& reference);
    /// The name may mean a variable, a function or both.
    void bindCallee(Reference& reference);

    /// Null if no class is written. One that cannot be had is `unavailableClass`.
    ClassType bindClass(const ClassName& name);
    /// The class that a call of this name would make, or null.
    ClassType classCalledBy(const Reference& callee) const { return findClass(module_, callee); }
    /// Whether a bare call would find a function.
    bool hasFunction(const Reference& callee);
    /// The local or global of this module that a reference names, or null.
    Variable* ownVariable(const Reference& reference) const;
    /// Whether `a.b` is a member of a variable or a field, and not of a module. `isLenient` lets one without a type
    /// have members too.
    bool startsWithVariable(const Reference& reference, bool isLenient) const;

private:
    using Used = UsedModule;

    /// Nothing if the prefix names no module, which is then reported.
    std::optional<Used> ownerOf(const Reference& reference);
    /// The class as `from` knows it so far, or null.
    ClassType findClass(const Module& from, const Reference& name) const;
    ClassType typeOf(const Variable& variable, const Module& owner) const;
    const Variable* lookUpVariable(Reference& reference, const Used& owner);
    void lookUpFunction(Reference& reference, const Used& owner);
    std::optional<FunctionId> functionIn(const Used& owner, const Reference& reference);
    Binding constantIn(const Used& owner, const Reference& reference);
    bool admitsMember(double version, const Used& owner, const Reference& reference);
    /// Returns true if a missing member is no compile error, and binds it to fail when it runs.
    static bool excuses(Reference& reference, const Used& owner);
    void reportVariable(const Reference& reference, const Module& owner);
    void reportFunction(const Reference& reference, const Module& owner);
    void addName(const Name& name, const Used& used);

    Module& module_;
    ModuleRegistry& registry_;
    ProgramBuilder& program_;
    Variables* locals_ = nullptr;
    ClassType self_ = nullptr;
};

} // namespace mshell::m
