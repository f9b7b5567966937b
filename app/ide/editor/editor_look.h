#pragma once

#include "interpreter/vm/source.h"

#include <QFont>

namespace mshell {

class Editor;

/// Scintilla's numbers for what the editor draws over its text.
enum class Overlay { Failure = 8, Error, Warning, Partner, Link, AddedBracket };

constexpr int errorMarker = 11;
constexpr int warningMarker = 10;
/// For a message below a line. It lies above the inks and Scintilla's own styles.
constexpr int failureStyle = 64;

QFont codeFont();
/// Margins, indents and the like.
void setUpView(Editor& editor);
/// From the editor's palette.
void applyColors(Editor& editor);

/// An overlay moves with the text, and keeps its `value`, which must not be 0.
void addOverlay(Editor& editor, Overlay overlay, Span span, int value = 1);
void clearOverlay(Editor& editor, Overlay overlay);
/// 0 where there is none.
int overlayAt(const Editor& editor, Overlay overlay, std::uint32_t offset);
/// What to underline for a location: no more than its first line, and where something is missing, the character before.
Span underlineFor(const Editor& editor, const Location& location);

} // namespace mshell
