#include "app/ide/panels/network/plan_view.h"

#include "app/ide/look/icons.h"
#include "app/ide/panels/network/plan_painter.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QMenu>
#include <QToolButton>
#include <QToolTip>

namespace mshell {
namespace {

constexpr double zoomStep = 1.5;
/// Around a phone or a route, so that one alone does not fill the plan.
constexpr double surroundingMetres = 300;

void addAround(std::vector<CellIndex::Disc>& discs, const std::vector<CellIndex::Vector>& places) {
    CellIndex::Disc disc(0, 0, 0, surroundingMetres);
    for (const CellIndex::Vector& place : places) {
        disc.centre = place;
        discs.push_back(disc);
    }
}

QPointF directionOf(int key) {
    return {key == Qt::Key_Left    ? -1.0
            : key == Qt::Key_Right ? 1.0
                                   : 0.0,
            key == Qt::Key_Up     ? -1.0
            : key == Qt::Key_Down ? 1.0
                                  : 0.0};
}

} // namespace

PlanView::PlanView(const Network& network, const CellStore& cells, QWidget* parent)
    : QFrame(parent), network_(network), cells_(cells) {
    setObjectName("plan");
    setAccessibleName(tr("Plan of the cells"));
    setAccessibleDescription(tr("The arrow keys move the phone, and with Ctrl the plan. Plus and minus zoom, Home "
                                "shows all, and Insert adds a cell where the phone is."));
    setFrameShape(StyledPanel);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    addButtons();
    animation_.setInterval(40);
    animation_.callOnTimeout(this, qOverload<>(&QWidget::update));
    connect(&network, &Network::changed, this, qOverload<>(&QWidget::update));
    connect(&network, &Network::moved, this, &PlanView::onMoved);
    connect(&network, &Network::routeChanged, this, &PlanView::onRouteChanged);
    connect(&cells, &Store::changed, this, &PlanView::redraw);
    onRouteChanged();
}

void PlanView::addButtons() {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(2);
    const auto add = [&](const QString& icon, const QString& name, const QString& key, auto action) {
        auto* button = new QToolButton(this);
        button->setObjectName(icon);
        button->setIcon(themedIcon(icon));
        button->setAccessibleName(name);
        button->setToolTip(tr("%1 (%2)").arg(name, key));
        button->setCursor(Qt::ArrowCursor);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, action);
        column->addWidget(button, 0, Qt::AlignRight);
    };
    add("plan_closer", tr("Zoom In"), "+", [this] { zoom(zoomStep); });
    add("plan_farther", tr("Zoom Out"), "-", [this] { zoom(1 / zoomStep); });
    add("plan_fit", tr("Show All"), QKeySequence(Qt::Key_Home).toString(QKeySequence::NativeText), [this] { fit(); });
    column->addStretch();
}

QPointF PlanView::phonePoint() const {
    if (network_.rate() > 0) {
        return projection_.pointOf(network_.route()->at(network_.progress()).position);
    }
    return network_.position().isValid() ? projection_.pointOf(network_.position()) : projection_.rect().center();
}

void PlanView::fit() {
    // It waits for the next painting, since a hidden plan has no reason to read half a million cells.
    keepsFitted_ = true;
    isFitDue_ = true;
    update();
}

void PlanView::fitNow() {
    constexpr double coarseMetres = 1000;
    const CellIndex::Disc globe(0, 0, 0, 4 * CellIndex::earthRadius);
    auto discs = cells_.index().overlapping(globe, PlanPainter::mostRanges);
    if (!discs) {
        discs = cells_.index().sample(globe, coarseMetres);
        // Among so many, no ranges are drawn.
        for (CellIndex::Disc& disc : *discs) {
            disc.reach = CellIndex::Disc(0, 0, 0, coarseMetres).reach;
        }
    }
    addAround(*discs, outline_);
    if (const QGeoCoordinate& place = network_.position(); place.isValid()) {
        discs->emplace_back(0, place.latitude(), place.longitude(), surroundingMetres);
    }
    projection_.fit(*discs);
}

void PlanView::takeOver() {
    keepsFitted_ = false;
    isFitDue_ = false;
    update();
}

void PlanView::fitRoute() {
    std::vector<CellIndex::Disc> discs;
    addAround(discs, outline_);
    takeOver();
    projection_.fit(discs);
}

void PlanView::zoom(double factor) {
    takeOver();
    projection_.zoom(factor, projection_.rect().center());
}

