#include "interpreter/basic/compiler.h"

#include "interpreter/basic/workspace.h"

namespace mshell::basic {

CompiledListing compile(const std::shared_ptr<const Listing>& listing, std::shared_ptr<const Library> library) {
    Workspace workspace(std::move(library), "<program>");
    Program program = workspace.firstProgram(listing);
    return {std::move(program),
            [workspace = std::move(workspace)](Process& process) mutable { return workspace.carryOn(process); }};
}

} // namespace mshell::basic
