#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/module_scope.h"

namespace mshell::m {

/// What is kept of a compiled module for a debugger: its names, without its tree.
class Symbols : public ModuleScope {
public:
    struct Use {
        std::string module;
        /// Empty if it has none.
        std::string alias;
        bool isOptional = false;
    };

    explicit Symbols(const Module& module);

    const std::string& name() const override { return name_; }
    const std::vector<Global>& globals() const override { return globals_; }
    const std::vector<Use>& uses() const { return uses_; }
    /// Gives an empty module these names, as views into this object.
    void restore(Module& module) const;

    Snippet compile(const SnippetRequest& request, const Program& program) const override;
    std::string spellGlobal(const std::string& global, const Function& from) const override;
    std::string spellElement(const std::string& array, Value index) const override;
    std::string spellField(const std::string& instance, const std::string& field) const override;
    std::optional<ClassId> classOfVariable(FunctionId function, int position) const override;
    Span variableAt(std::string_view line, std::uint32_t offset) const override;

private:
    std::string name_;
    int number_;
    bool isUsable_;
    std::vector<Global> globals_;
    std::map<int, ClassType> typesOfGlobals_;
    std::vector<std::pair<std::string, FunctionId>> functions_;
    std::vector<DeclaredClass*> classes_;
    std::shared_ptr<Types> types_;
    std::vector<Use> uses_;
};

/// The parameters and locals of a resolved function, by register.
std::vector<std::string> variableNamesOf(const statement::Function& function);

} // namespace mshell::m
