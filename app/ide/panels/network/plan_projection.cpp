#include "app/ide/panels/network/plan_projection.h"

#include <QtMath>

#include <algorithm>
#include <numbers>

namespace mshell {
namespace {

double dot(const CellIndex::Vector& left, const CellIndex::Vector& right) {
    return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
}

QGeoCoordinate coordinateOf(const CellIndex::Vector& place) {
    return {qRadiansToDegrees(std::atan2(place[2], std::hypot(place[0], place[1]))),
            qRadiansToDegrees(std::atan2(place[1], place[0]))};
}

} // namespace

void PlanProjection::centreOn(const QGeoCoordinate& place) {
    centre_ = place;
    const double phi = qDegreesToRadians(place.latitude());
    const double lambda = qDegreesToRadians(place.longitude());
    east_ = {-std::sin(lambda), std::cos(lambda), 0};
    north_ = {-std::sin(phi) * std::cos(lambda), -std::sin(phi) * std::sin(lambda), std::cos(phi)};
    up_ = CellIndex::onUnitSphere(place.latitude(), place.longitude());
}

CellIndex::Disc PlanProjection::area() const {
    return {0, centre_.latitude(), centre_.longitude(), centre_.distanceTo(placeAt({0, 0}))};
}

QPointF PlanProjection::pointOf(const Vector& place) const {
    // The point opposite the middle would be infinitely far away.
    const double stretch = 2 * pixelsPerRadian() / std::max(1 + dot(place, up_), 1e-6);
    return {size_.width() / 2 + stretch * dot(place, east_), size_.height() / 2 - stretch * dot(place, north_)};
}

QPointF PlanProjection::pointOf(const QGeoCoordinate& place) const {
    return pointOf(CellIndex::onUnitSphere(place.latitude(), place.longitude()));
}

QGeoCoordinate PlanProjection::placeAt(const QPointF& point) const {
    const QPointF offset = (point - rect().center()) / pixelsPerRadian();
    const double height = 1 - QPointF::dotProduct(offset, offset) / 4;
    Vector place{};
    for (std::size_t axis = 0; axis < place.size(); ++axis) {
        place[axis] = offset.x() * east_[axis] - offset.y() * north_[axis] + height * up_[axis];
    }
    return coordinateOf(place);
}

std::optional<PlanProjection::Circle> PlanProjection::circleOf(const CellIndex::Disc& disc) const {
    const QPointF direction(dot(disc.centre, east_), -dot(disc.centre, north_));
    const double sine = std::hypot(direction.x(), direction.y());
    const double distance = std::atan2(sine, dot(disc.centre, up_));
    const double range = 2 * std::asin(std::min(std::sqrt(disc.reach) / 2, 1.0));
    if (distance + range > 0.99 * std::numbers::pi) {
        return std::nullopt;
    }
    const double nearRim = 2 * std::tan((distance - range) / 2) * pixelsPerRadian();
    const double farRim = 2 * std::tan((distance + range) / 2) * pixelsPerRadian();
    const QPointF offset = sine > 0 ? direction * ((nearRim + farRim) / 2 / sine) : QPointF();
    return Circle{rect().center() + offset, (farRim - nearRim) / 2};
}

void PlanProjection::setScale(double metresPerPixel) {
    constexpr double finest = 0.05;
    constexpr double widestViewInRadii = 12;
    const double shorterSide = std::max(1.0, std::min(size_.width(), size_.height()));
    metresPerPixel_ = std::clamp(metresPerPixel, finest, widestViewInRadii * CellIndex::earthRadius / shorterSide);
}

void PlanProjection::zoom(double factor, const QPointF& anchor) {
    const QGeoCoordinate held = placeAt(anchor);
    const double before = metresPerPixel_;
    setScale(metresPerPixel_ / factor);
    if (metresPerPixel_ != before) {
        pan(anchor - pointOf(held));
    }
}

void PlanProjection::fit(const std::vector<CellIndex::Disc>& discs) {
    if (discs.empty()) {
        return;
    }
    Vector sum{};
    for (const CellIndex::Disc& disc : discs) {
        std::ranges::transform(sum, disc.centre, sum.begin(), std::plus());
    }
    centreOn(coordinateOf(sum));
    const auto boundsOf = [this](const CellIndex::Disc& disc) {
        const Circle circle = circleOf(disc).value_or(Circle{pointOf(disc.centre)});
        const QPointF corner(circle.radius, circle.radius);
        return std::pair(circle.centre - corner, circle.centre + corner);
    };
    auto [low, high] = boundsOf(discs.front());
    for (const CellIndex::Disc& disc : discs) {
        const auto [from, to] = boundsOf(disc);
        low = {std::min(low.x(), from.x()), std::min(low.y(), from.y())};
        high = {std::max(high.x(), to.x()), std::max(high.y(), to.y())};
    }
    const QRectF bounds(low, high);
    centreOn(placeAt(bounds.center()));
    constexpr double margin = 1.08;
    setScale(margin * metresPerPixel_ * std::max(bounds.width() / size_.width(), bounds.height() / size_.height()));
}

} // namespace mshell
