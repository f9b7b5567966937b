#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace mshell::m {

constexpr double oldestVersion = 1.17;
constexpr double versionWithClasses = 3;
inline constexpr std::array versions{oldestVersion, versionWithClasses};

/// The version that a script must run as. With none it runs as the oldest that has all that it uses.
using Target = std::optional<double>;

/// "m 1.17" or "m 3".
std::string versionName(double version);
/// Nothing unless the text is the number of one of `versions`.
Target parseVersion(std::string_view text);

} // namespace mshell::m
