#include "interpreter/m/compiler.h"

#include "interpreter/m/formatter.h"
#include "interpreter/m/inspection.h"
#include "interpreter/m/module_set.h"
#include "interpreter/m/warnings.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>

namespace mshell::m {
namespace {

std::vector<const Module*> addressesOf(const ModuleSet& modules) {
    std::vector<const Module*> all;
    for (const Module& module : modules.all()) {
        all.push_back(&module);
    }
    return all;
}

} // namespace

Compilation compile(const SourceFile& script, std::shared_ptr<const Library> library, ModuleFinder findModule,
                    Target target) {
    ModuleSet modules(std::move(library), std::move(findModule), target);
    if (std::vector<Diagnostic> errors = errorsOf(modules.analyse(script)); !errors.empty()) {
        return {std::nullopt, std::move(errors)};
    }
    modules.generateFrom(0);
    return {std::move(modules.program()).finish(modules.script().mainCode)};
}

Review check(const SourceFile& file, const std::string& moduleName, std::shared_ptr<const Library> library,
             ModuleFinder findModule, Target target) {
    ModuleSet modules(std::move(library), std::move(findModule), target);
    const Module& module = modules.analyse(file, lowerCase(moduleName));
    std::vector<Diagnostic> errors = errorsOf(module);
    return {errors.empty() ? findWarnings(module, addressesOf(modules)) : errors, versionNeededBy(module)};
}

bool usesModule(const SourceFile& file, std::string_view name) {
    Module module;
    readText(module, file);
    return std::ranges::any_of(parse(*module.source, module.errors).statements, [name](const Statement& statement) {
        const auto* clause = statement.as<statement::Use>();
        return clause != nullptr && std::ranges::any_of(clause->imports, [name](const Import& import) {
                   return !import.isOptional && lowerCase(import.module.text) == name;
               });
    });
}

Review inspect(const SourceFile& file, const std::string& moduleName, std::shared_ptr<const Library> library,
               ModuleFinder findModule, Target target, const Inspector& inspector) {
    ModuleSet modules(std::move(library), std::move(findModule), target);
    const Module& module = modules.analyse(file, lowerCase(moduleName));
    inspector(addressesOf(modules));
    return {errorsOf(module), versionNeededBy(module)};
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
