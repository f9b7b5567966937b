#include "app/ide/panels/contacts/contact_picture.h"

#include "app/ide/look/icons.h"
#include "emulator/phone/phone_error.h"
#include "emulator/screen/image_file.h"

#include <QBuffer>
#include <QFileDialog>
#include <QImageReader>
#include <QMenu>
#include <QPainter>

namespace mshell {
namespace {

constexpr QSize largestKeptPicture(640, 640);
constexpr qint64 largestKeptPictureFile = 256 << 10;

/// Null if it is none.
QImage thumbnailOf(const QByteArray& picture, QSize bounds) {
    try {
        return picture.isEmpty() ? QImage() : decodePhoto(picture, bounds);
    } catch (const ScriptError&) {
        return {};
    }
}

/// JPEG has no transparency, and would make it black.
QByteArray jpegOnWhite(const QImage& image) {
    QImage opaque(image.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), image);
    QBuffer buffer;
    opaque.save(&buffer, "JPEG", 90);
    return buffer.data();
}

} // namespace

ContactPicture::ContactPicture(QWidget* parent) : QToolButton(parent) {
    setObjectName("contact.pict");
    setAccessibleName(tr("Picture"));
    setIconSize({72, 72});
    setPopupMode(InstantPopup);
    auto* menu = new QMenu(this);
    menu->addAction(tr("Choose a Picture…"), this, &ContactPicture::choose);
    remove_ = menu->addAction(tr("Remove the Picture"), this, [this] { Q_EMIT chosen({}); });
    setMenu(menu);
    showPicture();
}

void ContactPicture::setPicture(const QByteArray& bytes) {
    if (bytes != bytes_) {
        bytes_ = bytes;
        showPicture();
    }
}

void ContactPicture::showPicture() {
    const QImage image = thumbnailOf(bytes_, iconSize() * devicePixelRatioF());
    setIcon(!image.isNull() ? QIcon(QPixmap::fromImage(image)) : themedIcon(bytes_.isEmpty() ? "person" : "error"));
    setToolTip(image.isNull() && !bytes_.isEmpty() ? tr("The field holds data that is no picture")
                                                   : tr("Choose a picture, or drop one here"));
    remove_->setEnabled(!bytes_.isEmpty());
}

bool ContactPicture::isPictureFile(const QString& path) {
    return QImageReader::supportedImageFormats().contains(QFileInfo(path).suffix().toLower().toUtf8());
}

void ContactPicture::choose() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Choose a Picture"), QDir::homePath(),
                                                      tr("Pictures (*.jpg *.jpeg *.png *.gif *.bmp);;All files (*)"));
    if (!path.isEmpty()) {
        load(path);
    }
}

void ContactPicture::load(const QString& path) {
    const auto refuse = [&](const QString& reason) {
        Q_EMIT troubled(tr("%1 cannot be read as a picture: %2.").arg(QFileInfo(path).fileName(), reason));
    };
    QFile file(path);
    if (file.size() > maxImageFileBytes) {
        return refuse(tr("the file is larger than %1 MiB").arg(maxImageFileBytes >> 20));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return refuse(file.errorString());
    }
    try {
        const QByteArray bytes = file.read(file.size());
        const QImage image = decodePhoto(bytes, largestKeptPicture);
        const bool suitsAsItIs = bytes.startsWith("\xff\xd8") && bytes.size() <= largestKeptPictureFile;
        Q_EMIT chosen(suitsAsItIs ? bytes : jpegOnWhite(image));
    } catch (const ScriptError& error) {
        refuse(reasonOf(error));
    }
}

} // namespace mshell
