#pragma once

#include <QImage>

namespace mshell {

class Screen;

/// The screen as it is shown, at its own size. The window, screenshots and `sim.pixel` all come from here.
/// It needs a QGuiApplication, for the fonts, and changes nothing.
QImage renderScreen(const Screen& screen);

} // namespace mshell
