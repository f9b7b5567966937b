#pragma once

#include "emulator/screen/wrapped_text.h"

#include <optional>
#include <vector>

namespace mshell {

class Console;
struct ConsoleStyle;

/// The part of a console that shows in a rectangle. Only that part and what follows it are wrapped, so the cost does
/// not grow with the output.
struct ConsoleLayout {
    struct Paragraph {
        WrappedText text;
        QPoint topLeft;
    };

    ConsoleLayout(const Console& console, const ConsoleStyle& style, const QRect& area);

    std::vector<Paragraph> paragraphs;
    /// Holds whole lines only.
    QRect viewport;
    QRect cursor;
    int linesPerPage = 1;
    /// The console's, limited to the lines that there are.
    int scrollBack = 0;
    /// How far through the text the page lies, from 0 to 1. Empty if all of it shows.
    std::optional<double> scrollFraction;
};

} // namespace mshell
