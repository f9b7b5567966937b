#pragma once

#include "interpreter/m/module.h"

// What to suggest when a name means nothing. Each returns a note, or an empty text.
namespace mshell::m::remedies {

/// `locals` is null outside a function. `owner` is the module that the reference points into.
std::string forVariable(const Reference& reference, const Variables* locals, const Module& owner,
                        const Library& library);
std::string forFunction(const Reference& reference, const Module& owner, const Module& script, const Library& library);
/// For a prefix that names no module in use.
std::string forPrefix(const Reference& reference, bool isVariable, const std::vector<std::string_view>& namesInUse,
                      const Library& library);
std::string forMissingModule(std::string_view name, const Library& library);

} // namespace mshell::m::remedies
