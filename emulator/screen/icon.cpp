#include "emulator/screen/icon.h"

#include "emulator/screen/image_file.h"
#include "interpreter/runtime/script_error.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace mshell {
namespace {

constexpr QRgb opaque = 0xff000000;

std::span<QRgb> rowOf(QImage& image, int y) {
    return {reinterpret_cast<QRgb*>(image.scanLine(y)), static_cast<std::size_t>(image.width())};
}

QImage imageFromRows(const PixelRows& rows) {
    const std::size_t width = rows.empty() ? 0 : rows.front().size();
    QImage image(checkedImageSize(QSizeF(static_cast<double>(width), static_cast<double>(rows.size()))),
                 QImage::Format_ARGB32);
    for (int y = 0; y < image.height(); ++y) {
        if (rows[y].size() != width) {
            throw ScriptError(
                Error::ErrArgument,
                Icon::tr("row %1 has %2 pixels, but row 0 has %3").arg(y).arg(rows[y].size()).arg(width).toStdString());
        }
        std::ranges::transform(rows[y], rowOf(image, y).begin(), [](Rgb color) { return color | opaque; });
    }
    return image;
}

} // namespace

Rgb rgbFromIntensities(double red, double green, double blue) {
    const auto byte = [](double intensity) {
        return intensity > 0 ? static_cast<Rgb>(std::lround(std::min(intensity, 1.0) * 255)) : 0;
    };
    return byte(red) << 16 | byte(green) << 8 | byte(blue);
}

Icon::Icon(const QImage& image, std::optional<Rgb> transparent) : image_(image.convertToFormat(QImage::Format_ARGB32)) {
    for (int y = 0; y < image_.height(); ++y) {
        for (QRgb& pixel : rowOf(image_, y)) {
            const bool isHidden = qAlpha(pixel) < 128 || (transparent && (pixel | opaque) == (*transparent | opaque));
            pixel = isHidden ? 0 : pixel | opaque;
        }
    }
    // With no partial transparency both formats have the same bits, and this one is drawn fastest.
    image_.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
}

Icon Icon::fromPixels(const PixelRows& rows, std::optional<Rgb> transparent) {
    return {imageFromRows(rows), transparent};
}

Icon Icon::fromPixels(const PixelRows& rows, const PixelRows& mask) {
    QImage image = imageFromRows(rows);
    QImage maskImage = imageFromRows(mask);
    if (maskImage.size() != image.size()) {
        throw ScriptError(Error::ErrArgument, tr("the mask must be as wide and as high as the picture").toStdString());
    }
    for (int y = 0; y < image.height(); ++y) {
        std::ranges::transform(rowOf(image, y), rowOf(maskImage, y), rowOf(image, y).begin(),
                               [](QRgb pixel, QRgb maskPixel) { return maskPixel == opaque ? 0 : pixel; });
    }
    return {image, std::nullopt};
}

Icon Icon::decode(const QByteArray& file, std::optional<Rgb> transparent) {
    return {decodeImage(file), transparent};
}

void Icon::resize(QSizeF size) {
    const QSize pixels = checkedImageSize(size);
    // Photographs shrink well only by averaging, and small drawings grow well only by repeating pixels.
    const bool shrinks = pixels.width() < image_.width() && pixels.height() < image_.height();
    *this = {image_.scaled(pixels, Qt::IgnoreAspectRatio, shrinks ? Qt::SmoothTransformation : Qt::FastTransformation),
             std::nullopt};
}

} // namespace mshell
