#include "app/ide/testing/testing_part.h"

#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/run/run_part.h"
#include "app/ide/testing/tests_dock.h"

#include <QMenu>

namespace mshell {

TestingPart::TestingPart(const Workbench& bench, RunPart& runs) : bench_(bench), dock_(new TestsDock(&bench.frame)) {
    bench.frame.addDock(dock_, Frame::Place::Bottom);
    QMenu& menu = bench.frame.menu(Frame::Menu::Run);
    menu.addSeparator();
    menu.addAction(themedIcon("test-all"), tr("Run All &Tests"), Qt::CTRL | Qt::Key_T, dock_, &TestsDock::runAll);
    dock_->setPreparation([this] {
        Frame::reveal(*dock_);
        dock_->setModel(bench_.controller.model());
        dock_->setTarget(bench_.controller.target());
        return bench_.tabs.saveAll();
    });
    connect(dock_, &TestsDock::notice, &bench.frame, &Frame::notify);
    connect(dock_, &TestsDock::linkChosen, &runs, &RunPart::follow);
    connect(&runs, &RunPart::testFileChosen, dock_, &TestsDock::runFile);
    connect(&bench.project, &Project::filesChanged, this, &TestingPart::listTests);
    connect(&bench.project, &Project::folderChanged, this, &TestingPart::listTests);
    connect(&bench.tabs, &EditorTabs::opened, this, &TestingPart::listTests);
    listTests();
}

void TestingPart::listTests() {
    QStringList files = bench_.project.files();
    for (const Editor* editor : bench_.tabs.editors()) {
        files << editor->file().path;
    }
    files.removeIf([](const QString& path) { return !isTestFile(path); });
    dock_->setFiles(bench_.project.folder(), files);
}

} // namespace mshell
