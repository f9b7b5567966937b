#pragma once

#include "interpreter/vm/native_module.h"

namespace mshell {

/// Mobile BASIC's commands and functions that need the phone, each under the name of its keyword. The compiler has
/// checked and converted their arguments, and their help is in its table of keywords.
std::vector<NativeModule> basicPhoneModules();

} // namespace mshell
