#include "app/ide/run/run_part.h"

#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/phone_dock.h"
#include "app/ide/run/run_controller.h"

#include <QMenu>
#include <QToolBar>

namespace mshell {
namespace {

/// Empty if it has no file.
QString folderOf(const Editor& editor) {
    return editor.file().path.isEmpty() ? QString() : QFileInfo(editor.file().path).path();
}

} // namespace

RunPart::RunPart(const Workbench& bench) : bench_(bench), phoneDock_(new PhoneDock(bench.controller, &bench.frame)) {
    bench.frame.addDock(phoneDock_, Frame::Place::Right, Qt::ALT | Qt::Key_9);
    addActions();
    passKeyboard();
    connect(&bench.controller, &RunController::notice, &bench.frame, &Frame::notify);
    connect(phoneDock_, &PhoneDock::notice, &bench.frame, &Frame::notify);
    connect(&bench.controller, &RunController::editRequested, this, [this](const QString& path, qint64 cursor) {
        if (Editor* editor = bench_.tabs.open(path)) {
            editor->goToCharacter(cursor);
        }
    });
    connect(&bench.tabs, &EditorTabs::stateChanged, this,
            [this] { bench_.controller.showFolder(folderOf(bench_.tabs.current())); });
}

void RunPart::addActions() {
    RunController* controller = &bench_.controller;
    QMenu& menu = bench_.frame.menu(Frame::Menu::Run);
    QAction* start = menu.addAction(themedIcon("run"), tr("&Run"), Qt::Key_F5, this, &RunPart::run);
    QAction* stop =
        menu.addAction(themedIcon("stop"), tr("&Stop"), Qt::SHIFT | Qt::Key_F5, controller, &RunController::stop);
    bench_.frame.toolBar().addSeparator();
    for (QAction* action : {start, stop}) {
        // They must also work while the phone floats as a window of its own.
        action->setShortcutContext(Qt::ApplicationShortcut);
        bench_.frame.addToToolBar(action);
    }
    stop->setEnabled(false);
    connect(controller, &RunController::runningChanged, stop, [=] { stop->setEnabled(controller->isRunning()); });
    bench_.frame.menu(Frame::Menu::Phone)
        .addAction(tr("Allow the &Microphone"), this,
                   [controller](bool allowed) { controller->phone().sound().setMicrophoneAllowed(allowed); })
        ->setCheckable(true);
}

// The keyboard goes to the phone when a script asks for it, unless the user has gone on typing, and comes back.
void RunPart::passKeyboard() {
    connect(&bench_.controller, &RunController::inputWanted, this, [this] {
        if (running_ == &bench_.tabs.current() && running_->contents() == runningText_) {
            phoneDock_->focusPhone();
        }
    });
    connect(&bench_.controller, &RunController::runningChanged, this, [this] {
        if (running_ && !bench_.controller.isRunning() && phoneDock_->phoneHasFocus()) {
            bench_.tabs.current().setFocus();
        }
    });
}

void RunPart::run() {
    if (!bench_.tabs.saveAll()) {
        return;
    }
    // After mending a module, Run means the script that used it.
    if (!running_ || !ScriptLoader::isModule(bench_.tabs.current().file().path)) {
        running_ = &bench_.tabs.current();
    }
    const QString path = running_->file().path;
    runningText_ = running_->contents();
    bench_.controller.run({(path.isEmpty() ? running_->displayName() : path).toStdString(), runningText_},
                          folderOf(*running_));
}

} // namespace mshell
