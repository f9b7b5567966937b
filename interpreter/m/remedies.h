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

std::string forClass(const Reference& name, const Module& owner);
/// For a member that the class lacks.
std::string forMember(std::string_view name, bool isCall, const DeclaredClass& type, const Module& from);
/// For a member of a value whose class is not known. `value` is how that is written.
std::string forUntypedValue(std::string_view value, std::string_view member, const Module& from);
/// These two come before the others, and are empty unless classes explain the mistake. `self` is null outside a method.
std::string forMemberPrefix(const Reference& reference, bool isVariable, const Module& from);
std::string forBareMember(const Reference& reference, ClassType self, const Module& owner, bool isFunction);

} // namespace mshell::m::remedies
