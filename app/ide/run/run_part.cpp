#include "app/ide/run/run_part.h"

#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/remembered_switch.h"
#include "app/ide/run/output_dock.h"
#include "app/ide/run/phone_dock.h"
#include "app/ide/run/processes_dock.h"
#include "app/ide/run/run_controller.h"
#include "emulator/phone/script_language.h"
#include "emulator/scenario/test_case.h"

#include <QLineEdit>
#include <QMenu>
#include <QToolBar>

namespace mshell {
namespace {

constexpr const char* argumentsKey = "run/arguments";

/// Empty if it has no file.
QString folderOf(const Editor& editor) {
    return editor.file().path.isEmpty() ? QString() : QFileInfo(editor.file().path).path();
}

} // namespace

RunPart::RunPart(const Workbench& bench)
    : bench_(bench), phoneDock_(new PhoneDock(bench.controller, &bench.frame)),
      arguments_(new QLineEdit(&bench.frame)) {
    addDocks();
    addActions();
    addSpeedSwitch();
    addArgumentsField();
    passKeyboard();
    connect(&bench.controller, &RunController::notice, &bench.frame, &Frame::notify);
    connect(phoneDock_, &PhoneDock::notice, &bench.frame, &Frame::notify);
    connect(&bench.controller, &RunController::editRequested, this, [this](const QString& path, qint64 cursor) {
        if (Editor* editor = bench_.tabs.open(path)) {
            editor->goToCharacter(cursor);
        }
    });
    connect(&bench.tabs, &EditorTabs::stateChanged, this, &RunPart::followEditor);
}

void RunPart::addDocks() {
    Frame& frame = bench_.frame;
    auto* output = new OutputDock(bench_.controller, &frame);
    auto* processes = new ProcessesDock(bench_.controller.phone(), &frame);
    frame.addDock(phoneDock_, Frame::Place::Right, Qt::ALT | Qt::Key_9);
    frame.addDock(processes, Frame::Place::LowerSidebar);
    frame.addDock(output, Frame::Place::Bottom, Qt::ALT | Qt::Key_1);
    connect(&output->log(), &LogView::linkChosen, this, &RunPart::follow);
    connect(processes, &ProcessesDock::locationChosen, &bench_.tabs, &EditorTabs::goTo);
}

void RunPart::addArgumentsField() {
    arguments_->setObjectName("arguments");
    arguments_->setAccessibleName(tr("Arguments for the script"));
    arguments_->setPlaceholderText(tr("Arguments"));
    arguments_->setToolTip(tr("The script gets this text from proc.args()."));
    arguments_->setMaximumWidth(22 * arguments_->fontMetrics().averageCharWidth());
    bench_.frame.toolBar().addWidget(arguments_);
    connect(arguments_, &QLineEdit::returnPressed, this, &RunPart::run);
    connect(arguments_, &QLineEdit::textEdited, this, [this](const QString& text) {
        QVariantMap byScript = bench_.frame.settings().value(argumentsKey).toMap();
        byScript[chosenEditor().file().path] = text;
        byScript.removeIf([](QVariantMap::iterator entry) { return entry->toString().isEmpty(); });
        bench_.frame.settings().setValue(argumentsKey, byScript);
    });
}

void RunPart::followEditor() {
    bench_.controller.showFolder(folderOf(chosenEditor()));
    const QString arguments =
        bench_.frame.settings().value(argumentsKey).toMap().value(chosenEditor().file().path).toString();
    if (arguments != arguments_->text()) {
        arguments_->setText(arguments);
    }
}

void RunPart::follow(const LogView::Link& link) {
    Editor* editor = QFileInfo(link.path).isAbsolute() ? bench_.tabs.open(link.path) : running_.data();
    if (editor != nullptr) {
        bench_.tabs.setCurrentWidget(editor);
        editor->goTo({link.line, link.column});
    }
}

void RunPart::addActions() {
    RunController* controller = &bench_.controller;
    QMenu& menu = bench_.frame.menu(Frame::Menu::Run);
    runAction_ = menu.addAction(themedIcon("run"), tr("&Run"), Qt::Key_F5, this, &RunPart::run);
    menu.addAction(tr("Run &Alongside the Others"), Qt::CTRL | Qt::Key_F5, this, [this] { this->start(true); });
    stopAction_ =
        menu.addAction(themedIcon("stop"), tr("&Stop"), Qt::SHIFT | Qt::Key_F5, controller, &RunController::stop);
    bench_.frame.toolBar().addSeparator();
    for (QAction* action : {runAction_, stopAction_}) {
        // They must also work while the phone floats as a window of its own.
        action->setShortcutContext(Qt::ApplicationShortcut);
        bench_.frame.addToToolBar(action);
    }
    stopAction_->setEnabled(false);
    connect(controller, &RunController::runningChanged, this,
            [this, controller] { stopAction_->setEnabled(controller->isRunning()); });
    bench_.frame.menu(Frame::Menu::Phone)
        .addAction(tr("Allow the &Microphone"), this,
                   [controller](bool allowed) { controller->phone().sound().setMicrophoneAllowed(allowed); })
        ->setCheckable(true);
}

void RunPart::addSpeedSwitch() {
    QAction* action = bench_.frame.menu(Frame::Menu::Run).addAction(tr("At a &Handset's Speed"));
    action->setStatusTip(tr("Slows scripts to an estimate of their pace on a phone of 2006."));
    makeRememberedSwitch(*action, bench_.frame.settings(), "run/atPhoneSpeed", [this](bool isSlowed) {
        bench_.controller.phone().scheduler().setSpeed(isSlowed ? Speed::Phone : Speed::Full);
    });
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

Editor& RunPart::chosenEditor() const {
    const QString& path = bench_.tabs.current().file().path;
    const bool isScript = path.isEmpty() || isScriptName(path);
    return isScript || !running_ ? bench_.tabs.current() : *running_;
}

QString RunPart::arguments() const {
    return arguments_->text();
}

void RunPart::runAgain() {
    if (running_) {
        bench_.tabs.setCurrentWidget(running_);
    }
    run();
}

void RunPart::start(bool isAlongside) {
    if (!bench_.tabs.saveAll()) {
        return;
    }
    const QString path = chosenEditor().file().path;
    if (isTestFile(path)) {
        Q_EMIT testFileChosen(path);
        return;
    }
    running_ = &chosenEditor();
    runningText_ = running_->contents();
    const m::SourceFile script{(path.isEmpty() ? running_->displayName() : path).toStdString(), runningText_};
    if (isAlongside) {
        bench_.controller.runAlongside(script, folderOf(*running_), arguments());
    } else {
        bench_.controller.run(script, folderOf(*running_), arguments());
    }
}

} // namespace mshell
