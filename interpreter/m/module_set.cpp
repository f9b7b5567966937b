#include "interpreter/m/module_set.h"

#include "interpreter/m/generator.h"
#include "interpreter/m/resolver.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <set>

namespace mshell::m {
namespace {

/// Gives a module whose text cannot be had an error on the right line.
void refuseText(Module& module, const std::string& path, int line, const std::string& message) {
    module.source = std::make_shared<Source>(path, std::string(line - 1, '\n'));
    module.errors = ErrorList(module.source);
    module.errors.add(module.source->lineSpan(line), message);
}

/// Visits the module, and then all that it requires.
void forEachRequired(const Module& module, std::set<const Module*>& seen,
                     const std::function<void(const Module&)>& visit) {
    if (seen.insert(&module).second) {
        visit(module);
        for (const Module* required : module.required) {
            forEachRequired(*required, seen, visit);
        }
    }
}

} // namespace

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

std::vector<Diagnostic> errorsOf(const Module& module) {
    std::set<const Module*> seen;
    std::vector<Diagnostic> errors;
    forEachRequired(module, seen, [&errors](const Module& each) { each.errors.appendTo(errors); });
    return errors;
}

LanguageVersion versionNeededBy(const Module& module) {
    std::set<const Module*> seen;
    LanguageVersion needed{oldestVersion};
    forEachRequired(module, seen, [&needed](const Module& each) { raiseTo(needed, each.neededVersion); });
    return needed;
}

ModuleSet::ModuleSet(std::shared_ptr<const Library> library, ModuleFinder findModule, Target target)
    : library_(*library), findModule_(std::move(findModule)), target_(target), program_(std::move(library)),
      script_(addModule("")), builtins_(addModule("")) {
    builtins_.native = library_.find("");
}

Module& ModuleSet::addModule(std::string name) {
    return modules_.emplace_back(
        Module{.name = std::move(name), .number = static_cast<int>(modules_.size()), .types = types_});
}

Module& ModuleSet::analyse(const SourceFile& file, const std::string& name) {
    Module& module = name.empty() ? script_ : addModule(name);
    loaded_[name].module = &module;
    readText(module, file);
    module.mainCode = program_.addFunction({"", module.number, -1}, 0, 0);
    module.startedSlot = program_.addGlobal(false);
    module.tree = parse(*module.source, module.errors);
    if (module.tree.isComplete) {
        ++depth_;
        resolve(module, *this, program_);
        --depth_;
    }
    return module;
}

void ModuleSet::generateFrom(std::size_t skipped) {
    for (std::size_t index = skipped; index < modules_.size(); ++index) {
        if (modules_[index].native == nullptr) {
            generate(modules_[index], program_);
        }
    }
    const LanguageVersion version = versionToRunAs();
    program_.setVersion(version, version.number > oldestVersion ? TextStyle::Elided : TextStyle::Named);
}

LanguageVersion ModuleSet::versionToRunAs() const {
    LanguageVersion version = versionNeededBy(script_);
    for (const Module& module : modules_) {
        if (module.isUsable()) {
            raiseTo(version, module.neededVersion);
            raiseTo(version, module.optionalVersion);
        }
    }
    raiseTo(version, {target_.value_or(oldestVersion)});
    return version;
}

void ModuleSet::forgetFrom(std::size_t kept) {
    std::erase_if(loaded_, [kept](const auto& entry) {
        const Module* module = entry.second.module;
        return module == nullptr || !module->isUsable() || module->number >= static_cast<int>(kept);
    });
    while (modules_.size() > kept) {
        modules_.pop_back();
    }
}

ModuleRegistry::Lookup ModuleSet::load(const std::string& name) {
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
        analyse(*file, name);
    }
    for (const auto& [withheld, reason] : library_.withheld) {
        lookup.problem = withheld == name ? reason : lookup.problem;
    }
    return lookup;
}

} // namespace mshell::m
