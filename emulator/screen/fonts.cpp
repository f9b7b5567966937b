#include "emulator/screen/fonts.h"

#include <QFont>

#include <algorithm>
#include <array>

namespace mshell {
namespace {

// The first stands in for names that the phone does not know.
constexpr std::array<Typeface, 5> allTypefaces{{
    {"SwissA", "DejaVu Sans", true, false},
    {"LatinPlain", "DejaVu Sans", true, false},
    {"Roman", "DejaVu Serif", true, true},
    {"Monospace", "DejaVu Sans Mono", false, false},
    {"Courier", "DejaVu Sans Mono", false, false},
}};

const Typeface& typefaceNamed(const QString& name) {
    const auto* found = std::ranges::find_if(allTypefaces, [&](const Typeface& typeface) {
        return name.compare(QLatin1String(typeface.name), Qt::CaseInsensitive) == 0;
    });
    return found == allTypefaces.end() ? allTypefaces.front() : *found;
}

} // namespace

std::span<const Typeface> typefaces() {
    return allTypefaces;
}

QString typefaceTable() {
    QString table;
    for (const Typeface& typeface : allTypefaces) {
        table += QString::asprintf("%-11s %2d-%dx%d %c%c-S\n", typeface.name, minFontSize, maxFontSize,
                                   maxFontSize - minFontSize + 1, typeface.isProportional ? 'p' : '-',
                                   typeface.hasSerifs ? 's' : '-');
    }
    return table;
}

QFont toQFont(const FontSpec& spec) {
    QFont font(typefaceNamed(spec.name).hostFamily);
    font.setPixelSize(std::clamp(spec.size, minFontSize, maxFontSize));
    font.setBold(spec.isBold);
    font.setItalic(spec.isItalic);
    // Fixed here, so that the desktop's settings do not make the window differ from a screenshot.
    font.setHintingPreference(QFont::PreferFullHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QFont interfaceFont(int size, bool isBold) {
    return toQFont({allTypefaces.front().name, size, isBold});
}

} // namespace mshell
