#pragma once

#include <QImage>

#include <cstdint>

// Pictures as the content of files, and the limit on their size. Whatever cannot be done throws ScriptError.
namespace mshell {

constexpr int maxImageSide = 16'384;
constexpr int maxImagePixels = 4096 * 4096;
constexpr int maxPhotoPixels = 8 * maxImagePixels;
constexpr int maxImageFileBytes = 128 << 20;

/// `size` rounded to whole pixels, if a canvas or an icon may have it.
QSize checkedImageSize(QSizeF size);

enum class ImageFormat : std::uint8_t { Gif, Jpeg, Png };

/// The format that the suffix of a file's name asks for.
ImageFormat imageFormatFor(const QString& fileName);
QByteArray encodeImage(const QImage& image, ImageFormat format);
/// Reads BMP, GIF, JPEG and PNG, which it tells apart by their content.
QImage decodeImage(const QByteArray& file);
/// The same, but turned upright and shrunk to fit. A JPEG shrinks as it is read, so it may have `maxPhotoPixels`.
QImage decodePhoto(const QByteArray& file, QSize bounds);

} // namespace mshell
