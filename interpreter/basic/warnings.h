#pragma once

#include "interpreter/basic/listing.h"
#include "interpreter/vm/native_module.h"

namespace mshell::basic {

/// The errors of a listing or, if it has none, its warnings: what fails whenever it is reached, lines that are lost,
/// and what goes past the limits of the original. They are in the order of the text.
std::vector<Diagnostic> check(const std::shared_ptr<const Listing>& listing, std::shared_ptr<const Library> library);

} // namespace mshell::basic
