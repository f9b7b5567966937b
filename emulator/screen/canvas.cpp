#include "emulator/screen/canvas.h"

#include "emulator/screen/geometry.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/screen.h"
#include "interpreter/runtime/script_error.h"

#include <QFontMetrics>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

/// Coordinates stop here, where doubles still hold every whole number and their products cannot overflow.
constexpr double farthest = 1e15;
/// No text, icon or view that starts this far away can touch the canvas.
constexpr double outOfSight = 1 << 24;

double checked(double number) {
    if (std::isnan(number)) {
        throw ScriptError(Error::ErrArgument, Canvas::tr("a position, size or angle is NaN").toStdString());
    }
    return std::clamp(number, -farthest, farthest);
}

QPoint toNearPoint(QPointF pixel) {
    return QPointF(std::clamp(pixel.x(), -outOfSight, outOfSight), std::clamp(pixel.y(), -outOfSight, outOfSight))
        .toPoint();
}

QImage blankLayer(QSize size) {
    QImage layer(size, QImage::Format_ARGB32_Premultiplied);
    layer.fill(Qt::transparent);
    return layer;
}

QFont sharpFont(const FontSpec& spec) {
    QFont font = toQFont(spec);
    font.setStyleStrategy(QFont::NoAntialias);
    return font;
}

QString checkedLine(QString text) {
    if (text.size() > Canvas::maxTextLength) {
        throw ScriptError(
            Error::ErrTooBig,
            Canvas::tr("a text on the canvas has at most %1 characters").arg(Canvas::maxTextLength).toStdString());
    }
    std::replace_if(
        text.begin(), text.end(), [](QChar character) { return character < ' '; }, ' ');
    return text;
}

} // namespace

Canvas::Canvas(const Screen& screen, std::function<void()> onChange)
    : screen_(screen), onChange_(std::move(onChange)), style_{.font = screen.consoleStyle().font},
      layer_(blankLayer(screen.consoleRect().size())) {}

QSizeF Canvas::size() const {
    return QSizeF(layer_.size()) / unit();
}

void Canvas::resize(QSizeF size) {
    const QSizeF pixels = style_.isScaled ? QSizeF(size.width() * layer_.width(), size.height() * layer_.height())
                                          : QSizeF(toLength(size.width()), toLength(size.height()));
    layer_ = layer_.copy(QRect({}, checkedImageSize(pixels)));
}

QSizeF Canvas::viewSize() const {
    return QSizeF(viewArea().size()) / unit();
}

QSizeF Canvas::textSize(const QString& text) const {
    const QFontMetrics metrics(sharpFont(style_.font));
    return QSizeF(metrics.horizontalAdvance(checkedLine(text)), metrics.height()) / unit();
}

double Canvas::textAscent() const {
    return QFontMetrics(sharpFont(style_.font)).ascent() / unit();
}

QSizeF Canvas::iconSize(const Icon& icon) const {
    return QSizeF(icon.size()) / unit();
}

void Canvas::resizeIcon(Icon& icon, QSizeF size) const {
    icon.resize({toLength(size.width()), toLength(size.height())});
}

void Canvas::clear() {
    layer_.fill(Qt::transparent);
}

void Canvas::drawLine(QPointF from, QPointF to) {
    drawOutlined(QList{toPixel(from), toPixel(to)}, false);
}

void Canvas::drawRect(QPointF corner, QSizeF size) {
    const QRectF box = toBox(corner, size);
    drawOutlined(QList{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()}, true);
}

void Canvas::drawPolygon(const QPolygonF& points) {
    QPolygonF pixels(points.size());
    std::ranges::transform(points, pixels.begin(), [this](QPointF point) { return toPixel(point); });
    drawOutlined(pixels, true);
}

void Canvas::drawEllipse(QPointF corner, QSizeF size) {
    const QRectF box = toBox(corner, size);
    if (box.isEmpty()) {
        drawRect(corner, size);
    } else {
        drawOutlined(arcPoints(box, 0, 360), true);
    }
}

void Canvas::drawArc(QPointF corner, QSizeF size, double startAngle, double endAngle) {
    const double sweep = checked(endAngle) - checked(startAngle);
    if (std::abs(sweep) >= 360) {
        drawEllipse(corner, size);
        return;
    }
    const QRectF box = toBox(corner, size);
    QPolygonF points = arcPoints(box, std::fmod(checked(startAngle), 360), sweep < 0 ? sweep + 360 : sweep);
    if (style_.brush) {
        points << box.center();
    }
    drawOutlined(points, style_.brush.has_value());
}

void Canvas::drawOutlined(const QPolygonF& points, bool isClosed) {
    const std::optional<Rgb> brush = isClosed ? style_.brush : std::nullopt;
    // A fill leaves out the far edges, so with no pen they are drawn in its colour.
    const std::optional<Rgb> outline = style_.pen ? style_.pen : brush;
    if (brush) {
        // Here a whole coordinate means the centre of a pixel.
        fill(points.translated(0.5, 0.5), *brush);
    }
    if (outline && !points.isEmpty()) {
        stroke(isClosed ? QPolygonF(points + points.first(1)) : points, *outline);
    }
}

void Canvas::stroke(const QPolygonF& points, Rgb color) {
    strokePolyline(layer_, points, QColor(color).rgb());
}

void Canvas::fill(const QPolygonF& outline, Rgb color) {
    QPainter painter(&layer_);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(color));
    painter.drawPolygon(clipped(outline, layer_.rect().adjusted(-2, -2, 2, 2)));
}

