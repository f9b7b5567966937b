#include "emulator/screen/image_file.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>
#include <QtEndian>

using namespace mshell;

namespace {

QImage greyImage(int width, int height) {
    QImage image(width, height, QImage::Format_Grayscale8);
    image.fill(Qt::gray);
    return image;
}

/// A tiny JPEG whose header says that it is a square of this side.
QByteArray jpegClaiming(quint16 side) {
    QByteArray file = encodeImage(greyImage(8, 8), ImageFormat::Jpeg);
    char* size = file.data() + file.indexOf("\xff\xc0") + 5;
    qToBigEndian(side, size);
    qToBigEndian(side, size + 2);
    return file;
}

} // namespace

class ImageFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyThePixelsOfAPngAreUnpacked() {
        QImage image(1, 1, QImage::Format_Indexed8);
        image.setColorTable({qRgba(1, 2, 3, 0)});
        image.fill(0);
        image.setText("Comment", QString(100'000, u'a'));
        const QImage decoded = decodeImage(encodeImage(image, ImageFormat::Png));
        QCOMPARE(decoded.pixel(0, 0), qRgba(1, 2, 3, 0));
        QCOMPARE(decoded.textKeys(), QStringList());
    }

    void aPhotoShrinksButNeverGrows() {
        for (const ImageFormat format : {ImageFormat::Gif, ImageFormat::Jpeg, ImageFormat::Png}) {
            const QByteArray file = encodeImage(greyImage(200, 100), format);
            QCOMPARE(decodePhoto(file, {50, 50}).size(), QSize(50, 25));
            QCOMPARE(decodePhoto(file, {500, 500}).size(), QSize(200, 100));
        }
    }

    void aPictureIsRefusedByItsHeader() {
        MSHELL_COMPARE_FAILURE(decodeImage(jpegClaiming(4097)), "ErrNoMemory: 4097 by 4097");
        QCOMPARE(decodePhoto(jpegClaiming(4097), {64, 64}).size(), QSize(64, 64));
        MSHELL_COMPARE_FAILURE(decodePhoto(jpegClaiming(20'000), {64, 64}), "ErrNoMemory: 20000 by 20000");
        MSHELL_COMPARE_FAILURE(decodePhoto("<svg viewBox='0 0 1 1'/>", {64, 64}), "ErrCorrupt: the file is no BMP");
    }
};

MSHELL_TEST(ImageFileTest)

#include "image_file_test.moc"
