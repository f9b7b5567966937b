#pragma once

#include "interpreter/vm/native_module.h"

namespace mshell {

/// That of the modules which every m has.
constexpr double languageVersion = 1.17;

/// The builtins, `array` and `math`: what needs no phone.
Library coreLibrary();
/// What the `print` statement calls. No script can name it.
const NativeFunction& printFunction();

std::vector<NativeFunction> textBuiltins();
NativeModule arrayModule();
NativeModule mathModule();

} // namespace mshell
