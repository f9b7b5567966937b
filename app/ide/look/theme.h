#pragma once

#include <QPalette>

namespace mshell {

enum class Theme { Light, Dark };

/// Sets the application's style and palette. Widgets that keep colours follow on QEvent::PaletteChange.
void applyTheme(Theme theme);
Theme themeOf(const QPalette& palette);

/// The colours that mean something. Each can be read as text on the palette's base.
enum class Tone { Error, Warning, Success, Accent, Muted };

QColor colorOf(Tone tone, const QPalette& palette);

} // namespace mshell
