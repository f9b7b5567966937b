#pragma once

#include "interpreter/vm/assistance.h"

namespace mshell::basic {

/// It goes by the tokens, so a line with an error counts like any other.
std::unique_ptr<Insight> readInsight(std::shared_ptr<const Source> source, std::shared_ptr<const Library> library);

} // namespace mshell::basic
