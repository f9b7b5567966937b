#pragma once

#include "app/ide/look/theme.h"
#include "app/ide/panels/network/plan_projection.h"
#include "emulator/store/cell_store.h"

#include <QCoreApplication>
#include <QPainter>

namespace mshell {

class Track;

/// The line of a route, with no more points than can be drawn in a moment.
std::vector<CellIndex::Vector> outlineOf(const Track& track);
/// "250 m" or "1.5 km".
QString distanceText(double metres);

/// Draws the things on a plan. What it draws is bounded by the plan's size, however many cells there are.
class PlanPainter {
    Q_DECLARE_TR_FUNCTIONS(PlanPainter)

public:
    /// With more cells in view only their masts are drawn.
    static constexpr std::size_t mostRanges = 120;
    static constexpr double phoneRadius = 13;

    PlanPainter(QPaintDevice& device, const PlanProjection& projection, const QWidget& style);

    void drawCells(const CellStore& cells);
    void drawRoute(const std::vector<CellIndex::Vector>& outline);
    void drawScale();
    /// One line of help along the top.
    void drawHint(const QString& text);
    /// Makes one cell stand out. With a phone, a line joins the two.
    void drawMarked(const Cell& cell, Tone tone, std::optional<QPointF> phone = {});
    void drawPhone(const QPointF& point, Tone tone);

private:
    void drawRanges(const std::vector<CellIndex::Disc>& discs);
    void drawRange(const CellIndex::Disc& disc);
    void drawCrowd(const std::vector<CellIndex::Disc>& discs);
    void drawLabels(const CellStore& cells, const std::vector<CellIndex::Disc>& discs);
    QColor shade(Tone tone, int alpha = 255) const;

    QPainter painter_;
    const PlanProjection& projection_;
    QPalette palette_;
};

} // namespace mshell
