#pragma once

#include "interpreter/vm/native_module.h"

#include <memory>

namespace mshell {

/// All the native functions that a program in Mobile BASIC can call on the phone.
std::shared_ptr<const Library> basicLibrary();

} // namespace mshell
