#pragma once

#include "emulator/phone/phone.h"

namespace mshell {

/// Starts and stops scripts on the IDE's phone, and tells how they fare.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(QObject* parent = nullptr);
    ~RunController() override;

    Phone& phone() { return *phone_; }
    bool isRunning() const { return !phone_->scheduler().scripts().empty(); }

    /// Stops what runs and starts this. `folder` becomes the document folder; a script with no file has none.
    void run(const m::SourceFile& script, const QString& folder);
    void stop();

Q_SIGNALS:
    void runningChanged();
    /// Compile errors, or an uncaught exception. It comes with none when a script starts.
    void problemsFound(const std::vector<mshell::Diagnostic>& problems);
    /// For a status bar.
    void notice(const QString& text);

private:
    bool start(const m::SourceFile& script);
    void startNamed(const QString& name);
    void onEnded(const Script& script);

    std::unique_ptr<Phone> phone_;
};

} // namespace mshell
