#pragma once

#include "emulator/debug/breakpoints.h"

#include <array>

namespace mshell {

/// For `themedIcon`.
inline constexpr std::array breakpointIcons{"breakpoint", "breakpoint_conditional", "breakpoint_log",
                                            "breakpoint_disabled", "breakpoint_unbound"};

/// Its index in `breakpointIcons`.
int iconIndexOf(const Breakpoint& breakpoint);
/// Why it is not bound, or else its condition, hit count and message, as plain text. Empty for a plain one.
QString summaryOf(const Breakpoint& breakpoint);

} // namespace mshell
