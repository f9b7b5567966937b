#include "emulator/skin/skin_art.h"

#include <QPainter>
#include <QSvgRenderer>

#include <algorithm>

namespace mshell {
namespace {

constexpr int plainKeyRadius = 4;
constexpr int pressedTintAlpha = 120;

QString elementId(KeyId id) {
    const QString name = keyName(id);
    return "key-" + (name == "*" ? "star" : name == "#" ? "hash" : name);
}

QImage blankImage(QSize size) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

} // namespace

SkinArt::SkinArt(const Skin& skin) : skin_(skin), svg_(std::make_unique<QSvgRenderer>(skin.artFile)) {
    if (!svg_->isValid() || svg_->viewBoxF().isEmpty()) {
        throw SkinError(tr("%1: this is not an SVG picture").arg(skin.artFile));
    }
}

SkinArt::~SkinArt() = default;

void SkinArt::draw(QPainter& painter, double scale, const std::vector<KeyId>& pressedKeys) {
    if (scale != scale_) {
        scale_ = scale;
        pressed_.clear();
        const QRectF bounds({}, QSizeF(skin_.bodySize) * scale);
        body_ = blankImage(bounds.toAlignedRect().size());
        QPainter bodyPainter(&body_);
        svg_->render(&bodyPainter, bounds);
    }
    painter.drawImage(0, 0, body_);
    for (const SkinKey& key : skin_.keys) {
        if (std::ranges::find(pressedKeys, key.id) != pressedKeys.end()) {
            QImage& image = pressed_[keyName(key.id)];
            if (image.isNull()) {
                image = renderPressed(key);
            }
            painter.drawImage(image.offset(), image);
        }
    }
}

// The key's own shape if the art has one, or else its area: lit in the theme's colour, and sunk by a pixel.
QImage SkinArt::renderPressed(const SkinKey& key) const {
    const QString id = elementId(key.id);
    const bool hasShape = svg_->elementExists(id);
    QRectF bounds = key.area;
    if (hasShape) {
        const QRectF viewBox = svg_->viewBoxF();
        bounds =
            QTransform::fromScale(skin_.bodySize.width() / viewBox.width(), skin_.bodySize.height() / viewBox.height())
                .mapRect(
                    svg_->transformForElement(id).mapRect(svg_->boundsOnElement(id)).translated(-viewBox.topLeft()));
    }
    bounds = QTransform::fromScale(scale_, scale_).mapRect(bounds.translated(0, 1));
    const QRect pixels = bounds.toAlignedRect() & body_.rect();
    QImage image = blankImage(pixels.size().expandedTo({1, 1}));
    image.setOffset(pixels.topLeft());

    QColor tint = skin_.theme.highlight;
    tint.setAlpha(pressedTintAlpha);
    QPainter painter(&image);
    painter.translate(-pixels.topLeft());
    if (hasShape) {
        svg_->render(&painter, id, bounds);
        painter.setCompositionMode(QPainter::CompositionMode_SourceAtop);
        painter.fillRect(pixels, tint);
    } else {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(tint);
        painter.drawRoundedRect(bounds, plainKeyRadius * scale_, plainKeyRadius * scale_);
    }
    return image;
}

} // namespace mshell
