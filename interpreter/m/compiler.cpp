#include "interpreter/m/compiler.h"

#include "interpreter/m/formatter.h"
#include "interpreter/m/generator.h"
#include "interpreter/m/inspection.h"
#include "interpreter/m/resolver.h"
#include "interpreter/m/warnings.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>
#include <set>

namespace mshell::m {
namespace {

/// Gives a module whose text cannot be had an error on the right line.
void refuseText(Module& module, const std::string& path, int line, const std::string& message) {
    module.source = std::make_shared<Source>(path, std::string(line - 1, '\n'));
    module.errors = ErrorList(module.source);
    module.errors.add(module.source->lineSpan(line), message);
}

void readText(Module& module, const SourceFile& file) {
    if (file.bytes.size() > Source::maxBytes) {
        refuseText(module, file.path, 1,
                   "a source file may have at most " + std::to_string(Source::maxBytes >> 20) + " MiB");
        return;
    }
    try {
        module.source = std::make_shared<Source>(file.path, decodeText(file.bytes, detectFormat(file.bytes)));
        module.errors = ErrorList(module.source);
    } catch (const EncodingError& error) {
        refuseText(module, file.path, error.line(), error.what());
    }
    if (const std::size_t zero = module.source->text().find('\0'); zero != std::string_view::npos) {
        refuseText(module, file.path, module.source->lineOf(zero), "this is no text file: it has a zero byte");
    }
}

void collectErrors(const Module& module, std::set<const Module*>& seen, std::vector<Diagnostic>& errors) {
    if (seen.insert(&module).second) {
        module.errors.appendTo(errors);
        for (const Module* required : module.required) {
            collectErrors(*required, seen, errors);
        }
    }
}

/// Holds the modules of one compilation.
class Compiler : public ModuleRegistry {
public:
    Compiler(std::shared_ptr<const Library> library, ModuleFinder findModule)
        : library_(*library), findModule_(std::move(findModule)), program_(std::move(library)), script_(addModule("")),
          builtins_(addModule("")) {
        builtins_.native = library_.find("");
    }

    Compilation compileScript(const SourceFile& file) {
        analyse(script_, file);
        if (std::vector<Diagnostic> errors = errorsOf(script_); !errors.empty()) {
            return {std::nullopt, std::move(errors)};
        }
        for (const Module& module : modules_) {
            if (module.native == nullptr) {
                generate(module, program_);
            }
        }
        return {std::move(program_).finish(script_.mainCode)};
    }

    std::vector<Diagnostic> inspect(const SourceFile& file, const std::string& name, const Inspector& inspector) {
        Module& module = name.empty() ? script_ : addModule(name);
        loaded_[name].module = &module;
        analyse(module, file);
        std::vector<const Module*> all;
        for (const Module& other : modules_) {
            all.push_back(&other);
        }
        inspector(all);
        return errorsOf(module);
    }

    std::vector<Diagnostic> check(const SourceFile& file, const std::string& name) {
        std::vector<const Module*> all;
        std::vector<Diagnostic> errors = inspect(file, name, [&all](const auto& modules) { all = modules; });
        return errors.empty() ? findWarnings(*loaded_[name].module, all) : errors;
    }

    Lookup load(const std::string& name) override;
    Module& script() override { return script_; }
    const Module& builtins() const override { return builtins_; }
    const Library& library() const override { return library_; }

private:
    Module& addModule(std::string name) {
        return modules_.emplace_back(Module{std::move(name), static_cast<int>(modules_.size())});
    }

    static std::vector<Diagnostic> errorsOf(const Module& module) {
        std::set<const Module*> seen;
        std::vector<Diagnostic> errors;
        collectErrors(module, seen, errors);
        return errors;
    }

    void analyse(Module& module, const SourceFile& file);

    const Library& library_;
    ModuleFinder findModule_;
    ProgramBuilder program_;
    std::deque<Module> modules_;
    Module& script_;
    Module& builtins_;
    std::map<std::string, Lookup> loaded_;
    int depth_ = 0;
};

void Compiler::analyse(Module& module, const SourceFile& file) {
    readText(module, file);
    module.mainCode = program_.addFunction({"", module.number, -1}, 0, 0);
    module.startedSlot = program_.addGlobal(false);
    module.tree = parse(*module.source, module.errors);
    if (module.tree.isComplete) {
        ++depth_;
        resolve(module, *this, program_);
        --depth_;
    }
}

ModuleRegistry::Lookup Compiler::load(const std::string& name) {
    const auto [entry, isNew] = loaded_.try_emplace(name);
    Lookup& lookup = entry->second;
    if (!isNew) {
        return lookup;
    }
    if (const NativeModule* native = library_.find(name)) {
        lookup.module = &addModule(name);
        lookup.module->native = native;
        return lookup;
    }
    if (depth_ > maxModuleDepth) {
        loaded_.erase(entry);
        return {nullptr, "modules may use each other " + std::to_string(maxModuleDepth) + " deep"};
    }
    std::optional<SourceFile> file;
    try {
        file = findModule_(name);
    } catch (const std::runtime_error& error) {
        lookup.problem = error.what();
        return lookup;
    } catch (const ScriptError& error) {
        lookup.problem = error.detail();
        return lookup;
    }
    if (file) {
        lookup.module = &addModule(name);
        analyse(*lookup.module, *file);
    }
    for (const auto& [withheld, reason] : library_.withheld) {
        lookup.problem = withheld == name ? reason : lookup.problem;
    }
    return lookup;
}

} // namespace

Compilation compile(const SourceFile& script, std::shared_ptr<const Library> library, ModuleFinder findModule) {
    return Compiler(std::move(library), std::move(findModule)).compileScript(script);
}

std::vector<Diagnostic> check(const SourceFile& file, const std::string& moduleName,
                              std::shared_ptr<const Library> library, ModuleFinder findModule) {
    return Compiler(std::move(library), std::move(findModule)).check(file, lowerCase(moduleName));
}

std::vector<Diagnostic> inspect(const SourceFile& file, const std::string& moduleName,
                                std::shared_ptr<const Library> library, ModuleFinder findModule,
                                const Inspector& inspector) {
    return Compiler(std::move(library), std::move(findModule)).inspect(file, lowerCase(moduleName), inspector);
}

Formatting formatFile(const SourceFile& file) {
    Module module;
    readText(module, file);
    module.tree = parse(*module.source, module.errors);
    Formatting result;
    module.errors.appendTo(result.errors);
    if (result.errors.empty()) {
        result.bytes = encodeText(format(*module.source, module.tree), detectFormat(file.bytes));
    }
    return result;
}

} // namespace mshell::m
