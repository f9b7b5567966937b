#include "app/ide/panels/network/plan_painter.h"

#include "emulator/store/track.h"

#include <QLocale>
#include <QWidget>

#include <cmath>

namespace mshell {

std::vector<CellIndex::Vector> outlineOf(const Track& track) {
    constexpr std::size_t mostPoints = 20'000;
    // A longer leg would show as a chord beside the arc that the phone takes.
    const double longestLeg = std::max(20'000.0, track.length() / mostPoints);
    const std::vector<TrackPoint>& points = track.points();
    const std::size_t stride = points.size() / mostPoints + 1;
    std::vector<CellIndex::Vector> outline;
    const auto add = [&](const QGeoCoordinate& place) {
        outline.push_back(CellIndex::onUnitSphere(place.latitude(), place.longitude()));
    };
    for (std::size_t index = 0; index + 1 < points.size(); index += stride) {
        const QGeoCoordinate& from = points[index].position;
        const QGeoCoordinate& to = points[std::min(index + stride, points.size() - 1)].position;
        add(from);
        const double metres = from.distanceTo(to);
        for (int piece = 1; piece * longestLeg < metres; ++piece) {
            add(from.atDistanceAndAzimuth(piece * longestLeg, from.azimuthTo(to)));
        }
    }
    add(points.back().position);
    return outline;
}

QString distanceText(double metres) {
    if (std::round(metres) < 1000) {
        return PlanPainter::tr("%L1 m").arg(std::round(metres));
    }
    return PlanPainter::tr("%L1 km").arg(metres < 100'000 ? std::round(metres / 100) / 10 : std::round(metres / 1000));
}

PlanPainter::PlanPainter(QPaintDevice& device, const PlanProjection& projection, const QWidget& style)
    : painter_(&device), projection_(projection), palette_(style.palette()) {
    QFont font = style.font();
    font.setPointSizeF(style.fontInfo().pointSizeF() * 0.85);
    painter_.setFont(font);
    painter_.setRenderHint(QPainter::Antialiasing);
}

QColor PlanPainter::shade(Tone tone, int alpha) const {
    QColor color = colorOf(tone, palette_);
    color.setAlpha(alpha);
    return color;
}

void PlanPainter::drawCells(const CellStore& cells) {
    constexpr double grainPixels = 4;
    const CellIndex::Disc area = projection_.area();
    std::vector<CellIndex::Disc> masts = cells.index().sample(area, grainPixels * projection_.metresPerPixel());
    std::erase_if(masts,
                  [this](const auto& disc) { return !projection_.rect().contains(projection_.pointOf(disc.centre)); });
    if (masts.size() > mostRanges) {
        drawCrowd(masts);
        return;
    }
    drawRanges(cells.index().overlapping(area, mostRanges).value_or(masts));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(shade(Tone::Muted));
    for (const CellIndex::Disc& mast : masts) {
        painter_.drawEllipse(projection_.pointOf(mast.centre), 2.5, 2.5);
    }
    drawLabels(cells, masts);
}

void PlanPainter::drawRanges(const std::vector<CellIndex::Disc>& discs) {
    // Many layers of the same tint would hide all else.
    const int count = std::max(1, static_cast<int>(discs.size()));
    painter_.setBrush(shade(Tone::Accent, std::clamp(300 / count, 2, 20)));
    painter_.setPen(QPen(shade(Tone::Accent, std::clamp(2400 / count, 40, 90)), 1));
    for (const CellIndex::Disc& disc : discs) {
        drawRange(disc);
    }
}

void PlanPainter::drawRange(const CellIndex::Disc& disc) {
    const auto circle = projection_.circleOf(disc);
    if (!circle) {
        return;
    }
    const QRectF view = projection_.rect();
    const double viewRadius = std::hypot(view.width(), view.height()) / 2;
    const QPointF toView = view.center() - circle->centre;
    const double beyondRim = std::hypot(toView.x(), toView.y()) - circle->radius;
    if (beyondRim < -viewRadius) {
        painter_.fillRect(view, painter_.brush());
    } else if (beyondRim < viewRadius && circle->radius < 6 * viewRadius) {
        painter_.drawEllipse(circle->centre, circle->radius, circle->radius);
    } else if (beyondRim < viewRadius) {
        // Qt's ellipses are curves that stray from a circle this large, so only the part in view is drawn.
        constexpr int steps = 12;
        const auto at = [&](int step, double radius) {
            const double angle = std::atan2(toView.y(), toView.x()) + 2 * viewRadius / circle->radius * step / steps;
            return circle->centre + QPointF(std::cos(angle), std::sin(angle)) * radius;
        };
        QPolygonF slice{at(-steps, circle->radius - 2.5 * viewRadius)};
        for (int step = -steps; step <= steps; ++step) {
            slice << at(step, circle->radius);
        }
        painter_.drawPolygon(slice << at(steps, circle->radius - 2.5 * viewRadius));
    }
}

void PlanPainter::drawCrowd(const std::vector<CellIndex::Disc>& discs) {
    constexpr int dotPixels = 3;
    QImage dots((projection_.rect().size() / dotPixels).toSize() + QSize(1, 1), QImage::Format_ARGB32_Premultiplied);
    dots.fill(Qt::transparent);
    const QRgb color = qPremultiply(shade(Tone::Accent, 130).rgba());
    for (const CellIndex::Disc& disc : discs) {
        const QPointF point = projection_.pointOf(disc.centre) / dotPixels;
        dots.setPixel(static_cast<int>(point.x()), static_cast<int>(point.y()), color);
    }
    painter_.drawImage(QRect({0, 0}, dots.size() * dotPixels), dots);
}

void PlanPainter::drawLabels(const CellStore& cells, const std::vector<CellIndex::Disc>& discs) {
    painter_.setPen(shade(Tone::Muted));
    QRegion taken;
    for (const CellIndex::Disc& disc : discs) {
        const QString text = QString::number(cells.get(disc.id).identity.cid);
        QRect box({0, 0}, painter_.fontMetrics().size(Qt::TextSingleLine, text));
        box.moveCenter(projection_.pointOf(disc.centre).toPoint() + QPoint(0, box.height() / 2 + 4));
        if (!taken.intersects(box)) {
            taken += box.marginsAdded({4, 2, 4, 2});
            painter_.drawText(box, Qt::AlignCenter, text);
        }
    }
}

void PlanPainter::drawRoute(const std::vector<CellIndex::Vector>& outline) {
    if (outline.empty()) {
        return;
    }
    constexpr double shortestPixels = 3;
    const QPointF start = projection_.pointOf(outline.front());
    // Separate lines, since the time for stroking one path grows with the square of its crossings.
    QList<QLineF> lines;
    QPointF from = start;
    for (const CellIndex::Vector& place : outline) {
        const QPointF to = projection_.pointOf(place);
        if ((to - from).manhattanLength() >= shortestPixels || &place == &outline.back()) {
            if (QRectF(from, to).normalized().adjusted(-2, -2, 2, 2).intersects(projection_.rect())) {
                lines << QLineF(from, to);
            }
            from = to;
        }
    }
    painter_.setPen(QPen(shade(Tone::Warning), 2, Qt::SolidLine, Qt::SquareCap));
    painter_.drawLines(lines);
    painter_.setBrush(palette_.base());
    painter_.drawEllipse(start, 3.5, 3.5);
    painter_.setBrush(shade(Tone::Warning));
    painter_.drawRect(QRectF(from - QPointF(3, 3), QSizeF(6, 6)));
}

void PlanPainter::drawScale() {
    constexpr double longestPixels = 90;
    const double longest = longestPixels * projection_.metresPerPixel();
    const double power = std::pow(10, std::floor(std::log10(longest)));
    const double metres = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
    const QPointF left(10.5, projection_.rect().bottom() - 8.5);
    const QPointF right = left + QPointF(std::round(metres / projection_.metresPerPixel()), 0);
    const QPointF tick(0, -4);
    painter_.setPen(palette_.color(QPalette::Text));
    painter_.drawPolyline(QPolygonF{left + tick, left, right, right + tick});
    painter_.drawText(left + QPointF(4, -4), distanceText(metres));
}

void PlanPainter::drawHint(const QString& text) {
    const QRectF room = projection_.rect().adjusted(8, 5, -40, 0);
    const int flags = Qt::AlignLeft | Qt::TextWordWrap;
    QColor veil = palette_.color(QPalette::Base);
    veil.setAlpha(200);
    painter_.fillRect(painter_.boundingRect(room, flags, text).adjusted(-3, -1, 3, 1), veil);
    painter_.setPen(shade(Tone::Muted));
    painter_.drawText(room, flags, text);
}

void PlanPainter::drawMarked(const Cell& cell, Tone tone, std::optional<QPointF> phone) {
    const CellIndex::Disc disc(0, cell.latitude, cell.longitude, cell.range);
    const QPointF mast = projection_.pointOf(disc.centre);
    painter_.setPen(QPen(shade(tone), 1.5));
    painter_.setBrush(shade(tone, 32));
    drawRange(disc);
    if (phone) {
        painter_.drawLine(mast, *phone);
    }
    painter_.setBrush(shade(tone));
    painter_.drawEllipse(mast, 3, 3);
}

void PlanPainter::drawPhone(const QPointF& point, Tone tone) {
    painter_.setPen(QPen(palette_.base(), 2));
    painter_.setBrush(shade(tone));
    painter_.drawEllipse(point, phoneRadius - 1, phoneRadius - 1);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(palette_.base());
    painter_.drawRoundedRect(QRectF(-4.5, -7.5, 9, 15).translated(point), 2, 2);
    painter_.fillRect(QRectF(-3, -5.5, 6, 6).translated(point), shade(tone));
    painter_.fillRect(QRectF(-1, 3, 2, 2).translated(point), shade(tone));
}

} // namespace mshell
