#pragma once

#include "interpreter/vm/assistance.h"
#include "interpreter/vm/compilation.h"

namespace mshell::basic {

/// Gives lines new numbers, and changes the statements that name them. All else in the text stays as it is. With an
/// error there is no new text. A warning comes with it, and points at a jump that could not be followed.
Formatting renumber(const std::shared_ptr<const Source>& source, const Renumbering& wanted);

} // namespace mshell::basic
