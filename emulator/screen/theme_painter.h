#pragma once

#include "emulator/screen/sheet.h"
#include "emulator/screen/skin.h"

#include <QPainter>

namespace mshell {

/// `from` with that share of `to` mixed in.
QColor mixed(const QColor& from, const QColor& to, double share);

/// A painter for the screen, with the strokes that give all its parts one look.
class ThemePainter : public QPainter {
public:
    ThemePainter(QImage& image, const Skin& skin);

    const Skin& skin() const { return skin_; }
    const Theme& theme() const { return skin_.theme; }

    /// Lighter at the top and darker at the bottom, like a curved surface.
    static QBrush glossy(const QRectF& area, const QColor& color);
    /// The border lies inside `area`.
    void drawBox(const QRect& area, double radius, const QBrush& fill, const QColor& border);
    /// One line, centred vertically and shortened to fit.
    void drawLabel(const QRect& area, const QString& text, const QFont& font, const QColor& color,
                   Qt::Alignment alignment = Qt::AlignLeft);
    /// `area` should be square.
    void drawSymbol(const QRect& area, Symbol symbol);
    /// A small triangle that points right or down.
    void drawArrow(const QRect& area, Qt::ArrowType direction, const QColor& color);
    void drawScrollBar(const QRect& track, double fraction, const QColor& color);

private:
    const Skin& skin_;
};

} // namespace mshell
