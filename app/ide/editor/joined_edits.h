#pragma once

#include "app/ide/editor/text_edits.h"

#include <vector>

namespace mshell {

class Editor;

/// The edits that give an editor this text. For each edit, and again to undo it, QScintilla counts all characters
/// before it. So very many are joined, except across the cursor, the top of the view and lines with markers.
std::vector<TextEdit> editsTowards(const Editor& editor, std::string_view wanted);

} // namespace mshell
