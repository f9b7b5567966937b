#pragma once

#include "interpreter/vm/source.h"

namespace mshell {

struct TextEdit {
    Span span;
    std::string_view replacement;
};

/// Edits that turn one UTF-8 text into another, in the order of the text and apart from each other. A line that has
/// only moved or got other blanks at its ends is kept. The replacements are views into `after`.
std::vector<TextEdit> editsBetween(std::string_view before, std::string_view after);

} // namespace mshell
