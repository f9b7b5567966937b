#include "interpreter/m/spelling.h"

#include "interpreter/m/module.h"

#include <algorithm>
#include <numeric>

namespace mshell::m::remedies {
namespace {

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> previous(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string didYouMean(std::string_view text) {
    return "did you mean " + code(text) + "?";
}

std::string closest(std::string_view name, const Names& candidates, std::string_view prefix) {
    constexpr std::size_t longestCompared = 64;
    const std::string wanted = lowerCase(name.substr(0, longestCompared));
    const std::size_t tolerance = std::min<std::size_t>(wanted.size() / 3, 2);
    std::pair<std::size_t, std::string_view> best{tolerance + 1, {}};
    for (const std::string_view candidate : candidates) {
        if (candidate.size() <= wanted.size() + tolerance && wanted.size() <= candidate.size() + tolerance) {
            best = std::min(best, {editDistance(wanted, lowerCase(candidate)), candidate});
        }
    }
    return best.second.empty() ? "" : didYouMean(std::string(prefix) + std::string(best.second));
}

} // namespace mshell::m::remedies
