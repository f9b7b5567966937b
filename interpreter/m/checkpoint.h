#pragma once

#include "interpreter/m/module.h"

#include <tuple>

namespace mshell::m {

/// What a script has declared, kept while a shell's input is compiled that may turn out to be wrong.
class Checkpoint {
public:
    explicit Checkpoint(Module& script) : script_(script), names_(namesOf(script)), types_(*script.types) {}

    void restore() {
        namesOf(script_) = names_;
        script_.types->restore(types_);
    }

private:
    using Functions = decltype(Module::functions);
    using Classes = decltype(Module::classes);
    using Used = decltype(Module::used);

    static std::tuple<Variables&, Functions&, Classes&, Used&, LanguageVersion&, LanguageVersion&>
    namesOf(Module& script) {
        return std::tie(script.globals, script.functions, script.classes, script.used, script.neededVersion,
                        script.optionalVersion);
    }

    Module& script_;
    std::tuple<Variables, Functions, Classes, Used, LanguageVersion, LanguageVersion> names_;
    Types types_;
};

} // namespace mshell::m
