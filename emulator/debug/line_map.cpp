#include "emulator/debug/line_map.h"

#include <algorithm>
#include <cstdint>
#include <span>

namespace mshell {
namespace {

using TextLines = std::span<const std::string_view>;

std::vector<std::string_view> splitIntoLines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
    }
    return lines;
}

/// The positions of a longest common subsequence. It finds none in texts that are too long to compare at once.
std::vector<std::pair<int, int>> commonLines(TextLines one, TextLines other) {
    constexpr std::size_t mostPairs = 4'000'000;
    if (one.size() * other.size() > mostPairs) {
        return {};
    }
    const std::size_t width = other.size() + 1;
    std::vector<std::uint16_t> lengths((one.size() + 1) * width);
    const auto from = [&](std::size_t i, std::size_t j) -> std::uint16_t& { return lengths[i * width + j]; };
    for (std::size_t i = one.size(); i-- > 0;) {
        for (std::size_t j = other.size(); j-- > 0;) {
            from(i, j) = one[i] == other[j] ? from(i + 1, j + 1) + 1 : std::max(from(i + 1, j), from(i, j + 1));
        }
    }
    std::vector<std::pair<int, int>> common;
    for (std::size_t i = 0, j = 0; i < one.size() && j < other.size();) {
        if (one[i] == other[j]) {
            common.emplace_back(i++, j++);
        } else {
            ++(from(i + 1, j) >= from(i, j + 1) ? i : j);
        }
    }
    return common;
}

} // namespace

LineMap::LineMap(std::string_view compiled, std::string_view edited) {
    const std::vector<std::string_view> before = splitIntoLines(compiled);
    const std::vector<std::string_view> after = splitIntoLines(edited);
    if (before == after) {
        return;
    }
    const auto head = static_cast<int>(std::ranges::mismatch(before, after).in1 - before.begin());
    const auto tail = static_cast<int>(
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first -
        before.rbegin());
    const auto middle = [&](TextLines lines) { return lines.subspan(head, lines.size() - head - tail); };
    anchors_.push_back({head, head});
    for (const auto& [one, other] : commonLines(middle(before), middle(after))) {
        anchors_.push_back({head + one + 1, head + other + 1});
    }
    anchors_.push_back({static_cast<int>(before.size()) - tail + 1, static_cast<int>(after.size()) - tail + 1});
}

int LineMap::map(int line, int Anchor::*from, int Anchor::*to) const {
    const auto next = std::ranges::upper_bound(anchors_, line, {}, from);
    if (next == anchors_.begin()) {
        return line;
    }
    const Anchor& previous = *std::prev(next);
    const int mapped = previous.*to + line - previous.*from;
    return next == anchors_.end() ? mapped : std::min(mapped, (*next).*to);
}

} // namespace mshell
