#include "app/cli/dap/debuggee.h"

#include "emulator/modules/library.h"

namespace mshell::dap {
namespace {

m::Target targetOf(const Arguments& launch) {
    const QString text = launch.textOrNumber("target");
    const m::Target target = m::parseVersion(text.toStdString());
    if (!target) {
        throw UserError(Debuggee::tr("`target` is 1.17 or 3, not `%1`").arg(text));
    }
    return target;
}

QString oneOf(const Arguments& launch, const QString& name, const QString& usual, const QString& other) {
    QString choice = launch.text(name, usual);
    if (choice != usual && choice != other) {
        throw UserError(Debuggee::tr("`%1` is `%2` or `%3`, not `%4`").arg(name, usual, other, choice));
    }
    return choice;
}

PhoneOptions phoneOptionsOf(const Arguments& launch, m::Target usualTarget) {
    const QString clock =
        launch.has("scenario") ? oneOf(launch, "clock", "virtual", "real") : oneOf(launch, "clock", "real", "virtual");
    return {.folder = launch.text("phone", ""),
            .model = launch.text("model", PhoneOptions().model),
            .speed = oneOf(launch, "speed", "full", "phone") == "full" ? Speed::Full : Speed::Phone,
            .clock = clock == "real" ? Clock::Kind::Real : Clock::Kind::Virtual,
            .allowsNetwork = launch.flag("allowNetwork", false),
            .target = launch.has("target") ? targetOf(launch) : usualTarget};
}

QString scriptArgumentsOf(const Arguments& launch) {
    if (!launch.isList("args")) {
        return launch.text("args", "");
    }
    QStringList words;
    for (const Arguments& word : launch.list("args")) {
        words << word.text("args");
    }
    return words.join(u' ');
}

} // namespace

Debuggee::Debuggee(const Arguments& launch, m::Target usualTarget, Dialect& dialect, Debugger& debugger)
    : script_(ScriptLoader::read(dialect.pathFrom(launch.text("program")))),
      phone_(phoneOptionsOf(launch, usualTarget)) {
    const QString program = QString::fromStdString(script_.path);
    const QString documents = launch.text("docs", QFileInfo(program).path());
    if (!QFileInfo(documents).isDir()) {
        throw UserError(tr("there is no folder %1").arg(documents));
    }
    if (!phone_.setDocuments(QFileInfo(documents).absoluteFilePath())) {
        note_ =
            tr("note: scripts may not see %1, so system.docdir is the phone's own document folder\n").arg(documents);
    }

    Run::Plan plan;
    std::vector<const Program*> programs;
    plan.script = compiled(script_, Role::Script);
    plan.script->arguments = scriptArgumentsOf(launch);
    programs.push_back(&plan.script->program);
    if (launch.has("scenario")) {
        plan.scenario = compiled(ScriptLoader::read(dialect.pathFrom(launch.text("scenario"))), Role::Scenario);
        programs.push_back(&plan.scenario->program);
    }
    const bool stopsOnEntry = launch.flag("stopOnEntry", false);
    if (!launch.flag("noDebug", false)) {
        debugger.attach(&phone_);
        debugger.foresee(programs);
        debugger.setStopsOnEntry(stopsOnEntry);
    }

    if (!plan.scenario) {
        questioner_.emplace(phone_);
    }
    run_ = std::make_unique<Run>(phone_, std::move(plan));
    const auto isAsking = [this] { return questioner_ && questioner_->isAsking(); };
    phone_.scheduler().setClockHold(isAsking);
    run_->setMayGetInput(isAsking);
}

Launch Debuggee::compiled(const m::SourceFile& file, Role role) {
    Prepared prepared = prepare(phone_, file, role);
    if (!prepared.launch) {
        throw UserError(prepared.errorText().trimmed());
    }
    return std::move(*prepared.launch);
}

void foreseeFiles(Debugger& debugger, const QStringList& paths) {
    Phone phone;
    std::deque<Program> compiled;
    std::vector<const Program*> programs;
    for (const QString& path : paths) {
        try {
            // A scenario may use every module.
            if (Prepared prepared = prepare(phone, ScriptLoader::read(path), Role::Scenario); prepared.launch) {
                programs.push_back(&compiled.emplace_back(std::move(prepared.launch->program)));
            }
        } catch (const UserError&) {
            // Its breakpoints stay pending.
        }
    }
    debugger.foresee(programs);
}

} // namespace mshell::dap
