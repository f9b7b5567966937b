#pragma once

#include "emulator/phone/phone.h"

namespace mshell {

/// Holds the IDE's phone, starts and stops scripts on it, and tells how they fare.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(QObject* parent = nullptr);
    ~RunController() override;

    /// It is another object after `setModel`.
    Phone& phone() { return *phone_; }
    bool isRunning() const { return !phone_->scheduler().scripts().empty(); }

    /// Stops all scripts, and moves the phone's data into another model. Throws SkinError or ScriptError, and then
    /// changes nothing.
    void setModel(const QString& nameOrFolder);
    void setMicrophoneAllowed(bool allowed);
    /// Makes a folder the document folder, unless a script is running. With none, it is the phone's own.
    void showFolder(const QString& folder);

    /// Stops what runs and starts this, with `folder` as the document folder.
    void run(const m::SourceFile& script, const QString& folder);
    void stop();

Q_SIGNALS:
    void phoneReplaced();
    void runningChanged();
    /// The script that was started last asks for input, for the first time.
    void inputWanted();
    /// Compile errors, or an uncaught exception. It comes with none when a script starts.
    void problemsFound(const std::vector<mshell::Diagnostic>& problems);
    void editRequested(const QString& hostPath, qint64 cursor);
    /// For a status bar.
    void notice(const QString& text);

private:
    void switchOn(const QString& model);
    bool start(const m::SourceFile& script);
    void startNamed(const QString& name);
    void onYielded();
    void onEnded(const Script& script);

    QTemporaryDir phoneFolder_;
    std::unique_ptr<Phone> phone_;
    QString documents_;
    bool isMicrophoneAllowed_ = false;
    bool hasWantedInput_ = false;
};

} // namespace mshell
