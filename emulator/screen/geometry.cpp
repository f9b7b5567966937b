#include "emulator/screen/geometry.h"

#include <QtMath>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace mshell {
namespace {

/// One side of a rectangle, with the half of the plane that lies inside it.
struct Edge {
    bool isVertical;
    double place;
    /// 1 if the inside has the greater coordinates, otherwise -1.
    double inward;

    double depth(QPointF point) const { return ((isVertical ? point.x() : point.y()) - place) * inward; }
    bool holds(QPointF point) const { return depth(point) >= 0; }

    QPointF crossing(QPointF from, QPointF to) const {
        // Starting from the nearer end keeps the precision when the other is very far away.
        if (std::abs(depth(from)) > std::abs(depth(to))) {
            std::swap(from, to);
        }
        const QPointF point = from + (to - from) * (depth(from) / (depth(from) - depth(to)));
        return isVertical ? QPointF(place, point.y()) : QPointF(point.x(), place);
    }
};

std::array<Edge, 4> edgesOf(const QRectF& bounds) {
    return {
        {{true, bounds.left(), 1}, {true, bounds.right(), -1}, {false, bounds.top(), 1}, {false, bounds.bottom(), -1}}};
}

} // namespace

std::optional<QLineF> clipped(QLineF line, const QRectF& bounds) {
    for (const Edge& edge : edgesOf(bounds)) {
        if (!edge.holds(line.p1()) && !edge.holds(line.p2())) {
            return std::nullopt;
        }
        if (!edge.holds(line.p1())) {
            line.setP1(edge.crossing(line.p1(), line.p2()));
        } else if (!edge.holds(line.p2())) {
            line.setP2(edge.crossing(line.p1(), line.p2()));
        }
    }
    return line;
}

// Sutherland and Hodgman's algorithm.
QPolygonF clipped(QPolygonF polygon, const QRectF& bounds) {
    for (const Edge& edge : edgesOf(bounds)) {
        QPolygonF inside;
        for (qsizetype i = 0; i < polygon.size(); ++i) {
            const QPointF from = polygon.at(i);
            const QPointF to = polygon.at((i + 1) % polygon.size());
            if (edge.holds(from)) {
                inside << from;
            }
            if (edge.holds(from) != edge.holds(to)) {
                inside << edge.crossing(from, to);
            }
        }
        polygon = std::move(inside);
    }
    return polygon;
}

QPolygonF arcPoints(const QRectF& box, double start, double sweep) {
    constexpr double turn = 2 * std::numbers::pi;
    const double a = box.width() / 2;
    const double b = box.height() / 2;
    // The parameter of the point in a direction. It stays within a quarter turn of the angle, so sweeps keep their
    // size.
    const auto parameter = [&](double degrees) {
        const double angle = qDegreesToRadians(degrees);
        return angle + std::remainder(std::atan2(a * std::sin(angle), b * std::cos(angle)) - angle, turn);
    };
    const double first = parameter(start);
    const double span = parameter(start + sweep) - first;

    // With this many chords, none strays more than an eighth of a pixel from the curve, up to a radius of 400,000.
    const int chords = qCeil(std::clamp(span * std::sqrt(std::max(a, b)), 1.0, 4096.0));
    QPolygonF points;
    for (int i = 0; i <= chords; ++i) {
        const double t = first + span * i / chords;
        points << box.center() + QPointF(a * std::cos(t), -b * std::sin(t));
    }
    return points;
}

} // namespace mshell
