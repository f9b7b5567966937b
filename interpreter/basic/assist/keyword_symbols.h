#pragma once

#include "interpreter/basic/keywords.h"
#include "interpreter/vm/assistance.h"

// The keywords, as the editor's help shows them.
namespace mshell::basic {

/// The library tells which permissions it needs.
CodeSymbol symbolOf(const Keyword& keyword, const Library& library);
/// Those that are worth offering: no signs, each spelling once, and only what can be run. By their names.
std::vector<const Keyword*> offeredKeywords();
/// What does a keyword's work. Null if the compiler does it by itself.
const NativeFunction* nativeOf(const Keyword& keyword, const Library& library);
const NativeFunction* nativeNamed(std::string_view name, const Library& library);

} // namespace mshell::basic
