#include "app/ide/debugger/debugger_part.h"

#include "app/ide/debugger/breakpoints_dock.h"
#include "app/ide/debugger/call_stack_dock.h"
#include "app/ide/debugger/canvas_dock.h"
#include "app/ide/debugger/debug_console_dock.h"
#include "app/ide/debugger/debugger_settings.h"
#include "app/ide/debugger/editor_margin.h"
#include "app/ide/debugger/variables_dock.h"
#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/phone_dock.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/run/run_part.h"
#include "app/ide/testing/tests_dock.h"
#include "emulator/phone/phone_error.h"

#include <QApplication>
#include <QMenu>
#include <QPointer>
#include <QToolBar>
#include <QToolButton>

namespace mshell {
namespace {

constexpr const char* watchesKey = "debugger/watches";

/// The action that follows this one in a menu or a tool bar, or null.
QAction* actionAfter(const QWidget& widget, QAction* action) {
    return widget.actions().value(widget.actions().indexOf(action) + 1);
}

} // namespace

DebuggerPart::DebuggerPart(const Workbench& bench, RunPart& runs, TestsDock& tests)
    : bench_(bench), runs_(runs), tests_(tests) {
    debugger_.attach(&bench.controller.phone());
    addDocks();
    restoreDebugger(debugger_, bench.frame.settings());
    addRunActions();
    addBreakpointActions();
    addTestAction();
    followEditors();
    updateActions();

    connect(&debugger_.breakpoints(), &Breakpoints::changed, this,
            [this] { saveDebugger(debugger_, bench_.frame.settings()); });
    connect(&inspection_, &Inspection::frameChanged, this, &DebuggerPart::showChosenFrame);
    connect(&debugger_, &Debugger::paused, this, &DebuggerPart::onPaused);
    connect(&debugger_, &Debugger::resumed, this, [this] {
        isMending_ = false;
        bench_.frame.notify(tr("The phone goes on."));
    });
    connect(&debugger_, &Debugger::logged, this, [this] {
        if (!std::exchange(hasLogged_, true)) {
            Frame::reveal(*console_);
        }
    });
    connect(&debugger_, &Debugger::scriptEnded, this, [this] {
        if (debugger_.scripts().empty()) {
            hasPaused_ = hasLogged_ = hasTyped_ = false;
        }
        updateActions();
    });
    connect(&debugger_, &Debugger::scriptStarted, this, &DebuggerPart::updateActions);
    connect(&debugger_, &Debugger::resumed, this, &DebuggerPart::updateActions);
}

DebuggerPart::~DebuggerPart() {
    // All that refers to the debugger goes before it.
    leaveTest();
    qDeleteAll(bench_.frame.findChildren<EditorMargin*>());
    qDeleteAll(docks_);
}

void DebuggerPart::addDocks() {
    Frame& frame = bench_.frame;
    const auto add = [&](auto* dock, Frame::Place place) {
        dock->hide();
        frame.addDock(dock, place);
        docks_ << dock;
        return dock;
    };
    variables_ = add(new VariablesDock(inspection_, &frame), Frame::Place::Sidebar);
    callStack_ = add(new CallStackDock(inspection_, &frame), Frame::Place::LowerSidebar);
    canvas_ = add(new CanvasDock(inspection_, &frame), Frame::Place::Bottom);
    console_ = add(new DebugConsoleDock(inspection_, &frame), Frame::Place::Bottom);
    const auto* breakpoints = add(new BreakpointsDock(debugger_, &frame), Frame::Place::Bottom);

    variables_->setWatches(frame.settings().value(watchesKey).toStringList());
    connect(variables_, &VariablesDock::watchesChanged, this,
            [this] { bench_.frame.settings().setValue(watchesKey, variables_->watches()); });
    connect(breakpoints, &BreakpointsDock::placeChosen, this,
            [this](const QString& file, int line) { showPlace(file, {line}); });
}

void DebuggerPart::addRunActions() {
    QMenu& menu = bench_.frame.menu(Frame::Menu::Run);
    QToolBar& toolBar = bench_.frame.toolBar();
    QAction* nextInMenu = actionAfter(menu, runs_.stopAction());
    QAction* nextInToolBar = actionAfter(toolBar, runs_.stopAction());
    const auto add = [&](const QString& icon, const QString& text, const QKeySequence& key,
                         const std::function<void()>& act) {
        auto* action = new QAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, this);
        action->setShortcut(key);
        action->setShortcutContext(Qt::ApplicationShortcut);
        connect(action, &QAction::triggered, this, act);
        menu.insertAction(nextInMenu, action);
        if (!icon.isEmpty()) {
            bench_.frame.addToToolBar(action);
            toolBar.insertAction(nextInToolBar, action);
            static_cast<QToolButton*>(toolBar.widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
        return action;
    };
    continue_ = add("debug_continue", tr("&Continue"), Qt::Key_F5, [this] { debugger_.resume(); });
    menu.insertAction(runs_.runAction(), continue_);
    toolBar.insertAction(runs_.runAction(), continue_);
    restart_ = add("debug_restart", tr("R&estart"), Qt::CTRL | Qt::SHIFT | Qt::Key_F5, [this] { restart(); });
    menu.insertSeparator(nextInMenu);
    pause_ = add("debug_pause", tr("&Pause"), Qt::Key_F6, [this] {
        hasTyped_ = false;
        debugger_.pause();
    });
    advancing_ << add("debug_over", tr("Step &Over"), Qt::Key_F10, [this] { step(Step::Over); });
    advancing_ << add("debug_into", tr("Step &Into"), Qt::Key_F11, [this] { step(Step::Into); });
    stepOut_ = add("debug_out", tr("Step O&ut"), Qt::SHIFT | Qt::Key_F11, [this] { step(Step::Out); });
    advancing_ << add({}, tr("Run to the Cursor's &Line"), Qt::CTRL | Qt::Key_F10, [this] { runToCursor(); });
    // After RunPart has set its Stop action by the IDE's phone alone.
    connect(&bench_.controller, &RunController::runningChanged, this, &DebuggerPart::updateActions);
}

void DebuggerPart::addBreakpointActions() {
    QMenu& menu = bench_.frame.menu(Frame::Menu::Run);
    menu.addSeparator();
    menu.addAction(tr("Set or Clear a &Breakpoint"), Qt::Key_F9, this,
                   [this] { currentMargin().toggleBreakpoint(cursorLine()); });
    menu.addAction(tr("Edit the Brea&kpoint…"), Qt::SHIFT | Qt::Key_F9, this,
                   [this] { currentMargin().editBreakpoint(cursorLine()); });
    menu.addAction(tr("Re&move All Breakpoints"), &debugger_.breakpoints(), &Breakpoints::clear);
    menu.addAction(tr("&Watch the Selection"), this, [this] {
        variables_->addWatch(currentMargin().expressionAt(bench_.tabs.current().cursorOffset()));
        Frame::reveal(*variables_);
    });
    for (const auto& [text, member] : {std::pair{tr("Pause at U&ncaught Exceptions"), &ExceptionStops::uncaught},
                                       {tr("Pause at Caught E&xceptions"), &ExceptionStops::caught}}) {
        QAction* action = menu.addAction(text, this, [this, choice = member](bool pauses) {
            ExceptionStops stops = debugger_.exceptionStops();
            stops.*choice = pauses;
            debugger_.setExceptionStops(stops);
            saveDebugger(debugger_, bench_.frame.settings());
        });
        action->setCheckable(true);
        action->setChecked(debugger_.exceptionStops().*member);
    }
}

void DebuggerPart::addTestAction() {
    auto* debug = new QAction(themedIcon("debug_into"), tr("Debug"), this);
    debug->setToolTip(tr("Run the chosen test with breakpoints, and pause where it fails"));
    tests_.addChosenAction(debug);
    connect(debug, &QAction::triggered, this, &DebuggerPart::debugTest);
    connect(&tests_, &TestsDock::testStarted, this, [this](Phone& phone) {
        if (isDebuggingTest_) {
            debugger_.attach(&phone);
            runs_.phoneDock().showGuest(&phone);
        }
    });
    connect(&tests_, &TestsDock::busyChanged, this, [this] {
        if (!tests_.isBusy()) {
            leaveTest();
        }
    });
    connect(&bench_.controller, &RunController::stopping, this, &DebuggerPart::leaveTest);
    connect(&bench_.controller, &RunController::starting, this, &DebuggerPart::leaveTest);
}

void DebuggerPart::updateActions() {
    const bool isRunning = !debugger_.scripts().empty();
    const bool isPaused = debugger_.isPaused();
    // Once a run has paused, an F5 too many must not throw it away.
    const bool continues = hasPaused_ && !isMending_;
    runs_.runAction()->setVisible(!continues);
    continue_->setVisible(continues);
    continue_->setEnabled(isPaused);
    runs_.stopAction()->setEnabled(isRunning || bench_.controller.isRunning());
    restart_->setEnabled(isRunning);
    pause_->setEnabled(isRunning && !isPaused);
    stepOut_->setEnabled(isPaused);
    for (QAction* action : advancing_) {
        action->setEnabled(isPaused || !isRunning);
    }
}

void DebuggerPart::followEditors() {
    const auto attach = [this](Editor& editor) {
        connect(&editor, &Editor::textChanged, new EditorMargin(editor, inspection_), [this] {
            hasTyped_ = !debugger_.isPaused() && !debugger_.scripts().empty();
            if (debugger_.isPaused() && debugger_.stop()->failure && !std::exchange(isMending_, true)) {
                updateActions();
            }
        });
    };
    for (Editor* editor : bench_.tabs.editors()) {
        attach(*editor);
    }
    connect(&bench_.tabs, &EditorTabs::opened, this, attach);
    connect(&bench_.tabs, &EditorTabs::closed, this, [](Editor& editor) { delete editor.findChild<EditorMargin*>(); });
}

EditorMargin& DebuggerPart::currentMargin() const {
    return *bench_.tabs.current().findChild<EditorMargin*>();
}

int DebuggerPart::cursorLine() const {
    return bench_.tabs.current().lineAt(bench_.tabs.current().cursorOffset()) + 1;
}

void DebuggerPart::step(Step step) {
    if (const auto frame = inspection_.frame()) {
        debugger_.step(frame->script, step);
        return;
    }
    debugger_.setStopsOnEntry(true);
    runs_.run();
    debugger_.setStopsOnEntry(false);
}

void DebuggerPart::runToCursor() {
    const QString file = currentMargin().file();
    const int line = cursorLine();
    if (!debugger_.isPaused()) {
        runs_.run();
    }
    // A script that did not start must leave no target for the next run.
    if (!debugger_.scripts().empty()) {
        debugger_.runTo(file, line);
    }
}

void DebuggerPart::restart() {
    if (isDebuggingTest_) {
        debugTest();
    } else {
        runs_.runAgain();
    }
}

void DebuggerPart::debugTest() {
    bench_.controller.stop();
    tests_.runChosen();
    isDebuggingTest_ = tests_.isBusy();
}

void DebuggerPart::leaveTest() {
    if (std::exchange(isDebuggingTest_, false)) {
        tests_.stop();
        debugger_.attach(&bench_.controller.phone());
        runs_.phoneDock().showGuest(nullptr);
    }
}

void DebuggerPart::onPaused() {
    if (!std::exchange(hasPaused_, true)) {
        revealDocks();
    }
    if (!canvas_->image().isNull() && canvas_->isHidden()) {
        canvas_->show();
        callStack_->raise();
    }
    updateActions();
    bench_.frame.notify(pauseText());
    // Only for a file that is open, since opening one may show a message box, and this is still the script's turn.
    if (const Debugger::Stop& stop = *debugger_.stop();
        stop.failure && editorOf(debugger_.frame({stop.script}).file) != nullptr) {
        Q_EMIT bench_.controller.problemsFound({*stop.failure});
    }
}

void DebuggerPart::revealDocks() {
    constexpr int roomForValues = 300;
    const bool isFirstTime = variables_->isHidden();
    Frame::reveal(*variables_);
    Frame::reveal(*callStack_);
    if (console_->isHidden()) {
        // As a tab, behind the panel that the user may need next.
        const Frame& frame = bench_.frame;
        const QList<QDockWidget*> neighbours = frame.findChildren<QDockWidget*>();
        const auto front = std::ranges::find_if(neighbours, [&](QDockWidget* dock) {
            return frame.dockWidgetArea(dock) == frame.dockWidgetArea(console_) && !dock->visibleRegion().isEmpty();
        });
        console_->show();
        (front != neighbours.end() ? *front : console_)->raise();
    }
    if (isFirstTime && variables_->width() < roomForValues) {
        bench_.frame.resizeDocks({variables_}, {roomForValues}, Qt::Horizontal);
    }
}

QString DebuggerPart::pauseText() const {
    const Debugger::Stop& stop = *debugger_.stop();
    const std::vector<Debugger::ScriptInfo> scripts = debugger_.scripts();
    const Debugger::ScriptInfo& script = *std::ranges::find(scripts, stop.script, &Debugger::ScriptInfo::id);
    if (stop.isException()) {
        return (stop.failure ? tr("%1 is paused at what will end it: %2")
                             : tr("%1 is paused at an exception that it will catch: %2"))
            .arg(script.name, stop.message.simplified());
    }
    if (!stop.message.isEmpty()) {
        return stop.message;
    }
    return script.awaited.isEmpty() ? tr("%1 is paused.").arg(script.name)
                                    : tr("%1 is paused while it waits for %2.").arg(script.name, script.awaited);
}

void DebuggerPart::showChosenFrame() {
    // A pause that comes while the user is typing leaves the cursor alone.
    if (const auto id = inspection_.frame(); id && !std::exchange(hasTyped_, false)) {
        const Debugger::Frame frame = debugger_.frame(*id);
        // Keys that were meant for the phone or a panel must not land in the script's text.
        const QPointer<QWidget> focus = QApplication::focusWidget();
        if (showPlace(frame.file, frame.position) != nullptr && focus && !bench_.tabs.isAncestorOf(focus)) {
            focus->setFocus();
        }
    }
}

Editor* DebuggerPart::editorOf(const QString& file) const {
    const QList<Editor*> editors = bench_.tabs.editors();
    const auto found = std::ranges::find_if(
        editors, [&](const Editor* editor) { return sourceIdentity(editor->sourcePath()) == file; });
    return found != editors.end() ? *found : nullptr;
}

Editor* DebuggerPart::showPlace(const QString& file, Position position) {
    try {
        Editor* open = editorOf(file);
        Editor& editor = open != nullptr ? *open : bench_.tabs.load(file);
        bench_.tabs.setCurrentWidget(&editor);
        editor.goTo(position);
        constexpr int linesAround = 3;
        for (const int line : {position.line - linesAround, position.line + linesAround}) {
            editor.SendScintilla(Editor::SCI_SCROLLRANGE, editor.offsetOf({line}),
                                 static_cast<long>(editor.cursorOffset()));
        }
        return &editor;
    } catch (const UserError& error) {
        bench_.frame.notify(error.what());
        return nullptr;
    }
}

} // namespace mshell
