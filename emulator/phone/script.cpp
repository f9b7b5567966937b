#include "emulator/phone/script.h"

#include "emulator/phone/permissions.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/qt_text.h"

namespace mshell {

Script::Script(Phone& phone, Launch launch)
    : phone_(phone), name_(std::move(launch.name)), role_(launch.role), isShell_(launch.isShell),
      arguments_(std::move(launch.arguments)), thenCall_(launch.thenCall),
      hiddenView_(role_ == Role::Scenario ? std::make_unique<View>(phone.screen(), name_) : nullptr),
      view_(hiddenView_ ? hiddenView_.get() : &phone.screen().openView(name_, launch.placing == Placing::InFront)),
      runningSince_(phone.clock().now()), process_(std::make_unique<Process>(std::move(launch.program), *this)),
      session_(launch.makeSession ? launch.makeSession(*this) : nullptr) {}

Script::~Script() {
    wait_.reset();
    process_.reset();
    if (!view_->isFinished()) {
        view_->finish();
    }
}

Script& Script::of(const Call& call) {
    constexpr std::size_t workPerCall = 5000;
    call.spend(workPerCall);
    return static_cast<Script&>(call.host());
}

void Script::update(ProgramUpdate update) {
    const FunctionId start = update.start;
    process_->update(std::move(update));
    restart(start);
    Q_EMIT phone_.scheduler().updated(*this);
}

void Script::restart(FunctionId function, std::optional<Wait> wait) {
    wait_ = std::move(wait);
    runningSince_ = phone_.clock().now();
    process_->start(function);
}

Value Script::waitFor(Call& call, Wait wait, Process::Continuation then) {
    if (wait.isOver && wait.isOver()) {
        return then(call);
    }
    process_->requireMayWait();
    wait_ = std::move(wait);
    return call.suspend(std::move(then));
}

std::optional<Uptime> Script::deadlineAfter(double timeout) const {
    if (timeout < 0) {
        return std::nullopt;
    }
    // On the virtual clock a poll takes a millisecond, or a loop of them would hardly move it.
    constexpr double shortestWait = 0.001;
    const double poll = phone_.clock().isVirtual() ? 1 : 0;
    return phone_.clock().after(timeout >= shortestWait ? timeout : poll);
}

void Script::interrupt(const ScriptError& error) {
    if (wait_) {
        wait_.reset();
        runningSince_ = phone_.clock().now();
        process_->interrupt(error);
    }
}

bool Script::canRun() const {
    return !hasEnded() && (!wait_ || (wait_->deadline && *wait_->deadline <= phone_.clock().now()) ||
                           (wait_->isOver && wait_->isOver()));
}

int Script::run(int ticks) {
    if (wait_) {
        wait_.reset();
        runningSince_ = phone_.clock().now();
        process_->wake();
    }
    const int used = process_->run(ticks);
    if (session_ && !isStopped_ && hasEnded()) {
        session_->goOn();
    }
    if (process_->state() == Process::State::Finished && thenCall_) {
        process_->start(*std::exchange(thenCall_, std::nullopt));
    } else if (process_->state() == Process::State::Failed) {
        const Diagnostic& failure = process_->failure();
        const QString file = QFileInfo(QString::fromStdString(failure.location.text())).fileName();
        view_->finishWithError(QString::fromStdString(failure.message) + u'\n' + file);
    }
    return used;
}

bool Script::hasEnded() const {
    return isStopped_ || process_->state() == Process::State::Finished || process_->state() == Process::State::Failed;
}

void Script::write(std::u16string_view text) {
    // Scripts end lines with CR LF, LF or CR, and all who read the console get LF.
    QString converted;
    QStringView lines = text;
    if (wroteCarriageReturn_ || lines.contains(u'\r')) {
        const bool endsPair = wroteCarriageReturn_ && lines.startsWith(u'\n');
        wroteCarriageReturn_ = lines.isEmpty() ? wroteCarriageReturn_ : lines.endsWith(u'\r');
        converted = lines.mid(endsPair ? 1 : 0).toString().replace("\r\n", "\n").replace(u'\r', u'\n');
        lines = converted;
    }
    view_->console().write(lines);
    if (session_) {
        session_->noteWritten(lines);
    }
    Q_EMIT phone_.printed(lines);
}

void Script::clearConsole() {
    view_->console().clear();
    if (session_) {
        session_->noteCleared();
    }
}

double Script::localTime() {
    return phone_.clock().local();
}

void Script::wakeAfter(double milliseconds) {
    process_->requireMayWait();
    wait_ = {Wait::tr("the end of its sleep"), deadlineAfter(milliseconds > 0 ? milliseconds : 0)};
}

std::u16string Script::currentDirectory() {
    return directory_.directoryText().toStdU16String();
}

void Script::changeDirectory(std::u16string_view path) {
    const DriveEntry entry = phone_.drives().locate(directory_.resolve(path));
    if (!entry.isDirectory()) {
        throwError(Error::ErrPathNotFound, "there is no directory " + entry.path.directoryText());
    }
    directory_ = entry.path;
}

void Script::require(unsigned permissions) {
    if (const unsigned missing = permissions & ~phone_.permissions(); missing != 0 && role_ == Role::Script) {
        Q_EMIT phone_.refused(*this, missing);
        throw ScriptError(Error::ExcNotPermitted, "the phone does not grant " + permissionNames(missing));
    }
}

void Script::requireEither(const PhonePath& path, unsigned inDocuments, unsigned anywhere) {
    require(PhonePath::documents().contains(path) ? inDocuments : anywhere);
}

void Script::requireRead(const PhonePath& path) {
    requireEither(path, ReadDoc, ReadAll);
}

void Script::requireWrite(const PhonePath& path) {
    requireEither(path, WriteDoc, WriteAll);
}

} // namespace mshell
