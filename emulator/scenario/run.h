#pragma once

#include "emulator/phone/phone.h"

namespace mshell {

/// How a run ended. The numbers are the command line's exit statuses.
enum class Verdict { Done = 0, Failed = 1, Refused = 2, Unfinished = 3 };

/// One run on a phone, from its start to its verdict: a script, a scenario, or a scenario that drives a script.
/// It ends when the scripts have, or when a scenario that started any does.
class Run : public QObject {
    Q_OBJECT

public:
    struct Plan {
        std::optional<Launch> script;
        std::optional<Launch> scenario;
        /// Wall time.
        std::optional<double> timeoutSeconds;
    };

    Run(Phone& phone, Plan plan);

    /// It goes on from the event loop.
    void start();
    /// Starts, and runs an event loop until the end.
    Verdict exec();
    /// Stops all scripts. The first verdict other than Done is the one that counts.
    void finish(Verdict verdict);
    void report(const QString& text) { Q_EMIT reported(text); }
    Verdict verdict() const { return verdict_; }
    bool hasTimedOut() const { return hasTimedOut_; }

    /// While this holds, scripts that all wait may still get an answer.
    void setMayGetInput(std::function<bool()> mayGetInput) { mayGetInput_ = std::move(mayGetInput); }

    // For the scenario.
    const std::optional<Launch>& script() const { return plan_.script; }
    /// Unless one of its name is running.
    void startScript(Launch launch);

    /// The verdict if the scenario fails from here on.
    void setScenarioVerdict(Verdict verdict) { scenarioVerdict_ = verdict; }

Q_SIGNALS:
    /// Whole lines for the user, about something that went wrong.
    void reported(const QString& text);
    /// The run is over, and the screen is still as the scripts left it.
    void finishing();
    void finished();

private:
    void onEnded(const Script& script);
    void onRefused(const QString& name, const std::vector<Diagnostic>& errors);
    void onStalled();
    void onTimeout();
    void note(Verdict verdict);

    Phone& phone_;
    Plan plan_;
    QTimer timeout_;
    std::function<bool()> mayGetInput_;
    Verdict verdict_ = Verdict::Done;
    Verdict scenarioVerdict_ = Verdict::Failed;
    bool hasStartedScript_ = false;
    bool hasTimedOut_ = false;
    bool isFinished_ = false;
};

/// What a scenario's process knows of its run, as module state.
struct ScenarioLink {
    Run* run = nullptr;
};

} // namespace mshell
