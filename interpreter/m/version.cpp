#include "interpreter/m/version.h"

#include "interpreter/runtime/number_text.h"

#include <algorithm>

namespace mshell::m {

std::string versionName(double version) {
    return "m " + printedNumber(version);
}

Target parseVersion(std::string_view text) {
    const std::optional<double> number = parseNumberLiteral(text);
    return number && std::ranges::count(versions, *number) > 0 ? number : std::nullopt;
}

} // namespace mshell::m
