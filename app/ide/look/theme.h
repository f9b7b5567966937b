#pragma once

#include <QPalette>

namespace mshell {

enum class Brightness { Light, Dark };

/// Sets the application's style and palette. Widgets that keep colours follow on QEvent::PaletteChange.
void applyTheme(Brightness theme);
Brightness themeOf(const QPalette& palette);

/// The colours that mean something. Each can be read as text on the palette's base.
enum class Tone { Error, Warning, Success, Accent, Muted };

QColor colorOf(Tone tone, const QPalette& palette);

} // namespace mshell
