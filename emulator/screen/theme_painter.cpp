#include "emulator/screen/theme_painter.h"

#include "emulator/screen/wrapped_text.h"

#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

/// Symbols are drawn on a square of this side, and scaled to their place.
constexpr double symbolSide = 24;
constexpr QRectF disc(1, 1, 22, 22);

constexpr QRgb blue = 0x2a74d8;
constexpr QRgb red = 0xd8352a;
constexpr QRgb green = 0x2c9e46;
constexpr QRgb amber = 0xf0b429;
constexpr QRgb grey = 0x76808f;

void stroke(QPainter& painter, const QColor& color, double width, const QList<QPointF>& points) {
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(points);
}

void dot(QPainter& painter, QPointF center, double radius, const QColor& color) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawEllipse(center, radius, radius);
}

void useGloss(QPainter& painter, const QColor& color) {
    painter.setPen(QPen(color.darker(150), 1));
    painter.setBrush(ThemePainter::glossy(disc, color));
}

void drawDisc(QPainter& painter, const QColor& color) {
    useGloss(painter, color);
    painter.drawEllipse(disc);
}

void drawQuestion(QPainter& painter) {
    drawDisc(painter, green);
    QPainterPath hook({8.3, 9});
    hook.cubicTo(8.3, 4.5, 15.8, 4.5, 15.8, 9);
    hook.cubicTo(15.8, 11.8, 12, 11.3, 12, 14);
    painter.strokePath(hook, QPen(Qt::white, 2.6, Qt::SolidLine, Qt::RoundCap));
    dot(painter, {12, 18}, 1.6, Qt::white);
}

void drawHourglass(QPainter& painter) {
    painter.setPen(QPen(QColor(grey), 1));
    painter.setBrush(QColor(0xe4f0fb));
    painter.drawPolygon(
        QList<QPointF>{{6, 3}, {18, 3}, {17, 8}, {13, 12}, {17, 16}, {18, 21}, {6, 21}, {7, 16}, {11, 12}, {7, 8}});
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(amber));
    painter.drawPolygon(QList<QPointF>{{8, 7.5}, {16, 7.5}, {12, 12}});
    painter.drawPolygon(QList<QPointF>{{7, 20.5}, {12, 15}, {17, 20.5}});
    stroke(painter, 0x7a4f1d, 2.2, {{5, 2.5}, {19, 2.5}});
    stroke(painter, 0x7a4f1d, 2.2, {{5, 21.5}, {19, 21.5}});
}

void drawPage(QPainter& painter) {
    painter.setPen(QPen(QColor(grey), 1));
    painter.setBrush(ThemePainter::glossy(disc, 0xfafcff));
    painter.drawPolygon(QList<QPointF>{{4, 1.5}, {15, 1.5}, {20, 6.5}, {20, 22.5}, {4, 22.5}});
    painter.drawPolyline(QList<QPointF>{{15, 1.5}, {15, 6.5}, {20, 6.5}});
    stroke(painter, blue, 1.5, {{7, 10}, {14, 10}});
    stroke(painter, 0xe08a1e, 1.5, {{10, 14}, {17, 14}});
    stroke(painter, blue, 1.5, {{7, 18}, {12, 18}});
}

void drawCheckBox(QPainter& painter, bool isChecked) {
    painter.setPen(QPen(QColor(grey), 1.5));
    painter.setBrush(Qt::white);
    painter.drawRoundedRect(QRectF(2.5, 2.5, 19, 19), 3, 3);
    if (isChecked) {
        stroke(painter, QColor(green).darker(115), 3.4, {{6.8, 12.5}, {10.7, 16.5}, {17.5, 7.5}});
    }
}

void drawInfrared(QPainter& painter) {
    drawDisc(painter, QColor(red).darker(125));
    dot(painter, {7, 12}, 2, Qt::white);
    painter.setPen(QPen(Qt::white, 1.7, Qt::SolidLine, Qt::RoundCap));
    for (const double radius : {5.5, 10.0}) {
        painter.drawArc(QRectF(7 - radius, 12 - radius, 2 * radius, 2 * radius), -38 * 16, 76 * 16);
    }
}

void drawLandscape(QPainter& painter) {
    useGloss(painter, 0x8cc4f5);
    painter.drawRoundedRect(QRectF(1.5, 3.5, 21, 17), 2, 2);
    dot(painter, {17.5, 8}, 2.3, 0xfff2a8);
    painter.setBrush(QColor(green));
    painter.drawPolygon(QList<QPointF>{{2, 20}, {2, 17}, {8, 10}, {13.5, 16}, {16.5, 13.5}, {22, 18}, {22, 20}});
}

