#pragma once

#include "emulator/screen/skin.h"

#include <QCoreApplication>
#include <QImage>

#include <map>
#include <memory>

class QPainter;
class QSvgRenderer;

namespace mshell {

/// Draws a skin's body and its pressed keys. It keeps them as images for the scale last asked for, because rendering
/// SVG takes too long to do for each frame.
class SkinArt {
    Q_DECLARE_TR_FUNCTIONS(mshell::SkinArt)

public:
    /// Throws SkinError if the art is no SVG.
    explicit SkinArt(const Skin& skin);
    ~SkinArt();

    /// The painter's units must be device pixels, with the body's corner at the origin. `scale` is their number for
    /// each pixel of the phone's screen.
    void draw(QPainter& painter, double scale, const std::vector<KeyId>& pressedKeys);

private:
    QImage renderPressed(const SkinKey& key) const;

    Skin skin_;
    std::unique_ptr<QSvgRenderer> svg_;
    double scale_ = 0;
    QImage body_;
    /// By the key's name. The offset of each is its place on the body.
    std::map<QString, QImage> pressed_;
};

} // namespace mshell
