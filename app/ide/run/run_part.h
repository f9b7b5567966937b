#pragma once

#include "app/ide/run/log_view.h"
#include "app/ide/workbench.h"

#include <QPointer>

class QAction;
class QLineEdit;

namespace mshell {

class Editor;
class PhoneDock;

/// Adds the Run menu, the phone and the docks that follow a run to the window.
class RunPart : public QObject {
    Q_OBJECT

public:
    explicit RunPart(const Workbench& bench);

    /// Saves all, and starts the current script anew, or the tests of the current file.
    void run() { start(false); }
    /// The same for the script that was run last, whichever editor is current.
    void runAgain();
    /// What Run would start: the current editor or, if that holds a module or data, the script that was run last.
    Editor& chosenEditor() const;
    QString arguments() const;
    /// Opens a place that a log names.
    void follow(const LogView::Link& link);

    QAction* runAction() const { return runAction_; }
    QAction* stopAction() const { return stopAction_; }
    PhoneDock& phoneDock() const { return *phoneDock_; }

Q_SIGNALS:
    /// Run was chosen for a `*_test.m`.
    void testFileChosen(const QString& path);

private:
    void addDocks();
    void addActions();
    void addSpeedSwitch();
    void addArgumentsField();
    void start(bool isAlongside);
    void followEditor();
    void passKeyboard();

    Workbench bench_;
    PhoneDock* phoneDock_;
    QLineEdit* arguments_;
    QAction* runAction_ = nullptr;
    QAction* stopAction_ = nullptr;
    /// The editor of the script that was run last.
    QPointer<Editor> running_;
    /// Its text at that moment.
    std::string runningText_;
};

} // namespace mshell
