#include "emulator/basic/sprites.h"

#include "interpreter/basic/fault.h"

#include <QPainter>

namespace mshell::basic {
namespace {

void requireRoomForName(qsizetype count, const std::string& what) {
    if (count >= Sprites::mostNames) {
        fail(Fault::OutOfMemory, "a program may have " + std::to_string(Sprites::mostNames) + " " + what);
    }
}

qint64 pixelsOf(const QImage& image) {
    return qint64{image.width()} * image.height();
}

} // namespace

void Sprites::account(const QImage& before, const QImage& after) {
    if (before.cacheKey() == after.cacheKey()) {
        return;
    }
    const qint64 freed = uses_.value(before.cacheKey()) == 1 ? pixelsOf(before) : 0;
    const qint64 added = uses_.contains(after.cacheKey()) ? 0 : pixelsOf(after);
    if (pixels_ - freed + added > mostPixels) {
        fail(Fault::OutOfMemory, "all gels together may have " + std::to_string(mostPixels) + " pixels");
    }
    pixels_ += added - freed;
    if (!after.isNull()) {
        ++uses_[after.cacheKey()];
    }
    if (!before.isNull() && --uses_[before.cacheKey()] == 0) {
        uses_.remove(before.cacheKey());
    }
}

void Sprites::setGel(const QString& name, const QImage& image) {
    if (!gels_.contains(name)) {
        requireRoomForName(gels_.size(), "gels");
    }
    account(gels_.value(name), image);
    gels_.insert(name, image);
}

const QImage& Sprites::gel(const QString& name) const {
    const auto found = gels_.constFind(name);
    if (found == gels_.cend()) {
        fail(Fault::InvalidGel, "there is no gel \"" + name.toStdString() + "\"; GELGRAB and GELLOAD make one");
    }
    return *found;
}

void Sprites::removeGel(const QString& name) {
    account(gel(name), {});
    gels_.remove(name);
}

std::size_t Sprites::indexOf(const QString& name) const {
    const auto found = indices_.constFind(name);
    if (found == indices_.cend()) {
        fail(Fault::InvalidSprite, "there is no sprite \"" + name.toStdString() + "\"; SPRITEGEL makes one");
    }
    return *found;
}

void Sprites::dress(const QString& name, const QString& gelName) {
    const QImage& image = gel(gelName);
    if (!indices_.contains(name)) {
        requireRoomForName(indices_.size(), "sprites");
        indices_.insert(name, sprites_.size());
        sprites_.emplace_back();
    }
    Sprite& sprite = sprites_[indexOf(name)];
    account(sprite.image, image);
    sprite.image = image;
}

void Sprites::move(const QString& name, QPoint topLeft) {
    sprites_[indexOf(name)].topLeft = topLeft;
}

void Sprites::remove(const QString& name) {
    const std::size_t removed = indexOf(name);
    account(sprites_[removed].image, {});
    sprites_.erase(sprites_.begin() + static_cast<std::ptrdiff_t>(removed));
    indices_.remove(name);
    for (std::size_t& index : indices_) {
        index -= index > removed ? 1 : 0;
    }
}

bool Sprites::overlap(const QString& one, const QString& other) const {
    const QRectF first = sprites_[indexOf(one)].area();
    return first.intersects(sprites_[indexOf(other)].area());
}

void Sprites::drawOver(QImage& picture) const {
    QPainter painter(&picture);
    for (const Sprite& sprite : sprites_) {
        if (sprite.area().intersects(picture.rect())) {
            painter.drawImage(sprite.topLeft, sprite.image);
        }
    }
}

} // namespace mshell::basic
