#include "emulator/scenario/run.h"

#include "emulator/connections/internet.h"
#include "emulator/modules/library.h"
#include "emulator/phone/application.h"
#include "emulator/scenario/sent_log.h"

#include <QEventLoop>

namespace mshell {
namespace {

QString whereIs(const Script& script, const QString& message, const QString& note = {}) {
    std::vector<StackEntry> stack = script.process().stack();
    Location location = stack.front().location;
    return QString::fromStdString(
        render({std::move(location), message.toStdString(), note.toStdString(), std::move(stack)}));
}

} // namespace

Run::Run(Phone& phone, Plan plan) : phone_(phone), plan_(std::move(plan)) {
    connect(&phone.scheduler(), &Scheduler::ended, this, &Run::onEnded);
    connect(&phone.scheduler(), &Scheduler::stalled, this, &Run::onStalled);
    connect(&phone.screen(), &Screen::startRequested, this, [this](const QString& name) {
        hasStartedScript_ = true;
        phone_.application().request(name);
    });
    connect(&phone.application(), &Application::refused, this, &Run::onRefused);
    connect(&phone.application(), &Application::rebooted, this, [this] {
        if (phone_.scheduler().scripts().empty()) {
            finish(Verdict::Done);
        }
    });
}

void Run::start() {
    if (plan_.timeoutSeconds) {
        timeout_.callOnTimeout(this, &Run::onTimeout);
        timeout_.setTimerType(Qt::PreciseTimer);
        timeout_.start(static_cast<int>(std::min<double>(*plan_.timeoutSeconds * 1000, INT_MAX)));
    }
    if (plan_.scenario) {
        phone_.listScripts();
        Process& scenario = phone_.scheduler().start(*plan_.scenario).process();
        scenario.moduleState<ScenarioLink>().run = this;
        scenario.moduleState<SentLog>(phone_);
    } else {
        startScript(*std::exchange(plan_.script, std::nullopt));
    }
}

Verdict Run::exec() {
    start();
    QEventLoop loop;
    connect(this, &Run::finished, &loop, &QEventLoop::quit);
    loop.exec();
    return verdict_;
}

void Run::startScript(Launch launch) {
    hasStartedScript_ = true;
    if (phone_.scheduler().find(launch.name) == nullptr) {
        phone_.scheduler().start(std::move(launch));
    }
}

void Run::note(Verdict verdict) {
    verdict_ = verdict_ == Verdict::Done ? verdict : verdict_;
}

void Run::finish(Verdict verdict) {
    if (std::exchange(isFinished_, true)) {
        return;
    }
    note(verdict);
    Q_EMIT finishing();
    phone_.scheduler().stopAll();
    phone_.internet().forgetServers();
    Q_EMIT finished();
}

void Run::onEnded(const Script& script) {
    if (isFinished_) {
        return;
    }
    const bool isScenario = script.role() == Role::Scenario;
    const bool hasFailed = script.process().state() == Process::State::Failed;
    if (hasFailed) {
        report(QString::fromStdString(render(script.process().failure())));
        note(isScenario ? scenarioVerdict_ : Verdict::Failed);
    }
    if (isScenario && !hasFailed && !hasStartedScript_ && plan_.script) {
        startScript(*plan_.script);
    } else if (isScenario || (phone_.scheduler().scripts().empty() && !phone_.application().isRebooting())) {
        finish(Verdict::Done);
    }
}

void Run::onRefused(const QString& /*name*/, const std::vector<Diagnostic>& errors) {
    report(Prepared{.errors = errors}.errorText());
    note(Verdict::Refused);
}

void Run::onStalled() {
    if (isFinished_ || (mayGetInput_ && mayGetInput_())) {
        return;
    }
    const QString advice =
        plan_.scenario ? QString() : tr("a scenario can play the world around the phone: see --scenario");
    for (const Script* script : phone_.scheduler().scripts()) {
        report(whereIs(*script,
                       tr("%1 waits for %2, which can no longer come").arg(script->name(), script->wait()->what),
                       advice));
    }
    finish(Verdict::Unfinished);
}

void Run::onTimeout() {
    hasTimedOut_ = !isFinished_;
    for (const Script* script : phone_.scheduler().scripts()) {
        const QString state = script->wait() ? tr("waiting for %1").arg(script->wait()->what) : tr("running");
        report(whereIs(*script, tr("the time-out of %1 s passed with %2 still %3")
                                    .arg(QString::number(*plan_.timeoutSeconds), script->name(), state)));
    }
    finish(Verdict::Unfinished);
}

} // namespace mshell
