#include "app/ide/run/run_controller.h"

#include "app/ide/sample_phone.h"
#include "emulator/modules/library.h"
#include "emulator/phone/application.h"
#include "emulator/phone/phone_error.h"
#include "emulator/shell/shell.h"
#include "emulator/skin/skin_art.h"

namespace mshell {
namespace {

QString phoneFolderOf(const Settings& settings) {
    return settings.dataFolder().filePath("phone");
}

} // namespace

RunController::RunController(Settings& settings) : settings_(settings) {
    switchOn();
    phone_->loader().setTarget(m::parseVersion(settings.value("phone/target").toString().toStdString()));
    try {
        setModel(settings.value("phone/model", phone_->screen().skin().name).toString());
    } catch (const SkinError& error) {
        trouble_ += error.what();
    }
    connect(&phone_->scheduler(), &Scheduler::started, this, &RunController::onStarted);
    connect(&phone_->scheduler(), &Scheduler::ended, this, &RunController::onEnded);
    connect(&phone_->scheduler(), &Scheduler::yielded, this, &RunController::onYielded);
    connect(&phone_->screen(), &Screen::startRequested, this, &RunController::startNamed);
    connect(&phone_->application(), &Application::notice, this, &RunController::notice);
    connect(&phone_->application(), &Application::refused, this, &RunController::onRefused);
    // Opening a file may show a message box, whose event loop must not run inside a script's turn.
    connect(phone_.get(), &Phone::editRequested, this, &RunController::editRequested, Qt::QueuedConnection);
    phone_->listScripts();
}

RunController::~RunController() = default;

void RunController::switchOn() {
    QString cause;
    try {
        const QString folder = phoneFolderOf(settings_);
        const bool isFirstStart = !QFileInfo::exists(folder);
        phone_ = std::make_unique<Phone>(PhoneOptions{folder});
        if (isFirstStart) {
            fillWithSample(*phone_);
        }
        return;
    } catch (const UserError& error) {
        cause = error.what();
    } catch (const ScriptError& error) {
        cause = QString::fromStdString(error.detail());
    }
    trouble_ = tr("This phone is a temporary one: %1. ").arg(cause);
    phone_ = std::make_unique<Phone>();
}

void RunController::setModel(const QString& nameOrFolder) {
    Skin skin = Skin::load(nameOrFolder);
    // Art that cannot be drawn must show before anything changes.
    const SkinArt art(skin);
    stop();
    model_ = nameOrFolder;
    phone_->setSkin(std::move(skin));
    settings_.setValue("phone/model", nameOrFolder);
}

void RunController::setTarget(m::Target target) {
    phone_->loader().setTarget(target);
    settings_.setValue("phone/target", target ? QString::number(*target) : QString());
}

bool RunController::isRunning() const {
    return std::ranges::any_of(phone_->scheduler().scripts(), [](const Script* script) { return !script->isShell(); });
}

void RunController::showFolder(const QString& folder) {
    if (const Shell* shell = Shell::on(*phone_); !isRunning() && (shell == nullptr || shell->isPrompting())) {
        // Opening a file of the phone's own drives must not make its directory the document folder.
        const QString own = QFileInfo(phoneFolderOf(settings_)).canonicalFilePath();
        const bool isOnPhone = !own.isEmpty() && isWithin(own, QFileInfo(folder).canonicalFilePath());
        phone_->setDocuments(isOnPhone ? QString() : folder);
        phone_->listScripts();
    }
}

void RunController::run(const m::SourceFile& script, const QString& folder, const QString& arguments) {
    stop();
    showFolder(folder);
    Q_EMIT restarting(folder);
    runAlongside(script, folder, arguments);
}

void RunController::runAlongside(const m::SourceFile& script, const QString& folder, const QString& arguments) {
    if (Script* earlier = phone_->scheduler().find(ScriptLoader::nameOf(QString::fromStdString(script.path)))) {
        phone_->scheduler().stop(*earlier);
    }
    showFolder(folder);
    Q_EMIT starting(ScriptLoader::nameOf(QString::fromStdString(script.path)), arguments);
    // The text comes from an editor, which has decoded it already.
    const bool isMisread = phone_->properties().encoding() != UnmarkedEncoding::Detected;
    if (start(isMisread ? ScriptLoader::inEncoding(script, UnmarkedEncoding::Utf8) : script, arguments) &&
        !folder.isEmpty() && phone_->drives().mountedDocuments().isEmpty()) {
        Q_EMIT notice(tr("Scripts may not see %1, so this one has the phone's own document folder.").arg(folder));
    }
}

void RunController::stop() {
    Q_EMIT stopping();
    for (Script* script : phone_->scheduler().scripts()) {
        if (Shell* shell = Shell::of(*script); shell == nullptr) {
            phone_->scheduler().stop(*script);
        } else if (!shell->isPrompting()) {
            shell->interrupt();
        }
    }
}

bool RunController::start(const m::SourceFile& script, const QString& arguments) {
    const QString name = ScriptLoader::nameOf(QString::fromStdString(script.path));
    Prepared prepared = prepare(*phone_, script, Role::Script);
    Q_EMIT problemsFound(prepared.errors);
    if (!prepared.launch) {
        Q_EMIT refused(prepared.errorText());
        Q_EMIT notice(tr("%1 has errors, and was not started.").arg(name));
        return false;
    }
    prepared.launch->arguments = arguments;
    phone_->scheduler().start(std::move(*prepared.launch));
    return true;
}

void RunController::onRefused(const QString& name, const std::vector<Diagnostic>& errors) {
    Q_EMIT refused(Prepared{.errors = errors}.errorText());
    Q_EMIT notice(tr("%1 has errors, and was not started.").arg(name));
    // Showing them opens files, which must wait for the end of the turn.
    QTimer::singleShot(0, this, [this, errors] { Q_EMIT problemsFound(errors); });
}

void RunController::onStarted(const Script& script) {
    if (script.isShell()) {
        return;
    }
    hasWantedInput_ = false;
    const bool isSlowed = phone_->scheduler().speed() == Speed::Phone;
    Q_EMIT notice((isSlowed ? tr("%1 is running at a handset's speed.") : tr("%1 is running.")).arg(script.name()));
    Q_EMIT runningChanged();
}

void RunController::startNamed(const QString& name) {
    try {
        if (name == Shell::scriptName) {
            phone_->application().request(name);
        } else if (const auto script = phone_->loader().findScript(name)) {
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
    if (!hasWantedInput_ && view != nullptr && !view->isFinished() && view->name() != Shell::scriptName &&
        (view->dialog() != nullptr || view->console().isReading() || view->commands().keyMode() != KeyMode::Ignored)) {
        hasWantedInput_ = true;
        Q_EMIT inputWanted();
    }
}

QString RunController::endingOf(const Script& script) {
    if (script.process().state() == Process::State::Failed) {
        return tr("%1 ended with an exception.").arg(script.name());
    }
    return (script.isStopped() ? tr("%1 was stopped.") : tr("%1 has ended.")).arg(script.name());
}

void RunController::onEnded(const Script& script) {
    Q_EMIT runningChanged();
    Q_EMIT notice(endingOf(script));
    if (script.process().state() == Process::State::Failed) {
        QTimer::singleShot(0, this, [this, failure = script.process().failure()] { Q_EMIT problemsFound({failure}); });
    }
}

} // namespace mshell
