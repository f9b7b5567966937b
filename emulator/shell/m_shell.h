#pragma once

#include "emulator/phone/script.h"

namespace mshell {

/// What it takes to start a shell that speaks m. It runs the `autoexec.m` of the document folder, or else that of the
/// application's, which is put there if it is missing. Throws ScriptError.
Launch mShellLaunch(Phone& phone);

} // namespace mshell
