#pragma once

#include "tests/interpreter/sandbox.h"

namespace mshell::testing {

/// Mobile BASIC with no phone: it has PRINT, and no files.
std::shared_ptr<const Library> basicSandboxLibrary();
/// Runs the content of a file, which may be tokenised.
Outcome runBasic(const std::string& bytes, HeapOptions heap = {});

} // namespace mshell::testing
