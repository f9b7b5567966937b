#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <optional>

// QPainter overflows on coordinates far outside its image, or takes very long, so shapes are cut down here first.
namespace mshell {

/// The part of `line` inside `bounds`. An end that lies inside stays exactly where it is.
std::optional<QLineF> clipped(QLineF line, const QRectF& bounds);
/// A polygon that has the same interior within `bounds`, and no point outside them.
QPolygonF clipped(QPolygonF polygon, const QRectF& bounds);

/// Points along the ellipse in `box`, counter-clockwise from the direction `start` for `sweep` degrees (0 to 360).
/// The angles are those seen from the centre, with 0 to the right.
QPolygonF arcPoints(const QRectF& box, double start, double sweep);

} // namespace mshell
