#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Declares the module's variables and functions, loads what it uses, and notes in its tree what each name means.
/// A variable exists in the whole scope that assigns it anywhere. A function or a module exists from its declaration
/// on.
void resolve(Module& module, ModuleRegistry& registry, ProgramBuilder& program);
/// Resolves the module's tree as statements that stand in a scope which exists already, so it declares nothing.
/// `locals` is null for the main code.
void resolveInScope(Module& module, const Variables* locals, ModuleRegistry& registry, ProgramBuilder& program);

} // namespace mshell::m
