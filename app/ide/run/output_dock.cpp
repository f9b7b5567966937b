#include "app/ide/run/output_dock.h"

#include "app/ide/run/log_view.h"
#include "app/ide/run/run_controller.h"

#include <QMenu>

namespace mshell {

OutputDock::OutputDock(RunController& controller, QWidget* parent)
    : QDockWidget(tr("Output"), parent), log_(new LogView(this)) {
    setObjectName("output");
    setWidget(log_);
    log_->setAccessibleName(windowTitle());
    log_->setPlaceholderText(tr("What scripts print shows here, and on the phone."));
    log_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(log_, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        QMenu* menu = log_->createStandardContextMenu();
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("C&lear"), log_, &LogView::erase);
        menu->popup(log_->mapToGlobal(position));
    });

    Phone& phone = controller.phone();
    connect(&phone, &Phone::printed, log_, &LogView::print);
    connect(&controller, &RunController::restarting, this, [this](const QString& folder) {
        log_->erase();
        log_->setFolder(folder);
    });
    connect(&controller, &RunController::refused, this,
            [this](const QString& errors) { log_->remark(errors, Tone::Error); });
    connect(&phone.scheduler(), &Scheduler::started, this, [this](const Script& script) {
        log_->remark(script.arguments().isEmpty()
                         ? tr("%1 has started.").arg(script.name())
                         : tr("%1 has started with “%2”.").arg(script.name(), script.arguments()),
                     Tone::Muted);
    });
    connect(&phone.scheduler(), &Scheduler::ended, this, &OutputDock::showEnd);
}

void OutputDock::showEnd(const Script& script) {
    if (script.process().state() == Process::State::Failed) {
        log_->remark(QString::fromStdString(mshell::render(script.process().failure())), Tone::Error);
    }
    log_->remark(RunController::endingOf(script), Tone::Muted);
}

} // namespace mshell
