#pragma once

#include "app/ide/look/theme.h"
#include "interpreter/vm/assistance.h"

#include <array>

namespace mshell {

constexpr int inkCount = static_cast<int>(Ink::Fault) + 1;

/// The colours of source text. Each can be read on the palette's base.
inline QColor colorOf(Ink ink, const QPalette& palette) {
    constexpr std::array<QRgb, inkCount> onLight{0x1f2430, 0x7a2ca8, 0xa04a00, 0x1d7232, 0xa04a00,
                                                 0x687182, 0x465063, 0x1557b8, 0x0a6e78, 0xc4202b};
    constexpr std::array<QRgb, inkCount> onDark{0xdde1e8, 0xcf9bf0, 0xf0b072, 0x98d18c, 0xf0b072,
                                                0x8f99ab, 0xb4bccb, 0x85b8f7, 0x6fcfd6, 0xff8a8f};
    return (themeOf(palette) == Brightness::Dark ? onDark : onLight).at(static_cast<std::size_t>(ink));
}

} // namespace mshell
