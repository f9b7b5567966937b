#include "app/ide/panels/notice_bar.h"

#include "app/ide/look/icons.h"
#include "app/ide/look/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QToolButton>

namespace mshell {

NoticeBar::NoticeBar(QWidget* parent)
    : QWidget(parent), label_(new QLabel(this)), detailsButton_(new QToolButton(this)) {
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label_->setMaximumHeight(fontMetrics().lineSpacing() * 3);
    detailsButton_->setObjectName("details");
    detailsButton_->setText(tr("Details…"));
    connect(detailsButton_, &QToolButton::clicked, this, &NoticeBar::showDetails);
    auto* close = new QToolButton(this);
    close->setIcon(themedIcon("dismiss"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the notice"));
    close->setToolTip(close->accessibleName());
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 2, 2, 2);
    layout->addWidget(label_, 1);
    layout->addWidget(detailsButton_);
    layout->addWidget(close);
    hide();
}

void NoticeBar::tell(Kind kind, const QString& text, const QString& details) {
    kind_ = kind;
    details_ = details;
    label_->setText(text);
    detailsButton_->setVisible(!details.isEmpty());
    show();
    update();
}

QString NoticeBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void NoticeBar::showDetails() {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Details"));
    auto* text = new QPlainTextEdit(details_, dialog);
    text->setReadOnly(true);
    text->setAccessibleName(dialog->windowTitle());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, dialog);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(680, 360);
    dialog->show();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QColor color = colorOf(kind_ == Kind::Success ? Tone::Success : Tone::Warning, palette());
    QPainter painter(this);
    painter.fillRect(0, 0, 3, height(), color);
    color.setAlpha(30);
    painter.fillRect(rect(), color);
}

} // namespace mshell
