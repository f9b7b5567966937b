#pragma once

#include <QPolygonF>
#include <QRectF>

// The outlines of MIDP's shapes. Stroked, one covers a pixel more than its size each way; filled, exactly its size.
namespace mshell::basic {

QPolygonF rectangleOutline(const QRectF& box);
/// `corner` is the size of the ellipse whose quarters the corners are.
QPolygonF roundedOutline(const QRectF& box, QSizeF corner);
/// From `start` for `sweep` degrees, counter-clockwise if that is positive. The angles are stretched with the box, so
/// that 45 degrees always points at its upper right corner.
QPolygonF arcOutline(const QRectF& box, int start, int sweep);

} // namespace mshell::basic