void Canvas::fill(const QRectF& area, Rgb color) {
    const QRect inside = (area & layer_.rect()).toRect();
    const QRgb pixel = QColor(color).rgb();
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        std::fill_n(reinterpret_cast<QRgb*>(layer_.scanLine(y)) + inside.left(), inside.width(), pixel);
    }
}

void Canvas::putImage(QPointF topLeft, const QImage& image) {
    QPainter(&layer_).drawImage(toNearPoint(topLeft), image);
}

void Canvas::drawText(QPointF baseline, const QString& text, Direction direction) {
    const QPoint start = toNearPoint(toPixel(baseline));
    const QString line = checkedLine(text);
    if (!style_.pen) {
        return;
    }
    QPainter painter(&layer_);
    painter.setRenderHint(QPainter::TextAntialiasing, false);
    painter.setFont(sharpFont(style_.font));
    painter.setPen(QColor(*style_.pen));
    painter.translate(start);
    painter.rotate(direction == Direction::Up ? -90 : direction == Direction::Down ? 90 : 0);
    painter.drawText(0, 0, line);
}

void Canvas::putPixel(QPointF position, Rgb color) {
    if (const QPoint place = toNearPoint(toPixel(position)); layer_.valid(place)) {
        layer_.setPixel(place, QColor(color).rgb());
    }
}

void Canvas::putPixels(QPointF topLeft, const PixelRows& rows) {
    if (!std::ranges::all_of(rows, &std::vector<Rgb>::empty)) {
        putIcon(topLeft, Icon::fromPixels(rows));
    }
}

void Canvas::putIcon(QPointF topLeft, const Icon& icon) {
    putImage(toPixel(topLeft), icon.image());
}

Rgb Canvas::pixel(QPointF position) const {
    const QPoint place = toNearPoint(toPixel(position));
    const QRgb drawn = layer_.valid(place) ? layer_.pixel(place) : 0;
    return (qAlpha(drawn) == 0 ? style_.background : drawn) & RGB_MASK;
}

PixelRows Canvas::pixels(QPointF topLeft, double width, std::optional<double> height) const {
    const QSizeF size(toLength(width), height ? toLength(*height) : 1);
    if (size.isValid() && size.isEmpty()) {
        return PixelRows(height ? 0 : 1);
    }
    const QImage part = flattened({toNearPoint(toPixel(topLeft)), checkedImageSize(size)});
    PixelRows rows(part.height(), std::vector<Rgb>(part.width()));
    for (int y = 0; y < part.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(part.scanLine(y));
        std::transform(row, row + part.width(), rows[y].begin(), [](QRgb color) { return color & RGB_MASK; });
    }
    return rows;
}

QImage Canvas::image() const {
    return isLive() ? compose_() : flattened(layer_.rect());
}

QImage Canvas::image(QPointF corner, QSizeF size) const {
    const QSize pixels = checkedImageSize({std::abs(toLength(size.width())), std::abs(toLength(size.height()))});
    return flattened({toNearPoint(toBox(corner, size).topLeft()), pixels});
}

void Canvas::show(std::optional<QPointF> origin) {
    const QRect area = viewArea();
    if (origin) {
        const double y = toLength(origin->y());
        origin_ = toNearPoint({toLength(origin->x()), style_.isScaled ? layer_.height() - area.height() - y : y});
    }
    frame_ = Frame{flattened({origin_, area.size()}), area};
    onChange_();
}

void Canvas::hide() {
    frame_.reset();
    onChange_();
}

const Canvas::Frame* Canvas::frame() const {
    if (frame_ && frame_->image.isNull()) {
        frame_->image = compose_();
    }
    return frame_ ? &*frame_ : nullptr;
}

void Canvas::makeLive(std::function<QImage()> compose) {
    compose_ = std::move(compose);
    style_.isFullScreen = true;
    resize(viewSize());
}

void Canvas::refresh() {
    // Whoever has not looked since the last time needs no second notice.
    if (!frame_ || !frame_->image.isNull()) {
        frame_ = Frame{{}, viewArea()};
        onChange_();
    }
}

double Canvas::unit() const {
    return style_.isScaled ? std::min(layer_.width(), layer_.height()) : 1;
}

double Canvas::toLength(double length) const {
    return style_.isScaled ? std::round(checked(length * unit())) : std::trunc(checked(length));
}

QPointF Canvas::toPixel(QPointF position) const {
    if (!style_.isScaled) {
        return {toLength(position.x()), toLength(position.y())};
    }
    // The unit square includes its borders, so an axis along the canvas's far edge takes the last pixels.
    const auto keptInside = [](double place, int end) { return place == end ? place - 1 : place; };
    return {keptInside(toLength(position.x()), layer_.width()),
            keptInside(toLength(1 - position.y()), layer_.height())};
}

QRectF Canvas::toBox(QPointF corner, QSizeF size) const {
    const QPointF opposite(checked(corner.x()) + size.width(), checked(corner.y()) + size.height());
    return QRectF(toPixel(corner), toPixel(opposite)).normalized();
}

QRect Canvas::viewArea() const {
    return style_.isFullScreen ? QRect({}, screen_.skin().screenSize) : screen_.consoleRect();
}

QImage Canvas::flattened(const QRect& part) const {
    QImage image(part.size(), QImage::Format_RGB32);
    image.fill(QColor(style_.background));
    QPainter(&image).drawImage(-part.topLeft(), layer_);
    return image;
}

} // namespace mshell
