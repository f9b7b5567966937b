#pragma once

#include <QRgb>

#include <array>
#include <utility>

namespace mshell {

/// The names that the properties `fgcolor` and `bgcolor` take.
constexpr std::array<std::pair<const char*, QRgb>, 8> consoleColors{{{"black", 0x000000},
                                                                     {"white", 0xffffff},
                                                                     {"red", 0xff0000},
                                                                     {"green", 0x00ff00},
                                                                     {"blue", 0x0000ff},
                                                                     {"yellow", 0xffff00},
                                                                     {"cyan", 0x00ffff},
                                                                     {"magenta", 0xff00ff}}};

} // namespace mshell
