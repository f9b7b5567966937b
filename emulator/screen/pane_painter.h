#pragma once

// Draws the bars around the console, in the manner of the skin's family.
namespace mshell {

class Screen;
class ThemePainter;

/// All but the soft keys: title, signal, operator, envelope, time, battery, and the menu bar of UIQ.
void drawPanes(ThemePainter& painter, const Screen& screen);
void drawSoftKeys(ThemePainter& painter, const Screen& screen);

} // namespace mshell
