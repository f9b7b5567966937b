#pragma once

#include "emulator/phone/script.h"
#include "interpreter/vm/evaluator.h"
#include "interpreter/vm/inspector.h"
#include "interpreter/vm/tracer.h"

#include <QCoreApplication>

namespace mshell {

/// A running script as the Debugger holds it. It lives no longer than the script.
class DebuggedScript {
    Q_DECLARE_TR_FUNCTIONS(mshell::DebuggedScript)

public:
    /// The wall time after which an evaluation is given up. A person who enters one waits longer for it than for all
    /// those that are made at every pause or hit.
    static constexpr std::chrono::milliseconds timeForStatements{2000};
    static constexpr std::chrono::milliseconds timeForExpression{300};

    DebuggedScript(Script& script, int id, Tracer::BreakpointJudge judge)
        : script_(script), id_(id), tracer_(script.process(), std::move(judge)), evaluator_(script.process()) {}

    int id() const { return id_; }
    Script& script() const { return script_; }
    Tracer& tracer() { return tracer_; }
    const Tracer& tracer() const { return tracer_; }
    Inspector inspector() const { return Inspector(script_.process()); }

    /// Returns nothing for a statement. The collector does not know of the value. Throws UserError.
    std::optional<Value> evaluate(int level, const QString& text, SnippetKind kind);
    /// Throws UserError unless it is true or false.
    bool holds(const QString& condition);
    /// Puts the value of each `{expression}` in its place, or what went wrong.
    QString fillIn(const QString& message);

private:
    Script& script_;
    int id_;
    Tracer tracer_;
    Evaluator evaluator_;
};

} // namespace mshell
