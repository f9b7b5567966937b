#pragma once

#include "app/export/script_usage.h"

namespace mshell {

/// The files of the document folder that a script names: by a string that is their path, by one that is their folder
/// with a separator at its end, or by a pattern that it reads. It finds only what the script could open, and stops
/// soon after it has found more than `limit`.
std::vector<DriveEntry> dataFilesOf(const ScriptUsage& usage, Drives& drives, std::size_t limit);

} // namespace mshell
