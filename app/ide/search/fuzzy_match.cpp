#include "app/ide/search/fuzzy_match.h"

#include <vector>

namespace mshell {
namespace {

constexpr int noFit = -1'000'000;
constexpr int inNameBonus = 4;
constexpr int wordStartBonus = 5;
constexpr int nameStartBonus = 3;
constexpr int runBonus = 6;

int worthOf(QStringView path, qsizetype index, qsizetype nameStart) {
    const bool startsWord =
        index == 0 || !path[index - 1].isLetterOrNumber() || (path[index].isUpper() && path[index - 1].isLower());
    return (index >= nameStart ? inNameBonus : 0) + (startsWord ? wordStartBonus : 0) +
           (index == nameStart ? nameStartBonus : 0);
}

} // namespace

std::optional<int> fuzzyScore(QStringView typed, QStringView path) {
    const qsizetype nameStart = path.lastIndexOf(u'/') + 1;
    // For each place of the path, the best score with the last typed letter there.
    std::vector<int> scores(path.size(), noFit);
    int best = 0;
    int bestBefore = 0;
    for (const QChar letter : typed) {
        if (letter.isSpace()) {
            continue;
        }
        const QChar folded = letter.toCaseFolded();
        best = noFit;
        for (int index = 0, previous = noFit; index < path.size(); ++index) {
            const int score = path[index].toCaseFolded() == folded
                                  ? std::max(bestBefore, previous + runBonus) + worthOf(path, index, nameStart)
                                  : noFit;
            previous = std::exchange(scores[index], score);
            bestBefore = std::max(bestBefore, previous);
            best = std::max(best, score);
        }
        if (best < 0) {
            return std::nullopt;
        }
        bestBefore = noFit;
    }
    return best;
}

} // namespace mshell
