#pragma once

#include <string_view>

// Searches in linear time, whatever the text and the pattern. Both return `npos` if there is no match.
namespace mshell {

/// The first match at or after `start`.
std::size_t findForward(std::u16string_view text, std::u16string_view pattern, std::size_t start);
/// The last match that begins at or before `start`.
std::size_t findBackward(std::u16string_view text, std::u16string_view pattern, std::size_t start);

} // namespace mshell
