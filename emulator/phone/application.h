#pragma once

#include "emulator/files/pipe.h"
#include "emulator/phone/script.h"

#include <QObject>

namespace mshell {

class ScriptLanguage;

/// The m application on the phone. It starts scripts by name, and comes and goes as the properties `onboot`, `autogo`
/// and `keep` say. A phone begins with it running, and any script that is started brings it back.
class Application : public QObject {
    Q_OBJECT

public:
    /// How long after its end `onboot=restart` starts it again.
    static constexpr double restartMilliseconds = 20'000;

    explicit Application(Phone& phone);

    bool isRunning() const { return isRunning_; }
    /// What it takes with all its scripts.
    std::size_t bytesInUse() const;
    Pipes& pipes() { return pipes_; }

    /// Starts a script of the document folder or the shell, unless it is running. Throws ErrNotFound, and what a bad
    /// path does.
    void run(const QString& name, const QString& arguments, Placing placing);
    /// A phone has one shell at a time, so this does nothing if it has one in any language. Throws ScriptError.
    void runShell(const ScriptLanguage& language, Placing placing);
    /// As `run`, for a wish that comes from outside, so what goes wrong becomes a `notice`.
    void request(const QString& name, const QString& arguments = {});
    /// Both take a name as `run` does. A script that has ended may still have its view.
    Script* find(const QString& name) const;
    View* viewOf(const QString& name) const;

    /// Reads the properties and runs the scripts of `autogo`, unless it is running.
    void start();
    /// Stops all scripts and closes their consoles.
    void exit();
    /// Switches the phone off and on. Throws ScriptError if the properties cannot be read, and then does nothing.
    void reboot();
    /// The same for a script that asks for it, and so only when its turn is over.
    void requestReboot();
    /// From such a request until the scripts of `autogo` have been started.
    bool isRebooting() const { return reboot_ != Reboot::None; }
    /// The system asks it to exit, which `keep` may refuse.
    void yieldMemory();

    void catchUp();
    std::optional<Uptime> nextDeadline() const { return restartAt_; }

Q_SIGNALS:
    /// A script was not started, since it does not compile.
    void refused(const QString& name, const std::vector<mshell::Diagnostic>& errors);
    /// What it did or could not do of its own accord, as a sentence for the user.
    void notice(const QString& text);
    /// The reboot that a script asked for is over.
    void rebooted();

private:
    enum class Reboot { None, Requested, UnderWay };

    std::vector<Script*> scripts() const;
    void runAutomaticScripts();
    void rebootAsRequested();

    Phone& phone_;
    Pipes pipes_;
    bool isRunning_ = true;
    Reboot reboot_ = Reboot::None;
    std::optional<Uptime> restartAt_;
};

} // namespace mshell
