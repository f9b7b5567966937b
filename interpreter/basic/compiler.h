#pragma once

#include "interpreter/basic/listing.h"
#include "interpreter/vm/interactive_compiler.h"

namespace mshell::basic {

struct CompiledListing {
    Program program;
    /// Is asked whenever the process has finished, and gives the code that its RUN, LOAD or ENTER wants next. Each
    /// process needs its own copy.
    std::function<InteractiveCompiler::Step(Process&)> carryOn;
};

/// The listing has no errors. Its lines with no number run first.
CompiledListing compile(const std::shared_ptr<const Listing>& listing, std::shared_ptr<const Library> library);

} // namespace mshell::basic
