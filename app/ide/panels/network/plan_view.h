#pragma once

#include "app/ide/panels/network/plan_projection.h"
#include "emulator/phone/network.h"

#include <QFrame>
#include <QPixmap>
#include <QTimer>

namespace mshell {

class PlanPainter;

/// A plan of the cells, the route and the phone. It changes nothing itself, and says what the user wants.
class PlanView : public QFrame {
    Q_OBJECT

public:
    PlanView(const Network& network, const CellStore& cells, QWidget* parent = nullptr);

    const PlanProjection& projection() const { return projection_; }
    /// A phone that is nowhere yet waits in the middle.
    QPointF phonePoint() const;

    /// Shows all cells, the route and the phone, and keeps doing so until the user takes over.
    void fit();
    void fitRoute();
    void zoom(double factor);
    /// Pans to it unless it is in view.
    void reveal(const QGeoCoordinate& place);
    void setSelectedCell(std::optional<RecordId> id);

    QSize sizeHint() const override { return {400, 220}; }
    QSize minimumSizeHint() const override { return {140, 110}; }

Q_SIGNALS:
    void moveWanted(const QGeoCoordinate& place);
    void cellClicked(mshell::RecordId id);
    void serviceWanted(mshell::RecordId id);
    void cellWanted(const QGeoCoordinate& place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Grip { None, Phone, Plan };

    void addButtons();
    void onMoved();
    void onRouteChanged();
    void redraw();
    void fitNow();
    void drawBackdrop();
    void drawForeground(PlanPainter& painter) const;
    QString hint() const;
    void takeOver();
    void movePhoneTo(const QPointF& point);
    bool isOnPhone(const QPointF& point) const;
    std::optional<RecordId> mastAt(const QPointF& point) const;
    /// That of a mast there, or else the one that would serve there.
    std::optional<RecordId> cellAt(const QPointF& point) const;

    const Network& network_;
    const CellStore& cells_;
    PlanProjection projection_;
    std::vector<CellIndex::Vector> outline_;
    std::optional<RecordId> selected_;

    /// The cells and the route, which stay as they are while the phone moves.
    QPixmap backdrop_;
    std::optional<PlanProjection> backdropProjection_;
    bool keepsFitted_ = true;
    bool isFitDue_ = true;
    bool hasBeenUsed_ = false;
    bool wasPhoneInView_ = false;
    QTimer animation_;

    Grip grip_ = Grip::None;
    /// From the pointer to the phone that it holds, or where it last held the plan.
    QPointF held_;
};

} // namespace mshell
