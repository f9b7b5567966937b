#include "app/cli/terminal_run.h"

#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"

#include <QFileInfo>

namespace mshell {
namespace {

void saveScreenshot(const QImage& image, const QString& path) {
    const bool namesFormat = QStringList{"gif", "jpg", "jpeg"}.contains(QFileInfo(path).suffix().toLower());
    saveFile(path, encodeImage(image, namesFormat ? imageFormatFor(path) : ImageFormat::Png));
}

} // namespace

QStringList TerminalRun::options() {
    return {"phone", "docs",       "model",   "target",           "scenario",     "clock",
            "speed", "screenshot", "timeout", "allow-microphone", "allow-network"};
}

PhoneOptions TerminalRun::phoneOptions(const CommandLine& line) {
    return line.phoneOptions(line.has("scenario") ? Clock::Kind::Virtual : Clock::Kind::Real);
}

std::optional<m::SourceFile> TerminalRun::readScenario(const CommandLine& line) {
    return line.has("scenario") ? std::optional(ScriptLoader::read(line.value("scenario"))) : std::nullopt;
}

std::optional<Launch> TerminalRun::compile(Phone& phone, const m::SourceFile& file, Role role,
                                           StandardStreams& streams) {
    Prepared prepared = prepare(phone, file, role);
    streams.printError(prepared.errorText());
    return std::move(prepared.launch);
}

TerminalRun::TerminalRun(const CommandLine& line, StandardStreams& streams, const StopSignals& stopSignals,
                         Phone& phone, Run::Plan plan)
    : line_(line), streams_(streams), run_(phone, std::move(plan)) {
    phone.sound().setMicrophoneAllowed(line.has("allow-microphone"));
    if (!line.has("scenario")) {
        input_.emplace(phone, run_, streams);
    }
    QObject::connect(&phone, &Phone::printed, &run_, [this](QStringView text) { streams_.print(text); });
    QObject::connect(&run_, &Run::reported, &run_, [this](const QString& text) { streams_.printError(text); });
    QObject::connect(&stopSignals, &StopSignals::came, &run_, [this] { run_.finish(Verdict::Unfinished); });
    QObject::connect(&phone.scheduler(), &Scheduler::yielded, &run_, [this] {
        if (streams_.flush() != 0) {
            run_.finish(Verdict::Refused);
        }
    });
    if (line.has("screenshot")) {
        QObject::connect(&run_, &Run::finishing, &run_, [this, &phone] { screenshot_ = renderScreen(phone.screen()); });
    }
}

Verdict TerminalRun::exec() {
    StopSignals::enforceTimeout(line_.timeout());
    const Verdict verdict = run_.exec();
    StopSignals::enforceTimeout(std::nullopt);
    if (line_.has("screenshot")) {
        saveScreenshot(screenshot_, line_.value("screenshot"));
    }
    return verdict;
}

} // namespace mshell
