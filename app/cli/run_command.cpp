#include "app/cli/command_line.h"
#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "app/cli/terminal_input.h"
#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"

#include <QFileInfo>

namespace mshell {
namespace {

std::optional<Launch> compiled(Phone& phone, const m::SourceFile& file, Role role, StandardStreams& streams) {
    Prepared prepared = prepare(phone, file, role);
    streams.printError(prepared.errorText());
    return std::move(prepared.launch);
}

void saveScreenshot(const QImage& image, const QString& path) {
    const bool namesFormat = QStringList{"gif", "jpg", "jpeg"}.contains(QFileInfo(path).suffix().toLower());
    saveFile(path, encodeImage(image, namesFormat ? imageFormatFor(path) : ImageFormat::Png));
}

int run(const CommandLine& line, StandardStreams& streams) {
    const QString path = line.operands(1).front();
    const PhoneOptions options = line.phoneOptions(line.has("scenario") ? Clock::Kind::Virtual : Clock::Kind::Real);
    Run::Plan plan{.timeoutSeconds = line.timeout()};
    const m::SourceFile script = ScriptLoader::read(path);
    const auto scenario =
        line.has("scenario") ? std::optional(ScriptLoader::read(line.value("scenario"))) : std::nullopt;

    const StopSignals stopSignals;
    Phone phone(options);
    streams.printError(line.mountDocuments(phone, path));
    plan.script = compiled(phone, script, Role::Script, streams);
    plan.scenario = scenario ? compiled(phone, *scenario, Role::Scenario, streams) : std::nullopt;
    if (!plan.script || (scenario && !plan.scenario)) {
        return static_cast<int>(Verdict::Refused);
    }

    plan.script->arguments = line.operands(1).mid(1).join(u' ');
    phone.sound().setMicrophoneAllowed(line.has("allow-microphone"));

    Run run(phone, std::move(plan));
    std::optional<TerminalInput> terminal;
    if (!scenario) {
        terminal.emplace(phone, run, streams);
    }
    QImage screenshot;
    QObject::connect(&phone, &Phone::printed, &run, [&](QStringView text) { streams.print(text); });
    QObject::connect(&run, &Run::reported, &run, [&](const QString& text) { streams.printError(text); });
    QObject::connect(&stopSignals, &StopSignals::came, &run, [&] { run.finish(Verdict::Unfinished); });
    QObject::connect(&phone.scheduler(), &Scheduler::yielded, &run, [&] {
        if (streams.flush() != 0) {
            run.finish(Verdict::Refused);
        }
    });
    if (line.has("screenshot")) {
        QObject::connect(&run, &Run::finishing, &run, [&] { screenshot = renderScreen(phone.screen()); });
    }
    StopSignals::enforceTimeout(line.timeout());
    const Verdict verdict = run.exec();
    StopSignals::enforceTimeout(std::nullopt);
    if (line.has("screenshot")) {
        saveScreenshot(screenshot, line.value("screenshot"));
    }
    if (const int failure = streams.flush()) {
        throw UserError(CommandLine::tr("cannot write to standard output: %1").arg(qt_error_string(failure)));
    }
    return static_cast<int>(verdict);
}

} // namespace

Subcommand runCommand() {
    return {"run",
            "SCRIPT [ARG...]",
            CommandLine::tr("Runs a script on the emulated phone."),
            {"phone", "docs", "model", "scenario", "clock", "screenshot", "timeout", "allow-microphone"},
            run};
}

} // namespace mshell
