#pragma once

#include <Qsci/qsciscintilla.h>

#include <string_view>

namespace mshell {

/// The kinds of line end that a text has.
struct LineEnds {
    static LineEnds of(std::string_view text);

    /// Of the first line. A text of one line has none.
    std::optional<QsciScintilla::EolMode> first;
    bool areMixed = false;
};

std::string withLineEnds(std::string_view text, QsciScintilla::EolMode mode);

} // namespace mshell
