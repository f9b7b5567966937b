#include "app/ide/run/processes_dock.h"

#include "app/ide/look/empty_hint.h"
#include "app/ide/look/icons.h"
#include "emulator/phone/phone.h"

#include <QAction>
#include <QTreeWidget>

namespace mshell {

ProcessesDock::ProcessesDock(Phone& phone, QWidget* parent)
    : QDockWidget(tr("Processes"), parent), phone_(phone), list_(new QTreeWidget(this)) {
    setObjectName("processes");
    setWidget(list_);
    list_->setAccessibleName(windowTitle());
    list_->setFrameShape(QFrame::NoFrame);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    showHintWhileEmpty(*list_, tr("No script is running."));

    const auto goThere = [this](Script& script) {
        if (const std::vector<StackEntry> stack = script.process().stack(); !stack.empty()) {
            Q_EMIT locationChosen(stack.front().location);
        }
    };
    addScriptAction(tr("&Go to Its Line"), {}, goThere);
    addScriptAction(tr("Show on the &Phone"), {}, [this](Script& script) { phone_.screen().setFront(&script.view()); });
    addScriptAction(tr("&Stop"), QKeySequence::Delete, [this](Script& script) { phone_.scheduler().stop(script); });
    connect(list_, &QTreeWidget::itemActivated, list_->actions().first(), &QAction::trigger);

    // It also ticks for as long as scripts run, since the time that they still wait changes.
    refreshTimer_.setInterval(200);
    refreshTimer_.callOnTimeout(this, &ProcessesDock::refresh);
    connect(&phone.scheduler(), &Scheduler::started, this, &ProcessesDock::refresh);
    connect(&phone.scheduler(), &Scheduler::ended, this, &ProcessesDock::refresh);
}

void ProcessesDock::addScriptAction(const QString& text, const QKeySequence& key,
                                    const std::function<void(Script&)>& act) {
    QAction* action = list_->addAction(text, key, this, [this, act] {
        if (Script* script = chosenScript()) {
            act(*script);
        }
    });
    action->setShortcutContext(Qt::WidgetShortcut);
}

Script* ProcessesDock::chosenScript() const {
    const std::vector<Script*> scripts = phone_.scheduler().scripts();
    const auto row = static_cast<std::size_t>(list_->currentIndex().row());
    return row < scripts.size() ? scripts[row] : nullptr;
}

QString ProcessesDock::stateOf(const Script& script) const {
    const std::optional<Wait>& wait = script.wait();
    if (!wait) {
        return tr("computes");
    }
    if (!wait->deadline) {
        return tr("waits for %1").arg(wait->what);
    }
    const auto left = std::chrono::ceil<std::chrono::seconds>(*wait->deadline - phone_.clock().now());
    return tr("waits for %1 (%2 s)").arg(wait->what).arg(std::max<qint64>(0, left.count()));
}

void ProcessesDock::refresh() {
    const std::vector<Script*> scripts = phone_.scheduler().scripts();
    int row = 0;
    for (const Script* script : scripts) {
        // Rows of scripts that have ended go, so that the selection stays with its script.
        while (row < list_->topLevelItemCount() && list_->topLevelItem(row)->data(0, Qt::UserRole) != script->name()) {
            delete list_->topLevelItem(row);
        }
        QTreeWidgetItem* item =
            row < list_->topLevelItemCount() ? list_->topLevelItem(row) : new QTreeWidgetItem(list_);
        item->setData(0, Qt::UserRole, script->name());
        item->setText(0, script->name() + QChar::LineSeparator + stateOf(*script));
        item->setToolTip(0, Qt::convertFromPlainText(stateOf(*script), Qt::WhiteSpaceNormal));
        item->setIcon(0, themedIcon(script->wait() ? "waiting" : "run"));
        ++row;
    }
    while (row < list_->topLevelItemCount()) {
        delete list_->topLevelItem(row);
    }
    if (scripts.empty()) {
        refreshTimer_.stop();
    } else if (!refreshTimer_.isActive()) {
        refreshTimer_.start();
    }
}

} // namespace mshell
