#pragma once

#include <QString>

#include <span>

class QFont;

namespace mshell {

/// A font as scripts name it. Any name and size can be held; toQFont() takes the nearest that the phone has.
struct FontSpec {
    QString name = "Monospace";
    /// In pixels.
    int size = 11;
    bool isBold = false;
    bool isItalic = false;

    bool operator==(const FontSpec&) const = default;
};

/// One of the phone's fonts. All of them scale to every size from `minFontSize` to `maxFontSize`.
struct Typeface {
    const char* name;
    const char* hostFamily;
    bool isProportional;
    bool hasSerifs;
};

constexpr int minFontSize = 6;
constexpr int maxFontSize = 128;

std::span<const Typeface> typefaces();
/// The table that `ui.pfonts` prints, with a line end after each font.
QString typefaceTable();

QFont toQFont(const FontSpec& spec);
/// The font of dialogs, menus and bars.
QFont interfaceFont(int size, bool isBold = false);

} // namespace mshell
