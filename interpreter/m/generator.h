#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Writes the code of a resolved module: its main code and its functions.
void generate(const Module& module, ProgramBuilder& program);
/// Writes a function for resolved statements that run in the frame of other code, where they leave the registers below
/// `firstFree` alone.
FunctionId generateSnippet(const Module& module, const Block& statements, bool isInMainCode, int firstFree,
                           ProgramBuilder& program);

} // namespace mshell::m
