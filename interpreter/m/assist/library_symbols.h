#pragma once

#include "interpreter/vm/assistance.h"

// The symbols that no file declares.
namespace mshell::m {

/// The help of a module or a member, and the version of m that it needs, unless that is the oldest.
std::string helpWithVersion(std::string_view help, double version);
CodeSymbol symbolOf(const NativeModule& module);
/// Its functions by name, then its constants.
std::vector<CodeSymbol> membersOf(const NativeModule& module);
CodeSymbol keyword(std::string_view word);
/// All of them, or those that can start an operand.
std::vector<CodeSymbol> keywords(bool operandsOnly);

/// Reads `name(a, b=1)`, and further forms after `|`, from the start of a text.
std::vector<CodeSymbol::Form> formsIn(std::string_view text);

} // namespace mshell::m
