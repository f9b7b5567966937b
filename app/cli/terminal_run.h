#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal_input.h"

namespace mshell {

class StopSignals;

/// A Run on the standard streams, with the options that `run` and `shell` share.
class TerminalRun {
public:
    static QStringList options();
    static PhoneOptions phoneOptions(const CommandLine& line);
    /// From `--scenario`. Throws UserError.
    static std::optional<m::SourceFile> readScenario(const CommandLine& line);
    /// Prints the errors, if there are any.
    static std::optional<Launch> compile(Phone& phone, const m::SourceFile& file, Role role, StandardStreams& streams);

    TerminalRun(const CommandLine& line, StandardStreams& streams, const StopSignals& stopSignals, Phone& phone,
                Run::Plan plan);

    Run& run() { return run_; }
    /// Null if a scenario gives the input.
    TerminalInput* input() { return input_ ? &*input_ : nullptr; }
    /// Throws UserError if the output or the screenshot cannot be written.
    Verdict exec();

private:
    const CommandLine& line_;
    StandardStreams& streams_;
    Run run_;
    std::optional<TerminalInput> input_;
    QImage screenshot_;
};

} // namespace mshell
