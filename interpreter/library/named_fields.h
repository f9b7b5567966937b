#pragma once

#include "interpreter/vm/native_module.h"

namespace mshell {

/// Takes an instance and the name of a field, and reads that, or with a third argument writes it. No script can name
/// this function: it serves a debugger, whose user should not have to cast.
const NativeFunction& namedFieldAccess();

} // namespace mshell
