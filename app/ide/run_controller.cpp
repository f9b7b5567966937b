#include "app/ide/run_controller.h"

#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"

namespace mshell {

RunController::RunController(QObject* parent) : QObject(parent), phone_(std::make_unique<Phone>()) {
    Screen& screen = phone_->screen();
    connect(&phone_->scheduler(), &Scheduler::ended, this, &RunController::onEnded);
    connect(&screen, &Screen::startRequested, this, &RunController::startNamed);
}

RunController::~RunController() = default;

void RunController::run(const m::SourceFile& script, const QString& folder) {
    stop();
    const bool seesFolder = phone_->setDocuments(folder);
    if (start(script) && !seesFolder && !folder.isEmpty()) {
        Q_EMIT notice(tr("Scripts may not see %1, so this one has the phone's own document folder.").arg(folder));
    }
}

void RunController::stop() {
    phone_->scheduler().stopAll();
}

bool RunController::start(const m::SourceFile& script) {
    const QString name = ScriptLoader::nameOf(QString::fromStdString(script.path));
    Prepared prepared = prepare(*phone_, script, Role::Script);
    Q_EMIT problemsFound(prepared.errors);
    if (!prepared.launch) {
        Q_EMIT notice(tr("%1 has errors, and was not started.").arg(name));
        return false;
    }
    phone_->scheduler().start(std::move(*prepared.launch));
    Q_EMIT notice(tr("%1 is running.").arg(name));
    Q_EMIT runningChanged();
    return true;
}

void RunController::startNamed(const QString& name) {
    try {
        if (const auto script = phone_->loader().findScript(name)) {
            start(*script);
        } else {
            Q_EMIT notice(tr("There is no script %1 any more.").arg(name));
        }
    } catch (const ScriptError& error) {
        Q_EMIT notice(QString::fromStdString(error.detail()));
    }
}

void RunController::onEnded(const Script& script) {
    Q_EMIT runningChanged();
    if (script.process().state() == Process::State::Failed) {
        Q_EMIT notice(tr("%1 ended with an exception.").arg(script.name()));
        Q_EMIT problemsFound({script.process().failure()});
    } else {
        Q_EMIT notice((script.isStopped() ? tr("%1 was stopped.") : tr("%1 has ended.")).arg(script.name()));
    }
}

} // namespace mshell
