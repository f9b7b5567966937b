#pragma once

#include "emulator/files/file_system.h"

namespace mshell {

/// Removes all files from the phone's own writable drives, read-only ones too. A mounted host folder is spared, also
/// where it lies on one of those drives, and links are not followed. Throws ScriptError.
void eraseDrives(FileSystem& files);

} // namespace mshell
