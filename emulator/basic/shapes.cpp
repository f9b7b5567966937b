#include "emulator/basic/shapes.h"

#include "emulator/screen/geometry.h"

#include <algorithm>

namespace mshell::basic {

QPolygonF rectangleOutline(const QRectF& box) {
    return QList{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft(), box.topLeft()};
}

QPolygonF roundedOutline(const QRectF& box, QSizeF corner) {
    corner = QSizeF(std::abs(corner.width()), std::abs(corner.height())).boundedTo(box.size());
    if (corner.isEmpty()) {
        return rectangleOutline(box);
    }
    const double right = box.right() - corner.width();
    const double bottom = box.bottom() - corner.height();
    QPolygonF outline;
    for (int start = 0; const QPointF place : {QPointF(right, box.top()), box.topLeft(), QPointF(box.left(), bottom),
                                               QPointF(right, bottom)}) {
        outline += arcOutline({place, corner}, start, 90);
        start += 90;
    }
    return outline << QPointF(outline.front());
}

QPolygonF arcOutline(const QRectF& box, int start, int sweep) {
    sweep = std::clamp(sweep, -360, 360);
    const double side = std::max({box.width(), box.height(), 1.0});
    QPolygonF outline = arcPoints({0, 0, side, side}, start % 360 + std::min(sweep, 0), std::abs(sweep));
    for (QPointF& point : outline) {
        point = box.topLeft() + QPointF(point.x() * box.width(), point.y() * box.height()) / side;
    }
    return outline;
}

} // namespace mshell::basic
