#include "emulator/screen/image_file.h"

#include "interpreter/runtime/script_error.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImageReader>
#include <QtEndian>

#include <gif_lib.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace mshell {
namespace {

constexpr int jpegQuality = 90;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(mshell::ImageFile)
};

[[noreturn]] void fail(Error error, const QString& detail) {
    throw ScriptError(error, detail.toStdString());
}

/// Qt lets every plugin try a file, so the format is named for it: a script's file reaches only these four decoders.
const char* formatBySignature(const QByteArray& file) {
    constexpr std::array<std::pair<const char*, const char*>, 4> signatures{
        {{"BM", "bmp"}, {"GIF8", "gif"}, {"\xff\xd8", "jpeg"}, {"\x89PNG", "png"}}};
    for (const auto& [signature, format] : signatures) {
        if (file.startsWith(signature)) {
            return format;
        }
    }
    fail(Error::ErrCorrupt, Text::tr("the file is no BMP, GIF, JPEG or PNG picture"));
}

[[noreturn]] void failAsDamaged() {
    fail(Error::ErrCorrupt, Text::tr("the picture is damaged"));
}

/// A PNG file with only the chunks that make its pixels, since texts and colour profiles can unpack to any size.
/// Damage is looked for here because libpng would print its complaint.
QByteArray essentialsOfPng(QByteArrayView file) {
    constexpr qsizetype signatureSize = 8;
    constexpr qsizetype wordSize = 4;
    QByteArray kept = file.first(std::min(signatureSize, file.size())).toByteArray();
    // Each chunk is its length, its type, its data, and a checksum of type and data.
    for (file = file.sliced(kept.size()); file.size() >= 3 * wordSize;) {
        const qsizetype length = qFromBigEndian<quint32>(file.data());
        if (length > file.size() - 3 * wordSize) {
            break;
        }
        const QByteArrayView content = file.sliced(wordSize, wordSize + length);
        const bool isEssential = QChar::isUpper(static_cast<uchar>(content.front()));
        const auto* bytes = reinterpret_cast<const Bytef*>(content.data());
        if (isEssential && crc32_z(0, bytes, content.size()) != qFromBigEndian<quint32>(content.end())) {
            break;
        }
        if (isEssential || content.startsWith("tRNS")) {
            kept.append(file.first(3 * wordSize + length));
        }
        if (content.startsWith("IEND")) {
            return kept;
        }
        file = file.sliced(3 * wordSize + length);
    }
    failAsDamaged();
}

QImage decodeWithin(const QByteArray& file, std::optional<QSize> bounds) {
    const QByteArray format = formatBySignature(file);
    QBuffer buffer;
    buffer.setData(format == "png" ? essentialsOfPng(file) : file);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(bounds.has_value());
    const QSize size = reader.size();
    if (size.isEmpty()) {
        failAsDamaged();
    }
    const bool shrinks = bounds && size.boundedTo(*bounds) != size;
    if (!shrinks || format != "jpeg" || qint64{size.width()} * size.height() > maxPhotoPixels) {
        checkedImageSize(size);
    }
    if (shrinks) {
        reader.setScaledSize(size.scaled(*bounds, Qt::KeepAspectRatio).expandedTo({1, 1}));
    }
    QImage image = reader.read();
    if (image.isNull()) {
        failAsDamaged();
    }
    return image;
}

bool writeGif(const QImage& image, QIODevice& device) {
    // This keeps the exact colours if there are at most 256, and dithers otherwise.
    QImage indexed = image.convertToFormat(QImage::Format_Indexed8, Qt::DiffuseDither);
    std::array<GifColorType, 256> colors{};
    std::ranges::transform(indexed.colorTable(), colors.begin(), [](QRgb color) {
        return GifColorType{GifByteType(qRed(color)), GifByteType(qGreen(color)), GifByteType(qBlue(color))};
    });
    const ColorMapObject palette{.ColorCount = colors.size(), .BitsPerPixel = 8, .Colors = colors.data()};

    const OutputFunc write = [](GifFileType* gif, const GifByteType* bytes, int count) {
        return static_cast<int>(
            static_cast<QIODevice*>(gif->UserData)->write(reinterpret_cast<const char*>(bytes), count));
    };
    GifFileType* gif = EGifOpen(&device, write, nullptr);
    if (!gif) {
        return false;
    }
    bool isGood = EGifPutScreenDesc(gif, image.width(), image.height(), palette.BitsPerPixel, 0, &palette) == GIF_OK &&
                  EGifPutImageDesc(gif, 0, 0, image.width(), image.height(), false, nullptr) == GIF_OK;
    for (int y = 0; isGood && y < image.height(); ++y) {
        isGood = EGifPutLine(gif, indexed.scanLine(y), image.width()) == GIF_OK;
    }
    return EGifCloseFile(gif, nullptr) == GIF_OK && isGood;
}

} // namespace

QSize checkedImageSize(QSizeF size) {
    const double width = std::round(size.width());
    const double height = std::round(size.height());
    if (std::isnan(width) || std::isnan(height) || width < 1 || height < 1) {
        fail(Error::ErrArgument, Text::tr("a picture cannot have %1 by %2 pixels").arg(width).arg(height));
    }
    if (std::max(width, height) > maxImageSide || width * height > maxImagePixels) {
        fail(Error::ErrNoMemory, Text::tr("%1 by %2 pixels are too many: a picture has at most %3 a side and %4 in all")
                                     .arg(width)
                                     .arg(height)
                                     .arg(maxImageSide)
                                     .arg(maxImagePixels));
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

ImageFormat imageFormatFor(const QString& fileName) {
    const QString name = fileName.toLower();
    if (name.endsWith(".gif")) {
        return ImageFormat::Gif;
    }
    if (name.endsWith(".jpg") || name.endsWith(".jpeg")) {
        return ImageFormat::Jpeg;
    }
    if (name.endsWith(".png")) {
        return ImageFormat::Png;
    }
    fail(Error::ErrNotSupported, Text::tr("the name of a picture must end in .gif, .jpg or .png"));
}

QByteArray encodeImage(const QImage& image, ImageFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const bool isWritten = format == ImageFormat::Gif    ? writeGif(image, buffer)
                           : format == ImageFormat::Jpeg ? image.save(&buffer, "jpeg", jpegQuality)
                                                         : image.save(&buffer, "png");
    if (!isWritten) {
        fail(Error::ErrWrite, Text::tr("the picture could not be encoded"));
    }
    return buffer.data();
}

QImage decodeImage(const QByteArray& file) {
    return decodeWithin(file, std::nullopt);
}

QImage decodePhoto(const QByteArray& file, QSize bounds) {
    return decodeWithin(file, bounds);
}

} // namespace mshell
