#include "interpreter/library/text_search.h"

#include <cstdint>
#include <vector>

namespace mshell {
namespace {

/// Up to this length the library's plain search is faster, and its worst case is still in proportion to the text.
constexpr std::size_t longestPlainPattern = 32;
constexpr std::size_t absent = std::u16string_view::npos;

/// Knuth, Morris and Pratt. Returns the offset just past the first match.
template <class Iterator>
std::size_t endOfMatch(Iterator text, std::size_t textLength, Iterator pattern, std::size_t patternLength) {
    if (textLength < patternLength) {
        return absent;
    }
    std::vector<std::uint32_t> fallback(patternLength);
    const auto step = [&](std::uint32_t matched, char16_t unit) {
        while (matched > 0 && pattern[matched] != unit) {
            matched = fallback[matched - 1];
        }
        return pattern[matched] == unit ? matched + 1 : 0;
    };
    for (std::size_t offset = 1; offset < patternLength; ++offset) {
        fallback[offset] = step(fallback[offset - 1], pattern[offset]);
    }
    std::uint32_t matched = 0;
    for (std::size_t offset = 0; offset < textLength; ++offset) {
        matched = step(matched, text[offset]);
        if (matched == patternLength) {
            return offset + 1;
        }
    }
    return absent;
}

} // namespace

std::size_t findForward(std::u16string_view text, std::u16string_view pattern, std::size_t start) {
    if (pattern.size() <= longestPlainPattern) {
        return text.find(pattern, start);
    }
    const std::size_t end = endOfMatch(text.begin() + start, text.size() - start, pattern.begin(), pattern.size());
    return end == absent ? absent : start + end - pattern.size();
}

std::size_t findBackward(std::u16string_view text, std::u16string_view pattern, std::size_t start) {
    if (pattern.size() <= longestPlainPattern) {
        return text.rfind(pattern, start);
    }
    text = text.substr(0, start + pattern.size());
    const std::size_t end = endOfMatch(text.rbegin(), text.size(), pattern.rbegin(), pattern.size());
    return end == absent ? absent : text.size() - end;
}

} // namespace mshell
