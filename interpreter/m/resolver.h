#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Declares the module's variables and functions, loads what it uses, and notes in its tree what each name means.
/// A variable exists in the whole scope that assigns it anywhere. A function or a module exists from its declaration
/// on.
void resolve(Module& module, ModuleRegistry& registry, ProgramBuilder& program);

} // namespace mshell::m
