#pragma once

#include "interpreter/m/module.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::m {

/// Writes the code of a resolved module: its main code and its functions.
void generate(const Module& module, ProgramBuilder& program);

} // namespace mshell::m
