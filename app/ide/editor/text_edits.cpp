#include "app/ide/editor/text_edits.h"

#include <algorithm>

namespace mshell {
namespace {

struct TextLine {
    /// With its line end.
    std::string_view whole;
    /// Without the blanks at its ends.
    std::string_view core;

    std::string_view head() const { return {whole.data(), core.data()}; }
    std::string_view tail() const { return whole.substr(head().size() + core.size()); }
};

using TextLines = std::vector<TextLine>;
/// A line of the first text, and the same in the second.
using LinePair = std::pair<int, int>;

TextLines splitLines(std::string_view text) {
    TextLines lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        std::string_view core = text.substr(0, end);
        core = core.substr(0, core.find_last_not_of(" \t") + 1);
        core.remove_prefix(std::min(core.find_first_not_of(" \t"), core.size()));
        lines.push_back({text.substr(0, end + (text.substr(end).starts_with("\r\n") ? 2 : 1)), core});
        text.remove_prefix(lines.back().whole.size());
    }
    return lines;
}

/// Myers' search for the longest common subsequence. `reach_[d][k]` is how far into the first text `d` changes lead, of
/// which `k` are deletions.
class CommonLines {
public:
    CommonLines(const TextLines& before, const TextLines& after) : before_(before), after_(after) {}

    /// None if the texts differ so much that the search would take long.
    std::vector<LinePair> find() {
        constexpr int mostChanges = 2000;
        for (int changes = 0; changes <= mostChanges; ++changes) {
            reach_.emplace_back();
            for (int deletions = 0; deletions <= changes; ++deletions) {
                int x = startOf(changes, deletions);
                int y = x + changes - 2 * deletions;
                for (; x < std::ssize(before_) && y < std::ssize(after_) && before_[x].core == after_[y].core; ++y) {
                    ++x;
                }
                reach_.back().push_back(x);
                if (x == std::ssize(before_) && y == std::ssize(after_)) {
                    return pathTo(changes, deletions);
                }
            }
        }
        return {};
    }

private:
    bool endsInDeletion(int changes, int deletions) const {
        return deletions == changes ||
               (deletions > 0 && reach_[changes - 1][deletions - 1] >= reach_[changes - 1][deletions]);
    }

    int startOf(int changes, int deletions) const {
        if (changes == 0) {
            return 0;
        }
        const std::vector<int>& earlier = reach_[changes - 1];
        return endsInDeletion(changes, deletions) ? earlier[deletions - 1] + 1 : earlier[deletions];
    }

    std::vector<LinePair> pathTo(int changes, int deletions) const {
        std::vector<LinePair> pairs;
        for (; changes >= 0; --changes) {
            for (int x = reach_[changes][deletions] - 1; x >= startOf(changes, deletions); --x) {
                pairs.emplace_back(x, x + changes - 2 * deletions);
            }
            deletions -= endsInDeletion(changes, deletions) ? 1 : 0;
        }
        std::ranges::reverse(pairs);
        return pairs;
    }

    const TextLines& before_;
    const TextLines& after_;
    std::vector<std::vector<int>> reach_;
};

/// Whether a cut before this offset would split a character or a CR LF.
bool isInsideUnit(std::string_view text, std::size_t offset) {
    return offset > 0 && offset < text.size() &&
           (isUtf8Continuation(text[offset]) || text.substr(offset - 1, 2) == "\r\n");
}

std::string_view linesFrom(std::string_view text, const TextLines& lines, int first, int end) {
    const auto startOf = [&](int line) {
        return line < std::ssize(lines) ? lines[line].whole.data() : text.data() + text.size();
    };
    return {startOf(first), startOf(end)};
}

/// Adds the edit for a part of `text`, less what is the same at its ends.
void addEdit(std::vector<TextEdit>& edits, std::string_view text, std::string_view part, std::string_view wanted) {
    if (part == wanted) {
        return;
    }
    std::size_t same = std::ranges::mismatch(part, wanted).in1 - part.begin();
    while (isInsideUnit(part, same) || isInsideUnit(wanted, same)) {
        --same;
    }
    part.remove_prefix(same);
    wanted.remove_prefix(same);
    same = std::mismatch(part.rbegin(), part.rend(), wanted.rbegin(), wanted.rend()).first - part.rbegin();
    while (same > 0 && (isInsideUnit(part, part.size() - same) || isInsideUnit(wanted, wanted.size() - same))) {
        --same;
    }
    const auto begin = static_cast<std::uint32_t>(part.data() - text.data());
    edits.push_back(
        {{begin, static_cast<std::uint32_t>(begin + part.size() - same)}, wanted.substr(0, wanted.size() - same)});
}

} // namespace

std::vector<TextEdit> editsBetween(std::string_view before, std::string_view after) {
    const TextLines oldLines = splitLines(before);
    const TextLines newLines = splitLines(after);
    std::vector<LinePair> common = CommonLines(oldLines, newLines).find();
    std::vector<TextEdit> edits;
    if (common.empty() && oldLines.size() != newLines.size()) {
        addEdit(edits, before, before, after);
        return edits;
    }
    int x = 0;
    int y = 0;
    const auto changeLine = [&] {
        const TextLine& from = oldLines[x++];
        const TextLine& to = newLines[y++];
        addEdit(edits, before, from.head(), to.head());
        addEdit(edits, before, from.core, to.core);
        addEdit(edits, before, from.tail(), to.tail());
    };
    common.emplace_back(oldLines.size(), newLines.size());
    for (const auto& [nextX, nextY] : common) {
        while (x < nextX && y < nextY) {
            changeLine();
        }
        addEdit(edits, before, linesFrom(before, oldLines, x, nextX), linesFrom(after, newLines, y, nextY));
        x = nextX;
        y = nextY;
        if (x < std::ssize(oldLines)) {
            changeLine();
        }
    }
    return edits;
}

} // namespace mshell
