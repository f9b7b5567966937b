#include "app/ide/project/disk_bar.h"

#include "app/ide/look/theme.h"
#include "app/ide/project/editor_tabs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace mshell {

DiskBar::DiskBar(EditorTabs& tabs, QWidget* parent)
    : QWidget(parent), tabs_(tabs), message_(new QLabel(this)), reload_(new QPushButton(tr("Re&load"), this)),
      save_(new QPushButton(this)), close_(new QPushButton(tr("C&lose the Tab"), this)) {
    setObjectName("diskBar");
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    reload_->setObjectName("reloadFile");
    reload_->setToolTip(tr("Take the other program's version. Undo brings yours back."));
    save_->setObjectName("overwriteFile");
    close_->setObjectName("closeDeletedFile");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 5, 6, 5);
    row->addWidget(message_, 1);
    for (QPushButton* button : {reload_, save_, close_}) {
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this] { tabs_.current().setFocus(); });
    }
    connect(reload_, &QPushButton::clicked, this, [this] { tabs_.reload(tabs_.current()); });
    connect(save_, &QPushButton::clicked, this, [this] {
        const bool wasTold = tabs_.disk().stateOf(tabs_.current()) == DiskState::Changed;
        wasTold ? tabs_.overwrite(tabs_.current()) : tabs_.save(tabs_.current());
    });
    connect(close_, &QPushButton::clicked, this, [this] {
        if (tabs_.current().isModified()) {
            tabs_.closeEditor(tabs_.current());
        } else {
            tabs_.discard(tabs_.current());
        }
    });
    connect(&tabs, &EditorTabs::stateChanged, this, &DiskBar::showState);
}

void DiskBar::showState() {
    const DiskState state = tabs_.disk().stateOf(tabs_.current());
    const bool isDeleted = state == DiskState::Deleted;
    message_->setText((isDeleted ? tr("%1 has been deleted or moved.") : tr("Another program has changed %1."))
                          .arg(tabs_.current().displayName()));
    save_->setText(isDeleted ? tr("&Save It Again") : tr("&Save Mine over It"));
    reload_->setVisible(!isDeleted);
    close_->setVisible(isDeleted);
    setVisible(state != DiskState::Same);
}

void DiskBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QColor tint = colorOf(Tone::Warning, palette());
    painter.fillRect(0, 0, 3, height(), tint);
    tint.setAlphaF(0.18F);
    painter.fillRect(rect(), tint);
}

} // namespace mshell
