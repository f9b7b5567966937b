#include "emulator/skin/phone_panel.h"

#include "emulator/phone/phone_error.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"
#include "emulator/skin/phone_widget.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace mshell {

PhonePanel::PhonePanel(QWidget* parent)
    : QWidget(parent), phone_(new PhoneWidget), toolBar_(new QToolBar(this)), zoomBox_(new QComboBox(this)) {
    zoomBox_->setAccessibleName(tr("Zoom"));
    zoomBox_->setToolTip(tr("Zoom"));
    zoomBox_->addItem(tr("Fit"), PhoneWidget::fitZoom);
    for (const int percent : {75, 100, 150, 200, 300}) {
        zoomBox_->addItem(tr("%1%").arg(percent), percent / 100.0);
    }
    connect(zoomBox_, &QComboBox::currentIndexChanged, this,
            [this] { phone_->setZoom(zoomBox_->currentData().toDouble()); });
    toolBar_->addWidget(zoomBox_);

    auto* screenshot = new QToolButton(this);
    screenshot->setObjectName("screenshot");
    screenshot->setText(tr("Screenshot"));
    screenshot->setToolTip(tr("Save the phone's screen as a picture"));
    screenshot->setPopupMode(QToolButton::MenuButtonPopup);
    screenshot->setMenu(new QMenu(screenshot));
    screenshot->menu()->addAction(tr("&Save…"), this, &PhonePanel::saveScreenshot);
    screenshot->menu()->addAction(tr("&Copy"), this, &PhonePanel::copyScreenshot);
    connect(screenshot, &QToolButton::clicked, this, &PhonePanel::saveScreenshot);
    toolBar_->addWidget(screenshot);

    auto* area = new QScrollArea(this);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(phone_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(toolBar_);
    layout->addWidget(area);
    setFocusProxy(phone_);
}

void PhonePanel::setPhoneScreen(const Screen* screen) {
    phone_->setPhoneScreen(screen);
    updateGeometry();
}

void PhonePanel::setZoom(double zoom) {
    zoomBox_->setCurrentIndex(std::max(0, zoomBox_->findData(zoom)));
}

QSize PhonePanel::sizeHint() const {
    return phone_->sizeHint().grownBy({0, toolBar_->sizeHint().height(), 0, 0}).expandedTo(toolBar_->sizeHint());
}

void PhonePanel::saveScreenshot() {
    if (!phone_->phoneScreen()) {
        return;
    }
    // The picture is taken now, since the script runs on while the user chooses a name.
    const QImage image = renderScreen(*phone_->phoneScreen());
    auto* dialog = new QFileDialog(this, tr("Save Screenshot"), {}, tr("PNG pictures (*.png)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("png");
    dialog->selectFile(tr("screenshot") + ".png");
    connect(dialog, &QFileDialog::fileSelected, this, [this, image](const QString& path) { write(image, path); });
    dialog->open();
}

void PhonePanel::copyScreenshot() {
    if (phone_->phoneScreen()) {
        QGuiApplication::clipboard()->setImage(renderScreen(*phone_->phoneScreen()));
        Q_EMIT notice(tr("Copied the phone's screen"));
    }
}

void PhonePanel::write(const QImage& image, const QString& path) {
    try {
        saveFile(path, encodeImage(image, ImageFormat::Png));
        Q_EMIT notice(tr("Saved the phone's screen as %1").arg(path));
    } catch (const UserError& error) {
        auto* box = new QMessageBox(QMessageBox::Warning, tr("Save Screenshot"), error.what(), QMessageBox::Ok, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

} // namespace mshell
