#include "app/ide/debugger/call_stack_dock.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QScrollBar>
#include <QTreeWidget>

namespace mshell {

CallStackDock::CallStackDock(Inspection& inspection, QWidget* parent)
    : QDockWidget(tr("Call Stack"), parent), inspection_(inspection), scripts_(new QComboBox(this)),
      frames_(new QTreeWidget(this)) {
    setObjectName("callStack");
    scripts_->setAccessibleName(tr("Script to inspect"));
    scripts_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    scripts_->hide();
    frames_->setAccessibleName(tr("Call stack"));
    frames_->setColumnCount(2);
    frames_->setHeaderHidden(true);
    frames_->setRootIsDecorated(false);
    frames_->setUniformRowHeights(true);
    frames_->setFrameShape(QFrame::NoFrame);
    frames_->header()->setSectionResizeMode(QHeaderView::Stretch);
    setWidget(new QWidget(this));
    widget()->setFocusProxy(frames_);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scripts_);
    layout->addWidget(frames_);

    connect(scripts_, &QComboBox::activated, this, [this] { inspection_.choose({scripts_->currentData().toInt()}); });
    const auto chooseCurrent = [this] {
        if (listed_ != 0 && frames_->currentIndex().isValid()) {
            inspection_.choose({listed_, frames_->currentIndex().row()});
        }
    };
    connect(frames_, &QTreeWidget::currentItemChanged, this, chooseCurrent);
    connect(frames_, &QTreeWidget::itemActivated, this, chooseCurrent);
    connect(frames_->verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        if (listed_ != 0 && value == frames_->verticalScrollBar()->maximum()) {
            listMoreFrames();
        }
    });
    connect(&inspection.debugger(), &Debugger::resumed, this, [this] { listed_ = 0; });
    connect(&inspection, &Inspection::frameChanged, this, &CallStackDock::refill);
}

void CallStackDock::refill() {
    listScripts();
    const FrameId frame = inspection_.frame().value_or(FrameId());
    if (frame.script != 0 && frame.script == listed_) {
        return;
    }
    const QSignalBlocker quiet(frames_);
    listed_ = 0;
    frames_->clear();
    listed_ = frame.script;
    if (listed_ != 0) {
        listMoreFrames();
        frames_->setCurrentItem(frames_->topLevelItem(0));
    }
}

void CallStackDock::listScripts() {
    scripts_->clear();
    if (const auto frame = inspection_.frame()) {
        for (const Debugger::ScriptInfo& script : inspection_.debugger().scripts()) {
            scripts_->addItem(script.awaited.isEmpty() ? script.name
                                                       : tr("%1, waiting for %2").arg(script.name, script.awaited),
                              script.id);
        }
        scripts_->setCurrentIndex(scripts_->findData(frame->script));
    }
    scripts_->setVisible(scripts_->count() > 1);
}

void CallStackDock::listMoreFrames() {
    constexpr int framesAtOnce = 200;
    Debugger& debugger = inspection_.debugger();
    const int first = frames_->topLevelItemCount();
    for (int level = first; level < std::min(first + framesAtOnce, debugger.depthOf(listed_)); ++level) {
        const Debugger::Frame frame = debugger.frame({listed_, level});
        const QString line = u':' + QString::number(frame.position.line);
        auto* item = new QTreeWidgetItem(frames_, {frame.title(), QFileInfo(frame.file).fileName() + line});
        item->setToolTip(1, Qt::convertFromPlainText(frame.file + line));
    }
}

} // namespace mshell
