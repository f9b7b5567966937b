#pragma once

#include <QPolygonF>
#include <QRectF>
#include <QRgb>

class QImage;

// The geometry of the canvas, good for coordinates far outside it, on which QPainter overflows or takes very long.
namespace mshell {

/// A polygon that has the same interior within `bounds`, and no point outside them.
QPolygonF clipped(QPolygonF polygon, const QRectF& bounds);

/// Points along the ellipse in `box`, counter-clockwise from the direction `start` for `sweep` degrees (0 to 360).
/// The angles are those seen from the centre, with 0 to the right.
QPolygonF arcPoints(const QRectF& box, double start, double sweep);

/// Sets the pixels of a 32-bit image that lie nearest to the lines through `points`, with both ends. Whole coordinates
/// are the centres of pixels. QPainter's own lines lean to one side, so they leave gaps beside a fill.
void strokePolyline(QImage& image, const QPolygonF& points, QRgb color);

} // namespace mshell
