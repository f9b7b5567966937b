#include "app/ide/debugger/breakpoints_dock.h"

#include "app/ide/debugger/breakpoint_dialog.h"
#include "app/ide/debugger/breakpoint_look.h"
#include "app/ide/look/icons.h"

#include <QFileInfo>
#include <QTreeWidget>

namespace mshell {
namespace {

int breakpointIdOf(const QTreeWidgetItem* item) {
    return item != nullptr ? item->data(0, Qt::UserRole).toInt() : 0;
}

} // namespace

BreakpointsDock::BreakpointsDock(Debugger& debugger, QWidget* parent)
    : QDockWidget(tr("Breakpoints"), parent), breakpoints_(debugger.breakpoints()), list_(new QTreeWidget(this)) {
    setObjectName("breakpoints");
    list_->setAccessibleName(tr("Breakpoints"));
    list_->setHeaderLabels({tr("Place"), tr("Hits"), tr("Details")});
    list_->setColumnWidth(0, 220);
    list_->setColumnWidth(1, 60);
    list_->setRootIsDecorated(false);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    setWidget(list_);
    addCommand(tr("&Edit…"), Qt::Key_F2, [this](const Breakpoint& breakpoint) {
        (new BreakpointDialog(breakpoints_, breakpoint.file, breakpoint.spec.line, this))->open();
    });
    addCommand(tr("&Remove"), QKeySequence::Delete,
               [this](const Breakpoint& breakpoint) { breakpoints_.remove(breakpoint.id); });

    connect(list_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const Breakpoint* breakpoint = breakpoints_.find(breakpointIdOf(item))) {
            Q_EMIT placeChosen(QString(breakpoint->file), breakpoint->spec.line);
        }
    });
    connect(list_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        breakpoints_.setEnabled(breakpointIdOf(item), item->checkState(0) == Qt::Checked);
    });
    connect(&breakpoints_, &Breakpoints::changed, this, &BreakpointsDock::refill);
    connect(&debugger, &Debugger::paused, this, &BreakpointsDock::refill);
    connect(&debugger, &Debugger::scriptEnded, this, &BreakpointsDock::refill);
}

void BreakpointsDock::addCommand(const QString& text, const QKeySequence& key,
                                 const std::function<void(const Breakpoint&)>& act) {
    list_
        ->addAction(text, key, this,
                    [this, act] {
                        if (const Breakpoint* breakpoint = breakpoints_.find(breakpointIdOf(list_->currentItem()))) {
                            act(Breakpoint(*breakpoint));
                        }
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
}

void BreakpointsDock::refill() {
    std::vector<Breakpoint> sorted = breakpoints_.all();
    std::ranges::sort(sorted, {}, [](const Breakpoint& each) { return std::tie(each.file, each.spec.line); });
    // The items are used again, since a click on one of them may be what has led here.
    const QSignalBlocker quiet(list_);
    while (list_->topLevelItemCount() > std::ssize(sorted)) {
        delete list_->topLevelItem(list_->topLevelItemCount() - 1);
    }
    for (int row = 0; const Breakpoint& breakpoint : sorted) {
        QTreeWidgetItem* item =
            row < list_->topLevelItemCount() ? list_->topLevelItem(row) : new QTreeWidgetItem(list_);
        ++row;
        item->setData(0, Qt::UserRole, breakpoint.id);
        item->setCheckState(0, breakpoint.spec.isEnabled ? Qt::Checked : Qt::Unchecked);
        item->setIcon(0, themedIcon(breakpointIcons.at(iconIndexOf(breakpoint))));
        item->setText(0, QFileInfo(breakpoint.file).fileName() + u':' + QString::number(breakpoint.spec.line));
        item->setToolTip(0, Qt::convertFromPlainText(breakpoint.file));
        item->setText(1, QString::number(breakpoint.hits));
        item->setText(2, summaryOf(breakpoint));
    }
}

} // namespace mshell
