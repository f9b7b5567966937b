#pragma once

#include "interpreter/m/compiler.h"
#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Gives the module the file's text, or an error if that cannot be had.
void readText(Module& module, const SourceFile& file);
/// The errors in a module and in all that it requires.
std::vector<Diagnostic> errorsOf(const Module& module);
/// The oldest version that has all that a module and those that it requires cannot do without.
LanguageVersion versionNeededBy(const Module& module);

/// The modules of one program: the script, the builtins, and those that have been loaded for them.
class ModuleSet : public ModuleRegistry {
public:
    ModuleSet(std::shared_ptr<const Library> library, ModuleFinder findModule, Target target);

    ProgramBuilder& program() { return program_; }
    /// In the order in which they were first named.
    const std::deque<Module>& all() const { return modules_; }

    /// Reads, parses and resolves a file as the module of that name, or with none as the script.
    Module& analyse(const SourceFile& file, const std::string& name = {});
    /// Writes the code of all but the first `skipped` modules, and settles the version that the program runs as.
    void generateFrom(std::size_t skipped);
    /// Drops all but the first `kept` modules, and will look afresh for those that could not be used.
    void forgetFrom(std::size_t kept);

    Lookup load(const std::string& name) override;
    Module& script() override { return script_; }
    const Module& script() const { return script_; }
    const Module& builtins() const override { return builtins_; }
    const Library& library() const override { return library_; }
    Target target() const override { return target_; }

private:
    Module& addModule(std::string name);
    LanguageVersion versionToRunAs() const;

    const Library& library_;
    ModuleFinder findModule_;
    Target target_;
    ProgramBuilder program_;
    std::shared_ptr<Types> types_ = std::make_shared<Types>();
    std::deque<Module> modules_;
    Module& script_;
    Module& builtins_;
    std::map<std::string, Lookup> loaded_;
    int depth_ = 0;
};

} // namespace mshell::m
