#pragma once

#include <optional>

// Writing in a language whose lines have numbers. In any other the edits do nothing.
namespace mshell {

class Editor;

/// The number that a line starts with. `line` counts from 0, as in Scintilla.
std::optional<int> numberOfLine(const Editor& editor, int line);
/// How many bytes at the start of a line are its number, with the blanks around it. 0 if it has none.
std::size_t lengthOfLineNumber(const Editor& editor, int line);
/// Gives the cursor's line a number between its neighbours', unless it has one. Returns false if none is free.
bool numberLine(Editor& editor);
/// Empties the cursor's line if it has nothing but a number, and returns whether it did.
bool dropLoneNumber(Editor& editor);
/// The first letter on an empty line gets a number before it. A digit after a lone number takes its place, since no
/// statement starts with one. Returns false if a number was needed and none is free.
bool numberAfterTyping(Editor& editor);

} // namespace mshell
