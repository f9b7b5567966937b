#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "app/cli/terminal_run.h"

namespace mshell {
namespace {

int run(const CommandLine& line, StandardStreams& streams) {
    const QString path = line.operands(1).front();
    const PhoneOptions options = TerminalRun::phoneOptions(line);
    Run::Plan plan{.timeoutSeconds = line.timeout()};
    const m::SourceFile script = ScriptLoader::read(path);
    const auto scenario = TerminalRun::readScenario(line);

    const StopSignals stopSignals;
    Phone phone(options);
    streams.printError(line.mountDocuments(phone, path));
    plan.script = TerminalRun::compile(phone, script, Role::Script, streams);
    plan.scenario = scenario ? TerminalRun::compile(phone, *scenario, Role::Scenario, streams) : std::nullopt;
    if (!plan.script || (scenario && !plan.scenario)) {
        return static_cast<int>(Verdict::Refused);
    }
    plan.script->arguments = line.operands(1).mid(1).join(u' ');
    return static_cast<int>(TerminalRun(line, streams, stopSignals, phone, std::move(plan)).exec());
}

} // namespace

Subcommand runCommand() {
    return {"run", "SCRIPT [ARG...]", CommandLine::tr("Runs a script on the emulated phone."), TerminalRun::options(),
            run};
}

} // namespace mshell
