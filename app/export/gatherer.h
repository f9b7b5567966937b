#pragma once

#include "app/export/package.h"
#include "emulator/modules/library.h"

namespace mshell {

/// Collects a script with all that it needs, and checks it. Nothing is written, and whatever is wrong is among the
/// package's findings. `drives` are those of the phone that the script runs on here.
Package gather(const ExportOptions& options, Drives drives,
               const std::shared_ptr<const Library>& library = libraryFor(Role::Script));

} // namespace mshell
