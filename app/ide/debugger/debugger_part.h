#pragma once

#include "app/ide/debugger/inspection.h"
#include "app/ide/workbench.h"

class QAction;
class QDockWidget;

namespace mshell {

class CanvasDock;
class Editor;
class EditorMargin;
class RunPart;
class TestsDock;
class VariablesDock;

/// Adds the debugger to the window: its actions, its docks and a margin for each editor. It debugs whatever runs on the
/// IDE's phone or, for a while, a test on its own phone.
class DebuggerPart : public QObject {
    Q_OBJECT

public:
    DebuggerPart(const Workbench& bench, RunPart& runs, TestsDock& tests);
    ~DebuggerPart() override;

private:
    void addDocks();
    void addRunActions();
    void addBreakpointActions();
    void addTestAction();
    void updateActions();
    void followEditors();
    EditorMargin& currentMargin() const;
    int cursorLine() const;

    void step(Step step);
    void runToCursor();
    void restart();
    void debugTest();
    void leaveTest();

    void onPaused();
    void revealDocks();
    void showChosenFrame();
    /// Null if it is not open.
    Editor* editorOf(const QString& file) const;
    Editor* showPlace(const QString& file, Position position);
    QString pauseText() const;

    Workbench bench_;
    RunPart& runs_;
    TestsDock& tests_;
    Debugger debugger_;
    Inspection inspection_{debugger_};

    QList<QDockWidget*> docks_;
    VariablesDock* variables_ = nullptr;
    QDockWidget* callStack_ = nullptr;
    QDockWidget* console_ = nullptr;
    CanvasDock* canvas_ = nullptr;
    QAction* continue_ = nullptr;
    QAction* pause_ = nullptr;
    QAction* stepOut_ = nullptr;
    QAction* restart_ = nullptr;
    /// Those that start a run or go on from a pause.
    QList<QAction*> advancing_;

    bool isDebuggingTest_ = false;
    // Of this run.
    bool hasPaused_ = false;
    bool hasLogged_ = false;
    /// Since the phone last went on.
    bool hasTyped_ = false;
    /// Whether the user has edited since the script paused at an exception that will end it.
    bool isMending_ = false;
};

} // namespace mshell
