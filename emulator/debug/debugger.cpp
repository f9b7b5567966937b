#include "emulator/debug/debugger.h"

#include "emulator/debug/debugged_script.h"
#include "emulator/phone/missed_news.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"

namespace mshell {
namespace {

/// The number under which tracers know the target of `runTo`.
constexpr int runTargetId = 0;

QString identityOf(const Source& source) {
    return sourceIdentity(QString::fromStdString(source.path()));
}

} // namespace

Debugger::Debugger(QObject* parent)
    : QObject(parent), variables_([this](FrameId frame) -> DebuggedScript& { return pausedScript(frame); }) {
    connect(&breakpoints_, &Breakpoints::edited, this, qOverload<>(&Debugger::bind));
}

Debugger::~Debugger() {
    blockSignals(true);
    breakpoints_.blockSignals(true);
    attach(nullptr);
}

void Debugger::attach(Phone* phone) {
    if (phone_ != nullptr) {
        phone_->scheduler().disconnect(this);
        phone_->messaging().disconnect(this);
        while (!scripts_.empty()) {
            dismiss(scripts_.back()->script());
        }
    }
    phone_ = phone;
    if (phone == nullptr) {
        return;
    }
    Scheduler& scheduler = phone->scheduler();
    connect(&scheduler, &Scheduler::started, this, &Debugger::adopt);
    connect(&scheduler, &Scheduler::updated, this, [this](const Script& script) {
        if (!script.isShell()) {
            files_.clear();
            bind();
        }
    });
    connect(&scheduler, &Scheduler::ended, this, &Debugger::dismiss);
    connect(&scheduler, &Scheduler::halted, this, &Debugger::onHalted);
    connect(&scheduler, &Scheduler::closing, this, [this] { attach(nullptr); });
    connect(&phone->messaging(), &Messaging::received, this, &Debugger::noteMessage);
    for (Script* script : scheduler.scripts()) {
        adopt(*script);
    }
}

void Debugger::adopt(Script& script) {
    if (script.isShell()) {
        return;
    }
    if (scripts_.empty()) {
        for (Breakpoint& breakpoint : breakpoints_.all_) {
            breakpoint.hits = 0;
        }
    }
    const int id = ++lastScriptId_;
    const auto& adopted = scripts_.emplace_back(std::make_unique<DebuggedScript>(
        script, id, [this, id](const std::vector<int>& reached) { return judge(*find(id), reached); }));
    adopted->tracer().setExceptionStops(exceptionStops_);
    if (script.role() != Role::Scenario && std::exchange(stopsOnEntry_, false)) {
        adopted->tracer().stepIn();
        coming_.script = id;
    }
    bind();
    Q_EMIT scriptStarted(id);
}

void Debugger::dismiss(const Script& script) {
    const auto found = std::ranges::find_if(scripts_, [&](const auto& each) { return &each->script() == &script; });
    if (found == scripts_.end()) {
        return;
    }
    const int id = (*found)->id();
    (*found)->inspector().letGo();
    scripts_.erase(found);
    files_.clear();
    if (scripts_.empty()) {
        editedTexts_.clear();
        runTarget_.reset();
    }
    if (stop_ && stop_->script == id) {
        goOn();
    }
    bind();
    Q_EMIT scriptEnded(id);
}

DebuggedScript* Debugger::find(int id) const {
    const auto found = std::ranges::find(scripts_, id, &DebuggedScript::id);
    return found == scripts_.end() ? nullptr : found->get();
}

std::vector<Debugger::ScriptInfo> Debugger::scripts() const {
    std::vector<ScriptInfo> infos;
    for (const auto& each : scripts_) {
        const Script& script = each->script();
        infos.push_back({each->id(), script.name(), script.role() == Role::Scenario,
                         script.wait() ? script.wait()->what : QString()});
    }
    return infos;
}

void Debugger::setExceptionStops(ExceptionStops stops) {
    exceptionStops_ = stops;
    for (const auto& script : scripts_) {
        script->tracer().setExceptionStops(stops);
    }
}

// Pausing and going on.

void Debugger::pause(int script) {
    if (stop_ || scripts_.empty()) {
        return;
    }
    const auto interest = [script, front = phone_->screen().front()](const auto& each) {
        return std::tuple(each->id() == script, &each->script().view() == front,
                          each->script().role() != Role::Scenario);
    };
    phone_->scheduler().pause();
    beginPause({Stop::Reason::Pause, (*std::ranges::max_element(scripts_, {}, interest))->id()});
}

void Debugger::onHalted(const Script& script) {
    DebuggedScript& halted =
        **std::ranges::find_if(scripts_, [&](const auto& each) { return &each->script() == &script; });
    const Tracer::Halt& halt = halted.tracer().halt().value();
    Stop stop = coming_;
    stop.script = halted.id();
    if (halt.reason == Tracer::Reason::Step || halt.reason == Tracer::Reason::Breakpoint) {
        const Stop::Reason otherwise = coming_.script == halted.id() ? Stop::Reason::Entry : Stop::Reason::Step;
        stop.reason = stop.breakpoints.empty() ? otherwise : Stop::Reason::Breakpoint;
    } else {
        const bool isCaught = halt.reason == Tracer::Reason::CaughtException;
        stop.reason = isCaught ? Stop::Reason::CaughtException : Stop::Reason::UncaughtException;
        stop.message = QString::fromStdString(halt.message);
        stop.note = QString::fromStdString(halt.note);
        stop.failure = isCaught ? std::nullopt : std::optional(script.process().failure());
    }
    halted.inspector().hold(halt.returned.value_or(Value()));
    beginPause(std::move(stop));
}

void Debugger::beginPause(Stop stop) {
    for (const auto& script : scripts_) {
        if (script->id() != coming_.script) {
            script->tracer().cancelStep();
        }
    }
    // A script that has yet to reach its first statement still pauses there.
    coming_ = {.script = coming_.script == stop.script ? 0 : coming_.script};
    stop_ = std::move(stop);
    cellChangesAtPause_ = phone_->network().changeCount();
    if (std::exchange(runTarget_, std::nullopt)) {
        bind();
    }
    Q_EMIT paused();
}

void Debugger::resume() {
    if (stop_) {
        goOn();
    }
}

void Debugger::step(int script, Step step) {
    pausedScript({script}).tracer().step(step);
    goOn();
}

void Debugger::runTo(const QString& path, int line) {
    runTarget_.emplace(sourceIdentity(path), line);
    bind();
    resume();
}

void Debugger::goOn() {
    stop_.reset();
    variables_.endPause();
    for (const auto& each : scripts_) {
        each->inspector().letGo();
        each->tracer().release();
        if (const Script& script = each->script();
            !script.wait() && phone_->network().changeCount() != cellChangesAtPause_) {
            script.process().moduleState<MissedNews>().cellChange = script.runningSince();
        }
    }
    phone_->scheduler().resume();
    Q_EMIT resumed();
}

void Debugger::noteMessage(qint64 id) {
    if (stop_) {
        for (const auto& script : scripts_) {
            script->script().process().moduleState<MissedNews>().messages.push_back(id);
        }
    }
}

// Looking at a paused phone.

DebuggedScript& Debugger::pausedScript(FrameId frame) const {
    DebuggedScript* script = find(frame.script);
    if (!stop_) {
        throw UserError(tr("no script is paused"));
    }
    if (script == nullptr) {
        throw UserError(tr("no script with the number %1 is running").arg(frame.script));
    }
    if (frame.level < 0 || frame.level >= script->inspector().depth()) {
        throw UserError(tr("%1 has no such frame").arg(script->script().name()));
    }
    return *script;
}

int Debugger::depthOf(int script) {
    return pausedScript({script}).inspector().depth();
}

Debugger::Frame Debugger::frame(FrameId frame) {
    const DebuggedScript& script = pausedScript(frame);
    const std::optional<Tracer::Halt>& halt = script.tracer().halt();
    const Location location = script.inspector().location(frame.level, halt && halt->returned);
    Position position = location.position();
    const SourceFile& file = fileOf(*location.source);
    position.line = file.lines.toEdited(position.line);
    const Function& function = script.inspector().function(frame.level);
    return {QString::fromStdString(function.scope->nameOfFrame(function, location)), file.identity, position};
}

QString Debugger::variableAt(FrameId frame, std::string_view line, std::uint32_t offset) {
    const ModuleScope& scope = *pausedScript(frame).inspector().function(frame.level).scope;
    const Span span = scope.variableAt(line, offset);
    return QString::fromUtf8(line.data() + span.begin, span.end - span.begin);
}

QImage Debugger::canvas(int script) {
    const Canvas* canvas = pausedScript({script}).script().view().existingCanvas();
    return canvas != nullptr ? canvas->image() : QImage();
}

// Breakpoints.

void Debugger::foresee(const std::vector<const Program*>& programs) {
    foreseen_.clear();
    for (const Program* program : programs) {
        std::map<const Source*, std::set<int>> lines;
        for (const Function& function : program->functions) {
            if (function.source) {
                std::set<int>& found = lines[function.source.get()];
                for (const StatementMark& mark : function.marks) {
                    found.insert(function.source->lineOf(mark.span.begin));
                }
            }
        }
        for (auto& [source, found] : lines) {
            foreseen_[identityOf(*source)].merge(found);
        }
    }
    bind();
}

void Debugger::setEditedText(const QString& path, std::string text) {
    editedTexts_[sourceIdentity(path)] = std::move(text);
    files_.clear();
    bind();
}

const Debugger::SourceFile& Debugger::fileOf(const Source& source) {
    SourceFile& file = files_[&source];
    if (file.identity.isEmpty()) {
        file.identity = identityOf(source);
        if (const auto edited = editedTexts_.find(file.identity); edited != editedTexts_.end()) {
            file.lines = LineMap(source.text(), edited->second);
        }
    }
    return file;
}

void Debugger::bind() {
    CodeLines code = foreseen_;
    for (const auto& script : scripts_) {
        script->tracer().clearBreakpoints();
        for (const Source* source : script->tracer().sources()) {
            bind(*script, *source, code);
        }
    }
    bool hasChanged = false;
    for (Breakpoint& breakpoint : breakpoints_.all_) {
        hasChanged = settleStatus(breakpoint, code) || hasChanged;
    }
    if (hasChanged) {
        Q_EMIT breakpoints_.changed();
    }
}

void Debugger::bind(DebuggedScript& script, const Source& source, CodeLines& code) {
    const auto& [file, map] = fileOf(source);
    std::set<int>& lines = code[file];
    for (const Breakpoint& breakpoint : breakpoints_.all()) {
        if (breakpoint.file != file || !breakpoint.spec.isEnabled || !HitRule::parse(breakpoint.spec.hitRule)) {
            continue;
        }
        const int wanted = breakpoint.spec.line;
        if (const auto line = script.tracer().addBreakpoint(source, map.toCompiled(wanted), breakpoint.id)) {
            // In an edited file it stays where it is, since its line may have code by the next run.
            lines.insert(map.isIdentity() ? *line : wanted);
        }
    }
    if (runTarget_ && runTarget_->first == file) {
        script.tracer().addBreakpoint(source, map.toCompiled(runTarget_->second), runTargetId);
    }
}

/// Returns whether anything has changed.
bool Debugger::settleStatus(Breakpoint& breakpoint, const CodeLines& code) const {
    const auto before = std::tuple(breakpoint.status, breakpoint.problem, breakpoint.spec.line);
    const auto lines = code.find(breakpoint.file);
    breakpoint.status = Breakpoint::Status::Unbound;
    breakpoint.problem.clear();
    if (!HitRule::parse(breakpoint.spec.hitRule)) {
        breakpoint.problem =
            tr("A hit count is written like 3, >=3 or %1, not like `%2`.").arg("%3", breakpoint.spec.hitRule);
    } else if (!breakpoint.spec.isEnabled || (lines == code.end() && scripts_.empty())) {
        breakpoint.status = Breakpoint::Status::Pending;
    } else if (lines == code.end()) {
        breakpoint.problem = tr("No running script uses this file.");
    } else if (const auto line = lines->second.lower_bound(breakpoint.spec.line); line == lines->second.end()) {
        breakpoint.problem = tr("There is no code on this line or after it.");
    } else {
        breakpoint.status = Breakpoint::Status::Bound;
        breakpoint.spec.line = *line;
    }
    return before != std::tie(breakpoint.status, breakpoint.problem, breakpoint.spec.line);
}

bool Debugger::judge(DebuggedScript& script, const std::vector<int>& reached) {
    bool pauses = false;
    // A copy, since an evaluation may start or stop a script, which binds all breakpoints anew.
    for (const int id : std::vector(reached)) {
        if (id == runTargetId) {
            pauses = true;
        } else if (wantsPause(script, *breakpoints_.findMutable(id))) {
            coming_.breakpoints.push_back(id);
            pauses = true;
        }
    }
    return pauses;
}

bool Debugger::wantsPause(DebuggedScript& script, Breakpoint& breakpoint) {
    const BreakpointSpec& spec = breakpoint.spec;
    try {
        if (!spec.condition.trimmed().isEmpty() && !script.holds(spec.condition)) {
            return false;
        }
    } catch (const UserError& error) {
        coming_.message = tr("The condition `%1` failed: %2").arg(spec.condition, error.what());
        return true;
    }
    if (!HitRule::parse(spec.hitRule).value().accepts(++breakpoint.hits)) {
        return false;
    }
    if (spec.logMessage.isEmpty()) {
        return true;
    }
    Q_EMIT logged(script.fillIn(spec.logMessage));
    return false;
}

} // namespace mshell
