#pragma once

// Changes to whole lines at the cursor. Each is one undo step.
namespace mshell {

class Editor;

/// What the Enter key does: the new line is indented as the formatter would, or in plain text like the line above.
/// Where lines have numbers it gets one, and the result is false if none was free.
bool breakLine(Editor& editor);
/// Moves the line if what has just been typed, like `end`, calls for another indent.
void indentAfterTyping(Editor& editor);
/// Makes comments of the selected lines, unless they all are, and then makes them code again.
void toggleComment(Editor& editor);

} // namespace mshell
