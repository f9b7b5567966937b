#include "emulator/phone/application.h"

#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"
#include "emulator/shell/shell.h"

namespace mshell {
namespace {

/// The name that a script runs under, from one that may have a directory or a suffix.
QString plainName(const QString& given) {
    const QString name = given.mid(std::max(given.lastIndexOf(u'\\'), given.lastIndexOf(u'/')) + 1);
    return isScriptName(name) ? ScriptLoader::nameOf(name) : name;
}

} // namespace

Application::Application(Phone& phone) : phone_(phone) {
    connect(&phone.scheduler(), &Scheduler::started, this, [this](const Script& script) {
        if (script.role() == Role::Script) {
            isRunning_ = true;
            restartAt_.reset();
        }
    });
}

std::vector<Script*> Application::scripts() const {
    std::vector<Script*> scripts = phone_.scheduler().scripts();
    std::erase_if(scripts, [](const Script* script) { return script->role() != Role::Script; });
    return scripts;
}

std::size_t Application::bytesInUse() const {
    constexpr std::size_t ownBytes = 80 * 1024;
    std::size_t bytes = ownBytes;
    for (const Script* script : phone_.scheduler().scripts()) {
        bytes += script->process().heap().usedBytes();
    }
    return bytes;
}

Script* Application::find(const QString& name) const {
    return phone_.scheduler().find(plainName(name));
}

View* Application::viewOf(const QString& name) const {
    if (const Script* script = find(name)) {
        return &script->view();
    }
    for (const auto& view : phone_.screen().views()) {
        if (view->name().compare(plainName(name), Qt::CaseInsensitive) == 0) {
            return view.get();
        }
    }
    return nullptr;
}

void Application::run(const QString& name, const QString& arguments, Placing placing) {
    if (find(name) != nullptr) {
        return;
    }
    Prepared prepared;
    if (name == Shell::scriptName) {
        prepared.launch = scriptLanguages().front()->shell(phone_);
    } else if (const auto file = phone_.loader().findScript(name)) {
        prepared = prepare(phone_, *file, Role::Script);
    } else {
        throwError(Error::ErrNotFound, tr("the document folder has no script %1").arg(name));
    }
    if (!prepared.launch) {
        Q_EMIT refused(plainName(name), prepared.errors);
        return;
    }
    prepared.launch->arguments = arguments;
    prepared.launch->placing = placing;
    phone_.scheduler().start(std::move(*prepared.launch));
}

void Application::runShell(const ScriptLanguage& language, Placing placing) {
    if (Shell::on(phone_) == nullptr) {
        Launch launch = language.shell(phone_);
        launch.placing = placing;
        phone_.scheduler().start(std::move(launch));
    }
}

void Application::request(const QString& name, const QString& arguments) {
    try {
        run(name, arguments, Placing::InFront);
    } catch (const ScriptError& error) {
        Q_EMIT notice(tr("%1 was not started: %2.").arg(name, reasonOf(error)));
    }
}

void Application::start() {
    if (isRunning_) {
        return;
    }
    try {
        phone_.reloadProperties();
    } catch (const ScriptError& error) {
        Q_EMIT notice(tr("m keeps its former properties: %1.").arg(reasonOf(error)));
    }
    runAutomaticScripts();
}

void Application::runAutomaticScripts() {
    isRunning_ = true;
    restartAt_.reset();
    Q_EMIT notice(tr("m has started."));
    for (const QString& name : phone_.properties().automaticScripts()) {
        request(name);
    }
}

void Application::exit() {
    if (!std::exchange(isRunning_, false)) {
        return;
    }
    for (Script* script : scripts()) {
        phone_.scheduler().stop(*script);
    }
    Screen& screen = phone_.screen();
    for (auto index = std::ssize(screen.views()) - 1; index >= 0; --index) {
        // A script that ends the application from inside keeps its view to the end of its turn.
        if (View& view = *screen.views()[index]; view.isFinished()) {
            screen.removeView(view);
        }
    }
    if (phone_.properties().onBoot() == Properties::OnBoot::Restart) {
        restartAt_ = phone_.clock().after(restartMilliseconds);
    }
    Q_EMIT notice(tr("m has exited."));
}

void Application::reboot() {
    // A script's last writes to the file may be pending until it stops, so it is read again then.
    phone_.loadProperties();
    exit();
    restartAt_.reset();
    phone_.reloadProperties();
    const Properties::OnBoot onBoot = phone_.properties().onBoot();
    if (onBoot == Properties::OnBoot::No) {
        Q_EMIT notice(tr("The phone has rebooted. m is not set to start with it."));
        return;
    }
    if (onBoot == Properties::OnBoot::Once) {
        phone_.setProperty("onboot", "n");
    }
    runAutomaticScripts();
}

void Application::requestReboot() {
    phone_.loadProperties();
    reboot_ = Reboot::Requested;
}

void Application::rebootAsRequested() {
    reboot_ = Reboot::UnderWay;
    Q_EMIT notice(tr("A script reboots the phone."));
    try {
        reboot();
    } catch (const ScriptError& error) {
        Q_EMIT notice(tr("The reboot has failed: %1.").arg(reasonOf(error)));
    }
    reboot_ = Reboot::None;
    Q_EMIT rebooted();
}

void Application::yieldMemory() {
    const Properties::Keep keep = phone_.properties().keep();
    if (isRunning_ &&
        (keep == Properties::Keep::Always || (keep == Properties::Keep::WhileBusy && !scripts().empty()))) {
        Q_EMIT notice(tr("m stays, as its property `keep` asks."));
    } else {
        exit();
    }
}

void Application::catchUp() {
    if (reboot_ == Reboot::Requested) {
        rebootAsRequested();
    }
    if (restartAt_ && *restartAt_ <= phone_.clock().now()) {
        start();
    }
}

} // namespace mshell
