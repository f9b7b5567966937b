#include "app/cli/shell_terminal.h"
#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "app/cli/terminal_run.h"
#include "emulator/phone/script_language.h"
#include "emulator/shell/shell.h"

namespace mshell {
namespace {

/// Scripts that outlive the shell go on for as long as they can, and it is no fault if they then wait for ever.
void endWithTheShell(Phone& phone, TerminalRun& terminal, bool isInteractive) {
    Run& run = terminal.run();
    const TerminalInput* input = terminal.input();
    run.setMayGetInput(
        [&phone, input, isInteractive] { return isInteractive || input->mayCome() || Shell::on(phone) == nullptr; });
    QObject::connect(&phone.scheduler(), &Scheduler::stalled, &run, [&phone, &run, input] {
        if (Shell::on(phone) == nullptr && !input->mayCome()) {
            run.finish(Verdict::Done);
        }
    });
}

const ScriptLanguage& chosenLanguage(const CommandLine& line) {
    const qsizetype index = line.has("language") ? scriptLanguageIds().indexOf(line.value("language").toLower()) : 0;
    if (index < 0) {
        line.refuse(CommandLine::tr("--language must be one of %1").arg(scriptLanguageIds().join(", ")));
    }
    return *scriptLanguages()[index];
}

int runShell(const CommandLine& line, StandardStreams& streams) {
    if (!line.operands(0).isEmpty()) {
        line.refuse(CommandLine::tr("the shell takes no file: use `mshell run`, or feed it standard input"));
    }
    const ScriptLanguage& language = chosenLanguage(line);
    const PhoneOptions options = TerminalRun::phoneOptions(line);
    Run::Plan plan{.timeoutSeconds = line.timeout()};
    const auto scenario = TerminalRun::readScenario(line);

    const StopSignals stopSignals;
    Phone phone(options);
    streams.printError(line.mountDocuments(phone, "./"));
    plan.script = language.shell(phone);
    plan.scenario = scenario ? TerminalRun::compile(phone, *scenario, Role::Scenario, streams) : std::nullopt;
    if (scenario && !plan.scenario) {
        return static_cast<int>(Verdict::Refused);
    }

    TerminalRun terminal(line, streams, stopSignals, phone, std::move(plan));
    std::optional<ShellTerminal> prompt;
    if (!scenario && LineEditor::hasTerminal()) {
        prompt.emplace(phone, terminal, streams);
    }
    if (!scenario) {
        endWithTheShell(phone, terminal, prompt.has_value());
    }
    QObject::connect(&phone.scheduler(), &Scheduler::started, &terminal.run(), [&streams](const Script& script) {
        if (const Shell* shell = Shell::of(script)) {
            QObject::connect(shell, &Shell::failed, shell,
                             [&streams](const QString& text) { streams.printError(text); });
        }
    });
    const Verdict verdict = terminal.exec();
    // A script that was started from the shell does not fail it.
    const bool isUnfinished = verdict == Verdict::Unfinished || terminal.run().hasTimedOut();
    return static_cast<int>(scenario ? verdict : isUnfinished ? Verdict::Unfinished : Verdict::Done);
}

} // namespace

Subcommand shellCommand() {
    return {"shell", "[OPTION...]", CommandLine::tr("Runs statements as they are typed."),
            TerminalRun::options() << "language", runShell};
}

} // namespace mshell
