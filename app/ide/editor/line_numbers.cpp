#include "app/ide/editor/line_numbers.h"

#include "app/ide/editor/editor.h"
#include "app/ide/editor/language.h"

#include <charconv>

namespace mshell {
namespace {

const LineNumbering* numberingOf(const Editor& editor) {
    const Language* language = languageFor(editor.sourcePath());
    return language != nullptr ? language->numbering() : nullptr;
}

/// Of the nearest line in that direction that has one.
std::optional<int> numberBeyond(const Editor& editor, int line, int direction) {
    std::optional<int> number;
    for (line += direction; !number && line >= 0 && line < editor.lines(); line += direction) {
        number = numberOfLine(editor, line);
    }
    return number;
}

/// The next round number if there is room for it, and otherwise the middle.
std::optional<int> freeNumberFor(const Editor& editor, int line, int highest) {
    constexpr int step = 10;
    const int before = std::clamp(numberBeyond(editor, line, -1).value_or(0), 0, highest);
    int after = numberBeyond(editor, line, 1).value_or(0);
    after = after > before && after <= highest ? after : highest + 1;
    const int round = (before / step + 1) * step;
    const int number = round < after ? round : (before + after) / 2;
    return number > before ? std::optional(number) : std::nullopt;
}

} // namespace

std::optional<int> numberOfLine(const Editor& editor, int line) {
    std::string_view text = editor.view(editor.lineSpan(line));
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    int number = 0;
    const bool hasOne = std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
    return hasOne ? std::optional(number) : std::nullopt;
}

std::size_t lengthOfLineNumber(const Editor& editor, int line) {
    const std::string_view text = editor.view(editor.lineSpan(line));
    const auto skip = [text](const char* characters, std::size_t start) {
        return std::min(text.find_first_not_of(characters, start), text.size());
    };
    const std::size_t start = skip(" ", 0);
    const std::size_t end = skip("0123456789", start);
    return end > start && numberingOf(editor) != nullptr ? skip(" ", end) : 0;
}

bool numberLine(Editor& editor) {
    const LineNumbering* numbering = numberingOf(editor);
    const std::uint32_t cursor = editor.cursorOffset();
    const int line = editor.lineAt(cursor);
    if (numbering == nullptr || lengthOfLineNumber(editor, line) > 0) {
        return true;
    }
    const std::optional<int> number = freeNumberFor(editor, line, numbering->highest());
    if (number) {
        const std::string text = std::to_string(*number) + ' ';
        const std::uint32_t start = editor.lineSpan(line).begin;
        editor.replaceSpan({start, start}, text);
        editor.setCursorOffset(cursor + text.size());
    }
    return number.has_value();
}

bool dropLoneNumber(Editor& editor) {
    const Span line = editor.lineSpan(editor.lineAt(editor.cursorOffset()));
    const std::size_t length = lengthOfLineNumber(editor, editor.lineAt(line.begin));
    const bool isLone = length > 0 && line.begin + length == line.end && !editor.hasSelectedText();
    if (isLone) {
        editor.replaceSpan(line, "");
    }
    return isLone;
}

bool numberAfterTyping(Editor& editor) {
    const int line = editor.lineAt(editor.cursorOffset());
    const Span span = editor.lineSpan(line);
    if (span.begin == span.end || editor.cursorOffset() != span.end) {
        return true;
    }
    const std::size_t length = lengthOfLineNumber(editor, line);
    const std::string_view rest = editor.view(span).substr(length);
    if (rest.size() == 1 && length > 0 && QChar::fromLatin1(rest.front()).isDigit()) {
        editor.replaceSpan({span.begin, span.end - 1}, "");
    }
    return rest.size() != 1 || length > 0 || !QChar::fromLatin1(rest.front()).isLetter() || numberLine(editor);
}

} // namespace mshell
