#pragma once

#include "emulator/store/cell_index.h"

#include <QGeoCoordinate>
#include <QRectF>

namespace mshell {

/// What part of the globe a plan shows, and where on the screen. It is stereographic about the middle of the view, with
/// north up: ranges stay true circles at every scale, and the poles and the date line are places like any other.
class PlanProjection {
public:
    using Vector = CellIndex::Vector;

    struct Circle {
        QPointF centre;
        double radius = 0;
    };

    PlanProjection() { centreOn({0, 0}); }

    QRectF rect() const { return {{0, 0}, size_}; }
    void resize(const QSizeF& size) { size_ = size; }
    /// In the middle of the view.
    double metresPerPixel() const { return metresPerPixel_; }
    /// It holds all that is in view.
    CellIndex::Disc area() const;

    QPointF pointOf(const Vector& place) const;
    QPointF pointOf(const QGeoCoordinate& place) const;
    QGeoCoordinate placeAt(const QPointF& point) const;
    /// None if it reaches round to the far side of the globe.
    std::optional<Circle> circleOf(const CellIndex::Disc& disc) const;

    void centreOn(const QGeoCoordinate& place);
    /// Moves the picture by so many pixels.
    void pan(const QPointF& shift) { centreOn(placeAt(rect().center() - shift)); }
    /// What is at `anchor` stays there.
    void zoom(double factor, const QPointF& anchor);
    /// Shows all of them, as large as it can.
    void fit(const std::vector<CellIndex::Disc>& discs);

    bool operator==(const PlanProjection&) const = default;

private:
    void setScale(double metresPerPixel);
    double pixelsPerRadian() const { return CellIndex::earthRadius / metresPerPixel_; }

    QSizeF size_{1, 1};
    double metresPerPixel_ = 20;
    QGeoCoordinate centre_;
    // The axes of the view, on the unit sphere.
    Vector east_{};
    Vector north_{};
    Vector up_{};
};

} // namespace mshell