void PlanView::reveal(const QGeoCoordinate& place) {
    if (!isFitDue_ && place.isValid() && !projection_.rect().contains(projection_.pointOf(place))) {
        takeOver();
        projection_.centreOn(place);
    }
}

void PlanView::setSelectedCell(std::optional<RecordId> id) {
    selected_ = id;
    update();
}

void PlanView::onMoved() {
    if (wasPhoneInView_ && grip_ == Grip::None) {
        reveal(network_.position());
    }
    if (network_.rate() == 0) {
        animation_.stop();
    } else if (!animation_.isActive()) {
        animation_.start();
    }
    update();
}

void PlanView::onRouteChanged() {
    outline_ = network_.route() != nullptr ? outlineOf(*network_.route()) : std::vector<CellIndex::Vector>();
    animation_.stop();
    redraw();
}

void PlanView::redraw() {
    backdropProjection_.reset();
    isFitDue_ = keepsFitted_;
    update();
}

void PlanView::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    projection_.resize(size().expandedTo({1, 1}));
    isFitDue_ = keepsFitted_;
}

void PlanView::drawBackdrop() {
    if (std::exchange(isFitDue_, false)) {
        fitNow();
    }
    if (backdropProjection_ == projection_ && backdrop_.devicePixelRatio() == devicePixelRatioF()) {
        return;
    }
    backdrop_ = QPixmap(size() * devicePixelRatioF());
    backdrop_.setDevicePixelRatio(devicePixelRatioF());
    backdrop_.fill(palette().color(QPalette::Base));
    PlanPainter painter(backdrop_, projection_, *this);
    painter.drawCells(cells_);
    painter.drawRoute(outline_);
    backdropProjection_ = projection_;
}

QString PlanView::hint() const {
    if (cells_.isEmpty()) {
        return tr("No cells are known. Double-click to add one, or drop a table of cells here.");
    }
    return hasBeenUsed_ ? QString() : tr("Drag the phone");
}

void PlanView::drawForeground(PlanPainter& painter) const {
    const bool isPlaced = network_.position().isValid();
    const Reception& reception = network_.reception();
    const auto serving = reception.hasCoverage ? cells_.find(reception.cell) : std::nullopt;
    if (selected_ && selected_ != serving && cells_.contains(*selected_)) {
        painter.drawMarked(cells_.get(*selected_), Tone::Accent);
    }
    if (serving) {
        painter.drawMarked(cells_.get(*serving), Tone::Success, isPlaced ? std::optional(phonePoint()) : std::nullopt);
    }
    painter.drawScale();
    if (const QString text = hint(); !text.isEmpty()) {
        painter.drawHint(text);
    }
    painter.drawPhone(phonePoint(), !isPlaced ? Tone::Muted : reception.hasCoverage ? Tone::Success : Tone::Error);
}

void PlanView::paintEvent(QPaintEvent* event) {
    try {
        drawBackdrop();
        QPainter(this).drawPixmap(0, 0, backdrop_);
        PlanPainter painter(*this, projection_, *this);
        drawForeground(painter);
    } catch (const ScriptError& error) {
        PlanPainter(*this, projection_, *this).drawHint(QString::fromStdString(error.detail()));
    }
    wasPhoneInView_ = projection_.rect().contains(phonePoint());
    QFrame::paintEvent(event);
}

bool PlanView::isOnPhone(const QPointF& point) const {
    return QLineF(point, phonePoint()).length() <= PlanPainter::phoneRadius;
}

std::optional<RecordId> PlanView::mastAt(const QPointF& point) const {
    constexpr double reachPixels = 8;
    const QGeoCoordinate place = projection_.placeAt(point);
    const double metresPerPixel = projection_.metresPerPixel();
    const auto masts =
        cells_.index().sample({0, place.latitude(), place.longitude(), reachPixels * metresPerPixel}, metresPerPixel);
    const auto nearest = std::ranges::min_element(masts, {}, [&](const CellIndex::Disc& mast) {
        return std::pair(QLineF(point, projection_.pointOf(mast.centre)).length(), mast.id);
    });
    return nearest == masts.end() ? std::nullopt : std::optional(nearest->id);
}

std::optional<RecordId> PlanView::cellAt(const QPointF& point) const {
    const QGeoCoordinate place = projection_.placeAt(point);
    const auto mast = mastAt(point);
    return mast ? mast : cells_.index().nearestCovering(place.latitude(), place.longitude());
}

