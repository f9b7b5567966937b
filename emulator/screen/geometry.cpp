#include "emulator/screen/geometry.h"

#include <QImage>
#include <QLineF>
#include <QtMath>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <optional>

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

/// An end that lies inside stays exactly where it is.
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

bool turnsBack(QPointF before, QPointF after) {
    return before.x() * after.x() < 0 || before.y() * after.y() < 0;
}

/// Sets one pixel after another, and closes the gap that can open where a curve passes through a diagonal.
class Plotter {
public:
    Plotter(QImage& image, QRgb color) : image_(image), color_(color) {}

    void moveTo(QPoint pixel) {
        set(pixel);
        last_ = pixel;
    }

    void stepTo(QPoint pixel) {
        if (std::max(std::abs(pixel.x() - last_.x()), std::abs(pixel.y() - last_.y())) == 2) {
            set((pixel + last_) / 2);
        }
        moveTo(pixel);
    }

    /// One pixel for each whole coordinate along the line's longer axis.
    void follow(const QLineF& line) {
        const bool isSteep = std::abs(line.dy()) > std::abs(line.dx());
        const QLineF flat = isSteep ? QLineF(line.p1().transposed(), line.p2().transposed()) : line;
        const double slope = flat.dx() == 0 ? 0 : flat.dy() / flat.dx();
        const int step = flat.dx() < 0 ? -1 : 1;
        for (int x = step * qCeil(step * flat.x1()); x * step <= flat.x2() * step; x += step) {
            const int y = qFloor(flat.y1() + (x - flat.x1()) * slope + 0.5);
            stepTo(isSteep ? QPoint(y, x) : QPoint(x, y));
        }
    }

private:
    void set(QPoint pixel) {
        if (image_.valid(pixel)) {
            reinterpret_cast<QRgb*>(image_.scanLine(pixel.y()))[pixel.x()] = color_;
        }
    }

    QImage& image_;
    QRgb color_;
    QPoint last_;
};

} // namespace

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

    // No chord strays more than 1/32 of a pixel from the curve, up to a radius of 100,000. A multiple of eight makes
    // a whole ellipse symmetric.
    const int chords = 8 * qCeil(std::clamp(span * std::sqrt(std::max(a, b)) / 4, 1.0, 512.0));
    QPolygonF points;
    for (int i = 0; i <= chords; ++i) {
        const double t = first + span * i / chords;
        points << box.center() + QPointF(a * std::cos(t), -b * std::sin(t));
    }
    return points;
}

void strokePolyline(QImage& image, const QPolygonF& points, QRgb color) {
    const QRectF bounds = image.rect().adjusted(-2, -2, 2, 2);
    Plotter plotter(image, color);
    for (qsizetype i = 1; i < points.size(); ++i) {
        const std::optional<QLineF> line = clipped(QLineF(points[i - 1], points[i]), bounds);
        if (!line) {
            continue;
        }
        if (i == 1 || !bounds.contains(points[i - 1])) {
            plotter.moveTo(line->p1().toPoint());
        }
        plotter.follow(*line);
        // The tip of a narrow curve can lie between the whole coordinates that follow() visits.
        if (i == points.size() - 1 || turnsBack(points[i] - points[i - 1], points[i + 1] - points[i])) {
            plotter.stepTo(line->p2().toPoint());
        }
    }
}

} // namespace mshell
