#include "app/ide/run_controller.h"

#include "emulator/modules/library.h"
#include "emulator/skin/skin_art.h"

namespace mshell {

RunController::RunController(QObject* parent) : QObject(parent) {
    switchOn(Skin::builtInNames().front());
    for (const QFileInfo& example : QDir(":/examples").entryInfoList()) {
        const std::string bytes = ScriptLoader::read(example.filePath()).bytes;
        phone_->files().writeWhole(PhonePath::documents().child(example.fileName()), QByteArray::fromStdString(bytes));
    }
    phone_->listScripts();
}

RunController::~RunController() = default;

void RunController::switchOn(const QString& model) {
    // The old one must let go of the folder first.
    phone_.reset();
    phone_ = std::make_unique<Phone>(PhoneOptions{phoneFolder_.path(), model});
    phone_->sound().setMicrophoneAllowed(isMicrophoneAllowed_);
    showFolder(documents_);
    connect(&phone_->scheduler(), &Scheduler::ended, this, &RunController::onEnded);
    connect(&phone_->scheduler(), &Scheduler::yielded, this, &RunController::onYielded);
    connect(&phone_->screen(), &Screen::startRequested, this, &RunController::startNamed);
    // Opening a file may show a message box, whose event loop must not run inside a script's turn.
    connect(phone_.get(), &Phone::editRequested, this, &RunController::editRequested, Qt::QueuedConnection);
}

void RunController::setModel(const QString& nameOrFolder) {
    // What could keep the new phone from starting must show while the old one is still there.
    const SkinArt art(Skin::load(nameOrFolder));
    phone_->loadProperties();
    stop();
    switchOn(nameOrFolder);
    Q_EMIT phoneReplaced();
}

void RunController::setMicrophoneAllowed(bool allowed) {
    isMicrophoneAllowed_ = allowed;
    phone_->sound().setMicrophoneAllowed(allowed);
}

void RunController::showFolder(const QString& folder) {
    if (!isRunning()) {
        documents_ = folder;
        phone_->setDocuments(folder);
        phone_->listScripts();
    }
}

void RunController::run(const m::SourceFile& script, const QString& folder) {
    stop();
    showFolder(folder);
    if (start(script) && !folder.isEmpty() && phone_->drives().mountedDocuments().isEmpty()) {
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
    hasWantedInput_ = false;
    Q_EMIT notice(tr("%1 is running.").arg(name));
    Q_EMIT runningChanged();
    return true;
}

void RunController::startNamed(const QString& name) {
    try {
        if (const auto script = phone_->loader().findScript(name)) {
            start(*script);
        } else {
            Q_EMIT notice(tr("The document folder has no script %1. Is it saved?").arg(name));
        }
    } catch (const ScriptError& error) {
        Q_EMIT notice(QString::fromStdString(error.detail()));
    }
}

void RunController::onYielded() {
    const View* view = phone_->screen().front();
    if (!hasWantedInput_ && view != nullptr && !view->isFinished() &&
        (view->dialog() != nullptr || view->console().isReading() || view->commands().keyMode() != KeyMode::Ignored)) {
        hasWantedInput_ = true;
        Q_EMIT inputWanted();
    }
}

void RunController::onEnded(const Script& script) {
    Q_EMIT runningChanged();
    if (script.process().state() == Process::State::Failed) {
        Q_EMIT notice(tr("%1 ended with an exception.").arg(script.name()));
        QTimer::singleShot(0, this, [this, failure = script.process().failure()] { Q_EMIT problemsFound({failure}); });
    } else {
        Q_EMIT notice((script.isStopped() ? tr("%1 was stopped.") : tr("%1 has ended.")).arg(script.name()));
    }
}

} // namespace mshell