void drawEnvelope(QPainter& painter) {
    useGloss(painter, 0xffd766);
    painter.drawRoundedRect(QRectF(1.5, 4.5, 21, 15), 1.5, 1.5);
    stroke(painter, 0x8a6410, 1.3, {{2.5, 5.5}, {12, 13.5}, {21.5, 5.5}});
}

} // namespace

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto channel = [share](int a, int b) { return qRound(std::lerp(a, b, share)); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()), channel(from.blue(), to.blue())};
}

ThemePainter::ThemePainter(QImage& image, const Skin& skin) : QPainter(&image), skin_(skin) {
    setRenderHint(Antialiasing);
}

QBrush ThemePainter::glossy(const QRectF& area, const QColor& color) {
    QLinearGradient gradient(area.topLeft(), area.bottomLeft());
    gradient.setStops({{0, mixed(color, Qt::white, 0.32)},
                       {0.45, mixed(color, Qt::white, 0.06)},
                       {0.55, color},
                       {1, mixed(color, Qt::black, 0.12)}});
    return gradient;
}

void ThemePainter::drawBox(const QRect& area, double radius, const QBrush& fill, const QColor& border) {
    setPen(border);
    setBrush(fill);
    drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
}

void ThemePainter::drawLabel(const QRect& area, const QString& text, const QFont& font, const QColor& color,
                             Qt::Alignment alignment) {
    setFont(font);
    setPen(color);
    drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
             elided(text, font, area.width()));
}

void ThemePainter::drawSymbol(const QRect& area, Symbol symbol) {
    if (symbol == Symbol::None) {
        return;
    }
    save();
    translate(area.topLeft());
    scale(area.width() / symbolSide, area.height() / symbolSide);
    switch (symbol) {
    case Symbol::Info:
        drawDisc(*this, blue);
        stroke(*this, Qt::white, 3, {{12, 11.3}, {12, 17.7}});
        dot(*this, {12, 6.6}, 1.8, Qt::white);
        break;
    case Symbol::Error:
        drawDisc(*this, red);
        stroke(*this, Qt::white, 3, {{12, 6.3}, {12, 12.9}});
        dot(*this, {12, 17.5}, 1.8, Qt::white);
        break;
    case Symbol::Question:
        drawQuestion(*this);
        break;
    case Symbol::Busy:
        drawHourglass(*this);
        break;
    case Symbol::Unchecked:
    case Symbol::Checked:
        drawCheckBox(*this, symbol == Symbol::Checked);
        break;
    case Symbol::Running:
        drawDisc(*this, green);
        setPen(Qt::NoPen);
        setBrush(Qt::white);
        drawPolygon(QList<QPointF>{{9, 6.5}, {18, 12}, {9, 17.5}});
        break;
    case Symbol::Finished:
        drawDisc(*this, grey);
        fillRect(QRectF(8, 8, 8, 8), Qt::white);
        break;
    case Symbol::Radio:
        drawDisc(*this, blue);
        stroke(*this, Qt::white, 1.8, {{5.5, 12}, {8, 12}, {10, 7}, {14, 17}, {16, 12}, {18.5, 12}});
        break;
    case Symbol::Infrared:
        drawInfrared(*this);
        break;
    case Symbol::Picture:
        drawLandscape(*this);
        break;
    case Symbol::Envelope:
        drawEnvelope(*this);
        break;
    default:
        drawPage(*this);
        break;
    }
    restore();
}

void ThemePainter::drawArrow(const QRect& area, Qt::ArrowType direction, const QColor& color) {
    const QPointF center = QRectF(area).center();
    const double half = area.width() / 2.0;
    const QPointF along = direction == Qt::DownArrow ? QPointF(0, half * 0.6) : QPointF(half * 0.6, 0);
    const QPointF across = direction == Qt::DownArrow ? QPointF(half, 0) : QPointF(0, half);
    setPen(Qt::NoPen);
    setBrush(color);
    drawPolygon(QList{center - along - across, center - along + across, center + along});
}

void ThemePainter::drawScrollBar(const QRect& track, double fraction, const QColor& color) {
    QColor faint = color;
    faint.setAlpha(45);
    const int length = track.height() / 5;
    const double radius = track.width() / 2.0;
    setPen(Qt::NoPen);
    setBrush(faint);
    drawRoundedRect(track, radius, radius);
    setBrush(color);
    drawRoundedRect(track.left(), track.top() + qRound(fraction * (track.height() - length)), track.width(), length,
                    radius, radius);
}

} // namespace mshell
