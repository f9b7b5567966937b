#pragma once

#include "emulator/files/file_system.h"
#include "emulator/phone/clock.h"
#include "interpreter/vm/call.h"

#include <QCoreApplication>

namespace mshell {

class Phone;
class Script;
class View;

/// A scenario plays the world around the phone. It has every permission.
enum class Role { Script, Scenario };

/// Whether a new script's console comes to the front.
enum class Placing { InFront, Behind };

/// Keeps a script alive by giving it more code, as a shell does. The script owns it.
class Session {
public:
    virtual ~Session() = default;

    /// The code has finished or failed. The script ends unless this calls `Script::restart`.
    virtual void goOn() = 0;
    /// The user wants a stop. Returns false if there is nothing to stop but the whole script.
    virtual bool interrupt() = 0;
    virtual void noteWritten(QStringView text) = 0;
    virtual void noteCleared() = 0;
};

/// What it takes to start a script.
struct Launch {
    Program program;
    /// Without extension.
    QString name;
    Role role = Role::Script;
    QString arguments;
    /// A function to call when the main code has ended.
    std::optional<FunctionId> thenCall;
    Placing placing = Placing::InFront;
    std::function<std::unique_ptr<Session>(Script&)> makeSession;
    bool isShell = false;
};

/// Why a script is suspended. It goes on as soon as `isOver` holds or the deadline has come.
struct Wait {
    /// Completes "waits for", in the user's language.
    QString what;
    std::optional<Uptime> deadline;
    std::function<bool()> isOver;
    /// Whether a menu that interrupts ends it.
    bool isInterruptible = true;

    Q_DECLARE_TR_FUNCTIONS(Wait)
};

/// One process on the phone, with its view, its current directory and what it waits for.
class Script : public Host, public PathGuard {
public:
    Script(Phone& phone, Launch launch);
    ~Script() override;
    Q_DISABLE_COPY_MOVE(Script)

    /// The script that makes this call. Reaching the phone is slow, so it also counts as work for the slice.
    static Script& of(const Call& call);

    Phone& phone() const { return phone_; }
    const QString& name() const { return name_; }
    Role role() const { return role_; }
    /// A scenario's is not on the screen.
    View& view() const { return *view_; }
    Process& process() const { return *process_; }
    const PhonePath& directory() const { return directory_; }
    /// What the script was started with.
    const QString& arguments() const { return arguments_; }
    /// Null if its code never changes.
    Session* session() const { return session_.get(); }
    /// A shell is a tool rather than something that was run: it outlives errors and Stop, and is not debugged.
    bool isShell() const { return isShell_; }

    /// Gives it other code when its own has finished or failed, and starts that.
    void update(ProgramUpdate update);
    /// Drops what it is doing, to call this function instead, after the wait if there is one.
    void restart(FunctionId function, std::optional<Wait> wait = {});
    /// Finishes the call with `then` when the wait is over, which may be now.
    Value waitFor(Call& call, Wait wait, Process::Continuation then);
    /// The deadline for a script's time-out in milliseconds. There is none if that is negative.
    std::optional<Uptime> deadlineAfter(double timeout) const;
    const std::optional<Wait>& wait() const { return wait_; }
    void interrupt(const ScriptError& error);

    bool canRun() const;
    /// When it last went on from a wait.
    Uptime runningSince() const { return runningSince_; }
    /// Returns the ticks that it used.
    int run(int ticks);
    bool hasEnded() const;
    /// It ends before it runs again.
    void stop() { isStopped_ = true; }
    bool isStopped() const { return isStopped_; }

    void requireRead(const PhonePath& path) override;
    void requireWrite(const PhonePath& path) override;

    void write(std::u16string_view text) override;
    void clearConsole() override;
    double localTime() override;
    void wakeAfter(double milliseconds) override;
    std::u16string currentDirectory() override;
    void changeDirectory(std::u16string_view path) override;
    void require(unsigned permissions) override;

private:
    void requireEither(const PhonePath& path, unsigned inDocuments, unsigned anywhere);

    Phone& phone_;
    QString name_;
    Role role_;
    bool isShell_;
    QString arguments_;
    std::optional<FunctionId> thenCall_;
    std::unique_ptr<View> hiddenView_;
    View* view_;
    PhonePath directory_ = PhonePath::documents();
    std::optional<Wait> wait_;
    Uptime runningSince_;
    bool isStopped_ = false;
    bool wroteCarriageReturn_ = false;
    std::unique_ptr<Process> process_;
    std::unique_ptr<Session> session_;
};

} // namespace mshell