void PlanView::movePhoneTo(const QPointF& point) {
    hasBeenUsed_ = true;
    // A tenth of a metre is finer than anyone can drag, and keeps a recorded position readable.
    const auto rounded = [](double degrees) { return std::round(degrees * 1e6) / 1e6; };
    const QGeoCoordinate place = projection_.placeAt(point);
    Q_EMIT moveWanted({rounded(place.latitude()), rounded(place.longitude())});
}

bool PlanView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        backdropProjection_.reset();
    }
    try {
        if (event->type() != QEvent::ToolTip) {
            return QFrame::event(event);
        }
        const auto* help = static_cast<QHelpEvent*>(event);
        QString text;
        if (const auto id = mastAt(help->pos())) {
            const Cell cell = cells_.get(*id);
            text = tr("Cell %1 in area %2, with a range of %3")
                       .arg(cell.identity.cid)
                       .arg(cell.identity.lac)
                       .arg(distanceText(cell.range));
        }
        QToolTip::showText(help->globalPos(), text, this, QRect(help->pos() - QPoint(8, 8), QSize(16, 16)));
    } catch (const ScriptError&) {
        // The cells cannot be read, and painting says why.
        update();
    }
    return true;
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    const bool isLeft = event->button() == Qt::LeftButton;
    if (!isLeft && event->button() != Qt::MiddleButton) {
        return;
    }
    takeOver();
    grip_ = isLeft && isOnPhone(event->position()) ? Grip::Phone : Grip::Plan;
    held_ = grip_ == Grip::Phone ? phonePoint() - event->position() : event->position();
    setCursor(Qt::ClosedHandCursor);
    if (const auto mast = isLeft && grip_ == Grip::Plan ? mastAt(event->position()) : std::nullopt) {
        Q_EMIT cellClicked(*mast);
    }
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    if (grip_ == Grip::Phone) {
        const QPointF point = event->position() + held_;
        movePhoneTo({std::clamp(point.x(), 1.0, width() - 1.0), std::clamp(point.y(), 1.0, height() - 1.0)});
    } else if (grip_ == Grip::Plan) {
        projection_.pan(event->position() - std::exchange(held_, event->position()));
        update();
    } else {
        setCursor(isOnPhone(event->position()) ? Qt::OpenHandCursor : Qt::ArrowCursor);
    }
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    grip_ = Grip::None;
    mouseMoveEvent(event);
}

void PlanView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    takeOver();
    if (const auto id = cellAt(event->position())) {
        Q_EMIT serviceWanted(*id);
    } else {
        Q_EMIT cellWanted(projection_.placeAt(event->position()));
    }
}

void PlanView::wheelEvent(QWheelEvent* event) {
    takeOver();
    projection_.zoom(std::pow(1.25, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}),
                     event->position());
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF direction = directionOf(key);
    if (!direction.isNull() && event->modifiers().testFlag(Qt::ControlModifier)) {
        takeOver();
        projection_.pan(direction * -40);
    } else if (!direction.isNull()) {
        takeOver();
        movePhoneTo(phonePoint() + direction * (event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 8));
        reveal(network_.position());
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 1 / zoomStep : zoomStep);
    } else if (key == Qt::Key_Home) {
        fit();
    } else if (key == Qt::Key_Insert) {
        takeOver();
        Q_EMIT cellWanted(projection_.placeAt(phonePoint()));
    } else {
        QFrame::keyPressEvent(event);
    }
}

void PlanView::contextMenuEvent(QContextMenuEvent* event) {
    const QPointF point = event->reason() == QContextMenuEvent::Mouse ? QPointF(event->pos()) : phonePoint();
    const QGeoCoordinate place = projection_.placeAt(point);
    const auto id = cellAt(point);
    takeOver();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Move the Phone Here"), this, [this, point] { movePhoneTo(point); });
    menu->addAction(tr("&Add a Cell Here"), this, [this, place] { Q_EMIT cellWanted(place); });
    if (id) {
        menu->addAction(tr("Let Cell %1 &Serve").arg(cells_.get(*id).identity.cid), this,
                        [this, id] { Q_EMIT serviceWanted(*id); });
    }
    menu->addSeparator();
    menu->addAction(tr("Show the &Phone"), this, [this] { reveal(network_.position()); });
    menu->addAction(tr("Show the &Route"), this, &PlanView::fitRoute)->setEnabled(!outline_.empty());
    menu->addAction(tr("Show A&ll"), this, &PlanView::fit);
    menu->popup(event->globalPos());
}

} // namespace mshell
