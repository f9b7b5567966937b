#include "interpreter/vm/diagnostic.h"

#include <algorithm>

namespace mshell {
namespace {

constexpr std::string_view indent = "    ";

/// The part of a long line that lies around `offset`.
Span visiblePart(const Source& source, Span line, std::uint32_t offset) {
    constexpr std::uint32_t reach = 100;
    Span part{offset - std::min(offset - line.begin, reach), std::min(line.end, offset + reach)};
    while (isUtf8Continuation(source.text()[part.begin]) && part.begin > line.begin) {
        --part.begin;
    }
    while (part.end < line.end && isUtf8Continuation(source.text()[part.end])) {
        ++part.end;
    }
    return part;
}

std::string excerpt(const Location& location) {
    const Source& source = *location.source;
    const Span line = source.lineSpan(source.lineOf(location.span.begin));
    if (line.begin == line.end) {
        return {};
    }
    const std::uint32_t caret = std::min(location.span.begin, line.end);
    const Span part = visiblePart(source, line, caret);
    std::string shown(part.begin > line.begin ? "..." : "");
    std::string marks(shown.size(), ' ');
    for (std::uint32_t offset = part.begin; offset < part.end; ++offset) {
        const char byte = source.text()[offset];
        // Control characters would act on the terminal.
        shown += byte != '\t' && (static_cast<unsigned char>(byte) < ' ' || byte == '\x7f') ? '?' : byte;
        if (isUtf8Continuation(byte)) {
            continue;
        }
        if (offset < caret) {
            marks += byte == '\t' ? '\t' : ' ';
        } else if (offset == caret || offset < location.span.end) {
            marks += offset == caret ? '^' : '~';
        }
    }
    shown += part.end < line.end ? "..." : "";
    marks += caret == line.end ? "^" : "";
    return std::string(indent) + shown + "\n" + std::string(indent) + marks + "\n";
}

std::string stackText(const std::vector<StackEntry>& stack) {
    constexpr std::size_t shownAtEachEnd = 10;
    std::string text;
    for (std::size_t index = 0; index < stack.size(); ++index) {
        if (index == shownAtEachEnd && stack.size() > 2 * shownAtEachEnd + 1) {
            text += "  ... " + std::to_string(stack.size() - 2 * shownAtEachEnd) + " more ...\n";
            index = stack.size() - shownAtEachEnd;
        }
        const StackEntry& entry = stack[index];
        text += "  in " + (entry.function.empty() ? "the main code" : entry.function) + " at " + entry.location.text();
        text += entry.repeats > 1 ? " (" + std::to_string(entry.repeats) + " times)\n" : "\n";
    }
    return text;
}

} // namespace

std::string render(const Diagnostic& diagnostic) {
    const Location& location = diagnostic.location;
    return location.text() + ":" + std::to_string(location.position().column) +
           (diagnostic.severity == Severity::Error ? ": error: " : ": warning: ") + diagnostic.message + "\n" +
           excerpt(location) + (diagnostic.note.empty() ? "" : "  note: " + diagnostic.note + "\n") +
           stackText(diagnostic.stack);
}

} // namespace mshell
