#include "app/ide/look/theme.h"

#include "app/ide/look/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include <array>

namespace mshell {
namespace {

struct Shades {
    QRgb light;
    QRgb dark;

    QColor in(Brightness theme) const { return theme == Brightness::Dark ? dark : light; }
};

constexpr Shades textShades{0x1f2530, 0xdde1e8};
constexpr Shades windowShades{0xf1f3f6, 0x2a2e36};
constexpr Shades mutedShades{0x636d7e, 0x959eae};
constexpr Shades accentShades{0x1d63c9, 0x74adf8};

/// Fusion, mended where it assumes a light palette.
class IdeStyle : public QProxyStyle {
public:
    IdeStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        const bool isMark = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
        if (element == PE_IndicatorTabClose) {
            if (option->state.testFlag(State_MouseOver)) {
                painter->fillRect(option->rect, option->palette.mid());
            }
            themedIcon("dismiss").paint(painter, option->rect.adjusted(3, 3, -3, -3));
        } else if (isMark && button != nullptr && themeOf(option->palette) == Brightness::Dark) {
            // The outline is a darker shade of the window's colour.
            QStyleOptionButton lighter = *button;
            lighter.palette.setColor(QPalette::Window, mutedShades.dark);
            QProxyStyle::drawPrimitive(element, &lighter, painter, widget);
        } else {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }
};

QPalette paletteFor(Brightness theme) {
    // This constructor derives the bevels' shades.
    QPalette palette(Shades{0xf4f5f8, 0x383d47}.in(theme), windowShades.in(theme));
    const auto set = [&](std::initializer_list<QPalette::ColorRole> roles, Shades shades,
                         QPalette::ColorGroup group = QPalette::All) {
        for (const QPalette::ColorRole role : roles) {
            palette.setColor(group, role, shades.in(theme));
        }
    };
    set({QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}, textShades);
    set({QPalette::WindowText, QPalette::Text, QPalette::ButtonText}, {0xa2a9b5, 0x6b7280}, QPalette::Disabled);
    set({QPalette::Base}, {0xffffff, 0x1e2127});
    set({QPalette::Base}, windowShades, QPalette::Disabled);
    set({QPalette::AlternateBase}, {0xf6f8fa, 0x23272e});
    set({QPalette::ToolTipBase}, {0xffffff, 0x343943});
    set({QPalette::Mid}, {0xd0d5dd, 0x434955});
    set({QPalette::PlaceholderText}, mutedShades);
    set({QPalette::Link, QPalette::LinkVisited}, accentShades);
    set({QPalette::Highlight}, {0x2a6fd6, 0x3467b0});
    set({QPalette::Highlight}, {0xb9c0cc, 0x4a505c}, QPalette::Disabled);
    set({QPalette::HighlightedText}, {0xffffff, 0xffffff});
    return palette;
}

} // namespace

void applyTheme(Brightness theme) {
    // Native styles ignore much of a palette.
    if (dynamic_cast<IdeStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new IdeStyle);
    }
    QApplication::setPalette(paletteFor(theme));
    QToolTip::setPalette(QApplication::palette());
}

Brightness themeOf(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness() ? Brightness::Dark
                                                                                                 : Brightness::Light;
}

QColor colorOf(Tone tone, const QPalette& palette) {
    constexpr std::array<Shades, 5> byTone{
        {{0xc92a2a, 0xff7b72}, {0x9a6200, 0xe3b341}, {0x1b7f3b, 0x5fc878}, accentShades, mutedShades}};
    return byTone.at(static_cast<std::size_t>(tone)).in(themeOf(palette));
}

} // namespace mshell
