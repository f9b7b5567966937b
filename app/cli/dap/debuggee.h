#pragma once

#include "app/cli/dap/dialect.h"
#include "app/cli/dap/questioner.h"
#include "emulator/scenario/run.h"

namespace mshell::dap {

/// What a `launch` request asks for: a phone, and a run on it that has been compiled but not started.
class Debuggee {
    Q_DECLARE_TR_FUNCTIONS(Debuggee)

public:
    /// Throws UserError, SkinError or ScriptError.
    Debuggee(const Arguments& launch, m::Target usualTarget, Dialect& dialect, Debugger& debugger);

    Phone& phone() { return phone_; }
    Run& run() { return *run_; }
    /// Null if a scenario gives the answers.
    Questioner* questioner() { return questioner_ ? &*questioner_ : nullptr; }
    /// Lines for the user about how it has been set up. Mostly empty.
    const QString& note() const { return note_; }

private:
    Launch compiled(const m::SourceFile& file, Role role);

    std::optional<Questioner> questioner_;
    /// Read before the phone is made, so that a wrong path leaves no folder behind.
    m::SourceFile script_;
    Phone phone_;
    std::unique_ptr<Run> run_;
    QString note_;
};

/// Lets the breakpoints of these files bind before anything is launched, as far as each compiles on its own.
void foreseeFiles(Debugger& debugger, const QStringList& paths);

} // namespace mshell::dap
