#pragma once

#include "emulator/phone/phone.h"
#include "emulator/phone/script_language.h"

namespace mshell {

/// The modules that a script, or a scenario, can use on the phone.
std::shared_ptr<const Library> libraryFor(Role role);

} // namespace mshell
