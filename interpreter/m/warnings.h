#pragma once

#include "interpreter/m/module.h"

namespace mshell::m {

/// What is allowed but is most likely a mistake, in the order of the source. The module is resolved and has no errors.
/// `others` are all modules of its compilation, itself included.
std::vector<Diagnostic> findWarnings(const Module& module, const std::vector<const Module*>& others);

} // namespace mshell::m
