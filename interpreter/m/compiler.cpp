#include "interpreter/m/compiler.h"

#include "interpreter/m/formatter.h"
#include "interpreter/m/inspection.h"
#include "interpreter/m/module_set.h"
#include "interpreter/m/warnings.h"
#include "interpreter/runtime/text_encoding.h"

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

Compilation compile(const SourceFile& script, std::shared_ptr<const Library> library, ModuleFinder findModule) {
    ModuleSet modules(std::move(library), std::move(findModule));
    if (std::vector<Diagnostic> errors = errorsOf(modules.analyse(script)); !errors.empty()) {
        return {std::nullopt, std::move(errors)};
    }
    modules.generateFrom(0);
    return {std::move(modules.program()).finish(modules.script().mainCode)};
}

std::vector<Diagnostic> check(const SourceFile& file, const std::string& moduleName,
                              std::shared_ptr<const Library> library, ModuleFinder findModule) {
    ModuleSet modules(std::move(library), std::move(findModule));
    const Module& module = modules.analyse(file, lowerCase(moduleName));
    std::vector<Diagnostic> errors = errorsOf(module);
    return errors.empty() ? findWarnings(module, addressesOf(modules)) : errors;
}

std::vector<Diagnostic> inspect(const SourceFile& file, const std::string& moduleName,
                                std::shared_ptr<const Library> library, ModuleFinder findModule,
                                const Inspector& inspector) {
    ModuleSet modules(std::move(library), std::move(findModule));
    const Module& module = modules.analyse(file, lowerCase(moduleName));
    inspector(addressesOf(modules));
    return errorsOf(module);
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
