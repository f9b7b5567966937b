#pragma once

#include <QCoreApplication>
#include <QImage>

#include <cstdint>
#include <optional>
#include <vector>

namespace mshell {

/// `0xrrggbb`. Higher bits are ignored.
using Rgb = std::uint32_t;
/// A rectangle of pixels, from the top row down.
using PixelRows = std::vector<std::vector<Rgb>>;

/// The colour with these intensities from 0 to 1. Those outside count as the nearer end.
Rgb rgbFromIntensities(double red, double green, double blue);

/// A picture in which each pixel is either opaque or transparent. Copies are cheap and independent.
/// Whatever cannot be done throws ScriptError.
class Icon {
    Q_DECLARE_TR_FUNCTIONS(mshell::Icon)

public:
    static Icon fromPixels(const PixelRows& rows, std::optional<Rgb> transparent = {});
    /// The pixels that are black in `mask` are transparent.
    static Icon fromPixels(const PixelRows& rows, const PixelRows& mask);
    /// Takes the content of a BMP, GIF, JPEG or PNG file.
    static Icon decode(const QByteArray& file, std::optional<Rgb> transparent = {});

    const QImage& image() const { return image_; }
    QSize size() const { return image_.size(); }
    /// In pixels, which are rounded.
    void resize(QSizeF size);

private:
    Icon(const QImage& image, std::optional<Rgb> transparent);

    QImage image_;
};

} // namespace mshell
