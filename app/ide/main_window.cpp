#include "app/ide/main_window.h"

#include "app/ide/activity/activity_part.h"
#include "app/ide/application/application_part.h"
#include "app/ide/debugger/debugger_part.h"
#include "app/ide/editor/editor_part.h"
#include "app/ide/export/export_part.h"
#include "app/ide/help/help_part.h"
#include "app/ide/panels/panels_part.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "app/ide/project/project_part.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/run/run_part.h"
#include "app/ide/search/search_part.h"
#include "app/ide/shell/shell_part.h"
#include "app/ide/testing/record_part.h"
#include "app/ide/testing/testing_part.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenu>
#include <QMessageBox>

namespace mshell {

template <class Part, class... Arguments>
Part* MainWindow::add(Arguments&... arguments) {
    const Workbench bench{*this, *tabs_, *project_, *controller_};
    return static_cast<Part*>(parts_.emplace_back(std::make_unique<Part>(bench, arguments...)).get());
}

MainWindow::MainWindow(const QString& dataFolder, QWidget* parent)
    : Frame(dataFolder, parent), controller_(std::make_unique<RunController>(settings())),
      project_(std::make_unique<Project>()), tabs_(new EditorTabs(this)) {
    setCentralWidget(tabs_);
    // This is the order of their menu entries and docks.
    files_ = add<ProjectPart>();
    add<ExportPart>();

    RunPart& runs = *add<RunPart>();

    add<HelpPart>();
    add<EditorPart>();
    add<SearchPart>(files_->area());

    TestsDock& tests = add<TestingPart>(runs)->dock();
    add<RecordPart>(runs);
    add<ShellPart>();

    add<PanelsPart>();

    add<ActivityPart>();
    add<ApplicationPart>();

    add<DebuggerPart>(runs, tests);

    addClosingActions();
    restoreLayout();

    connect(tabs_, &EditorTabs::stateChanged, this, &MainWindow::showTitle);
    showTitle();
    const QString trouble = (settings().trouble() + u' ' + controller_->trouble()).trimmed();
    notify(trouble.isEmpty() ? tr("Press F5 to run the script.") : trouble);
    tabs_->current().setFocus();
}

MainWindow::~MainWindow() {
    // Each goes before what it builds on: parts, then docks, then editors, then the phone.
    controller_->stop();
    controller_->phone().scheduler().stopAll();
    while (!parts_.empty()) {
        parts_.pop_back();
    }
    qDeleteAll(findChildren<QDockWidget*>());
    tabs_->disconnect();
    delete tabs_;
}

void MainWindow::addClosingActions() {
    menu(Menu::File).addSeparator();
    menu(Menu::File).addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    menu(Menu::Help).addAction(tr("&About"), this, [this] {
        QMessageBox::about(
            this, tr("About mShell IDE"),
            tr("mShell IDE %1\n\nWrite m scripts, and run them on an emulated phone.").arg(MSHELL_VERSION));
    });
}

void MainWindow::showTitle() {
    setWindowTitle(tr("%1[*] — mShell IDE").arg(tabs_->current().displayName()));
    setWindowModified(tabs_->current().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayEnd());
    saveLayout();
}

} // namespace mshell
