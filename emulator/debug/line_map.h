#pragma once

#include <string_view>
#include <vector>

namespace mshell {

/// Pairs the lines of the text that a script was compiled from with those of the same file as it has been edited since.
/// Lines count from 1. One that the other text lacks stands for the next that it has.
class LineMap {
public:
    /// For a file that has not been edited.
    LineMap() = default;
    LineMap(std::string_view compiled, std::string_view edited);

    bool isIdentity() const { return anchors_.empty(); }
    int toCompiled(int line) const { return map(line, &Anchor::edited, &Anchor::compiled); }
    int toEdited(int line) const { return map(line, &Anchor::compiled, &Anchor::edited); }

private:
    /// A line that is the same in both.
    struct Anchor {
        int compiled = 0;
        int edited = 0;
    };

    int map(int line, int Anchor::*from, int Anchor::*to) const;

    /// In rising order, with one before and one after the lines that differ.
    std::vector<Anchor> anchors_;
};

} // namespace mshell
