#include "app/ide/testing/record_part.h"

#include "app/ide/look/icons.h"
#include "app/ide/message_box.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/run/run_part.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"
#include "emulator/recorder/recorder.h"

#include <QMenu>

namespace mshell {
namespace {

/// A name that neither a file nor the test's data folder has.
QString freeTestPath(const QDir& folder, const QString& script) {
    for (int number = 1;; ++number) {
        const QString stem = script + (number > 1 ? u'_' + QString::number(number) : QString()) + "_test";
        if (!folder.exists(stem + ".m") && !folder.exists(stem + "_data")) {
            return folder.filePath(stem + ".m");
        }
    }
}

} // namespace

RecordPart::RecordPart(const Workbench& bench, RunPart& runs)
    : bench_(bench), runs_(runs),
      action_(bench.frame.menu(Frame::Menu::Run)
                  .addAction(themedIcon("record"), tr("Recor&d a Test"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, this,
                             [this] { recorder_ ? end() : begin(); })) {
    action_->setObjectName("record");
    action_->setCheckable(true);
    action_->setShortcutContext(Qt::ApplicationShortcut);
    bench.frame.addToToolBar(action_);
    connect(&bench.controller, &RunController::stopping, this, &RecordPart::end);
    connect(&bench.controller.phone(), &Phone::posted, this, [this](const Event& event) {
        if (std::holds_alternative<event::Reset>(event)) {
            end();
        }
    });
    connect(&bench.controller, &RunController::starting, this, [this](const QString& name, const QString& arguments) {
        if (recorder_) {
            recorder_->noteStart(name, arguments);
        }
    });
    showState();
}

RecordPart::~RecordPart() = default;

void RecordPart::showState() {
    action_->setChecked(recorder_ != nullptr);
    action_->setEnabled(writer_ == nullptr);
    action_->setIconText(recorder_ ? tr("Finish Recording") : tr("Record"));
}

void RecordPart::begin() {
    showState();
    Editor& editor = runs_.chosenEditor();
    // The test starts the script by its name.
    if (editor.file().path.isEmpty() && !bench_.tabs.askToSaveAs(editor)) {
        return;
    }
    const QString path = editor.file().path;
    if (ScriptLoader::isScenario(path) || !isScriptName(path)) {
        bench_.frame.notify(tr("Open the script that the test shall be about, and then press Record."));
        return;
    }
    if (const QString folder = QFileInfo(path).path(); !Drives::mayHoldDocuments(folder)) {
        showMessage(&bench_.frame, QMessageBox::Information,
                    tr("Tests may not see %1. Move the script into a folder of its own.").arg(folder));
        return;
    }
    const auto watching = connect(&bench_.controller, &RunController::restarting, this, &RecordPart::watch);
    runs_.run();
    disconnect(watching);
    if (!bench_.controller.isRunning()) {
        recorder_.reset();
    } else if (recorder_) {
        bench_.frame.notify(tr("Recording. Use the phone and the panels, and then press Finish Recording."));
    }
    showState();
}

void RecordPart::watch(const QString& folder) {
    folder_ = folder;
    QString cause;
    try {
        recorder_ = std::make_unique<Recorder>(bench_.controller.phone());
        return;
    } catch (const ScriptError& error) {
        cause = QString::fromStdString(error.detail());
    } catch (const UserError& error) {
        cause = error.what();
    }
    showMessage(&bench_.frame, QMessageBox::Warning, tr("Nothing can be recorded: %1").arg(cause));
}

void RecordPart::end() {
    if (!recorder_) {
        return;
    }
    Transcript transcript = std::exchange(recorder_, nullptr)->finish();
    const QString path = freeTestPath(folder_, transcript.name);
    writer_ = new TestWriter(std::move(transcript), path, bench_.controller.model());
    writer_->setParent(this);
    connect(writer_, &TestWriter::finished, this, [this, path](const TestWriter::Test& test) { keep(test, path); });
    bench_.frame.notify(tr("Playing the recording again, to find out what the test needs…"));
    showState();
}

void RecordPart::keep(const TestWriter::Test& test, const QString& path) {
    std::exchange(writer_, nullptr)->deleteLater();
    showState();
    QStringList caveats = test.caveats;
    try {
        TestWriter::save(test, path);
        bench_.tabs.open(path);
        bench_.frame.notify(tr("%1 is saved. Press F5 to run it.").arg(QFileInfo(path).fileName()));
    } catch (const UserError& error) {
        bench_.tabs.openNew().replaceText(test.text.toStdString());
        caveats.prepend(tr("The test is open, but not saved: %1").arg(error.what()));
    }
    if (!caveats.isEmpty()) {
        showMessage(&bench_.frame, QMessageBox::Information, caveats.join("\n\n"));
    }
}

} // namespace mshell
