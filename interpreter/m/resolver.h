#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Declares the module's variables and functions, loads what it uses, and notes in its tree what each name means.
/// A variable exists in the whole scope that assigns it anywhere. A function, a class or a module exists from its
/// declaration on.
void resolve(Module& module, ModuleRegistry& registry, ProgramBuilder& program);
/// Resolves the module's tree as a debugger's statements, which stand in a scope that exists already. They may
/// name fields without a class. `locals` is null for the main code, and `self` outside a method.
void resolveInScope(Module& module, Variables* locals, ClassType self, ModuleRegistry& registry,
                    ProgramBuilder& program);

} // namespace mshell::m
