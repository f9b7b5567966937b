#pragma once

#include <string>
#include <string_view>
#include <vector>

// Guesses at what a misspelled name should have been.
namespace mshell::m::remedies {

using Names = std::vector<std::string_view>;

std::string didYouMean(std::string_view text);
/// Asks after the candidate that is most like the name, with `prefix` before it. Empty if none is close.
std::string closest(std::string_view name, const Names& candidates, std::string_view prefix = {});

} // namespace mshell::m::remedies
