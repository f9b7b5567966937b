#pragma once

#include "app/ide/settings.h"
#include "emulator/phone/phone.h"

namespace mshell {

/// Holds the IDE's phone, starts and stops scripts on it, and tells how they fare.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(Settings& settings);
    ~RunController() override;

    Phone& phone() { return *phone_; }
    /// Why the user's phone could not be used, and a temporary one stands in. Otherwise empty.
    const QString& trouble() const { return trouble_; }
    /// The shell does not count.
    bool isRunning() const;

    /// Stops all scripts, and makes the phone another model. Throws SkinError, and then changes nothing.
    void setModel(const QString& nameOrFolder);
    const QString& model() const { return model_; }
    /// The version of m for the scripts that start from now on.
    void setTarget(m::Target target);
    m::Target target() const { return phone_->loader().target(); }

    /// Makes a folder the document folder, unless a script is running. With none, it is the phone's own.
    void showFolder(const QString& folder);

    /// Stops what runs and starts this, with `folder` as the document folder.
    void run(const m::SourceFile& script, const QString& folder, const QString& arguments = {});
    /// The same, but other scripts go on, and while they do the document folder stays.
    void runAlongside(const m::SourceFile& script, const QString& folder, const QString& arguments = {});
    /// Of the shell it stops only the statement, so that its variables last.
    void stop();

    /// A sentence on how it ended.
    static QString endingOf(const Script& script);

Q_SIGNALS:

    /// All scripts are about to be stopped.
    void stopping();
    /// All scripts have been stopped, and one of this folder is about to start.
    void restarting(const QString& folder);
    /// The user is about to start this script from the IDE.
    void starting(const QString& name, const QString& arguments);
    /// A script was not started, for these errors.
    void refused(const QString& errors);
    void runningChanged();
    /// The script that was started last asks for input, for the first time.
    void inputWanted();
    /// Compile errors, or an uncaught exception. It comes with none when a script starts.
    void problemsFound(const std::vector<mshell::Diagnostic>& problems);
    void editRequested(const QString& hostPath, qint64 cursor);
    /// For a status bar.
    void notice(const QString& text);

private:
    void switchOn();
    bool start(const m::SourceFile& script, const QString& arguments = {});
    void startNamed(const QString& name);
    void onRefused(const QString& name, const std::vector<Diagnostic>& errors);
    void onStarted(const Script& script);
    void onYielded();
    void onEnded(const Script& script);

    Settings& settings_;
    QString trouble_;
    QString model_ = PhoneOptions().model;
    std::unique_ptr<Phone> phone_;

    bool hasWantedInput_ = false;
};

} // namespace mshell
