#pragma once

#include "interpreter/vm/call.h"

namespace mshell {

/// The argument at `index` is a pattern like that of C's `printf`, and all those after it fill it in. Throws
/// ErrArgument for a bad conversion, and ExcWrongParamCount unless they are used up exactly.
std::u16string fillPattern(const Call& call, int index);

} // namespace mshell
