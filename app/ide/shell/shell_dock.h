#pragma once

#include "emulator/shell/shell.h"

#include <QDockWidget>
#include <QPointer>

#include <deque>

class QComboBox;
class QLabel;
class QToolButton;

namespace mshell {

class Language;
class LogView;
class ShellInput;

/// Shows the phone's shell, and types for it. Typing starts one if there is none.
class ShellDock : public QDockWidget {
    Q_OBJECT

public:
    ShellDock(Phone& phone, const QString& historyFile, QWidget* parent = nullptr);

    LogView& log() const { return *log_; }
    /// By its id. Choosing another ends the shell that runs.
    void setLanguage(const QString& id);

Q_SIGNALS:
    void languageChanged(const QString& id);

private:
    QToolButton* addButton(const QString& name, const QString& icon, const QString& text, const QString& help);
    const Language& language() const;
    void changeLanguage();
    /// Null if it cannot be started, which the log then says.
    Shell* startedShell();
    Shell::Completion complete(const QString& beforeCursor);
    void onStarted(const Script& script);
    void onEnded(const Script& script);
    void enter(const QString& line);
    void feed();
    void stop();
    void reset();
    void showState();

    Phone& phone_;
    QPointer<Shell> shell_;
    /// Lines wait here until the shell or its statement reads, so that each is echoed in its place.
    std::deque<QString> typedAhead_;
    LogView* log_;
    QLabel* prompt_;
    ShellInput* input_;
    QComboBox* languages_;
    bool isStarting_ = false;
    QToolButton* stop_ = nullptr;
    QToolButton* reset_ = nullptr;
};

} // namespace mshell
