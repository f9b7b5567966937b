#include "app/ide/main_window.h"

#include "app/ide/editor/editor_tabs.h"
#include "app/ide/panels/phone_dock.h"
#include "app/ide/panels/problems_dock.h"
#include "app/ide/run_controller.h"

#include <QCloseEvent>
#include <QDir>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QStatusBar>
#include <QToolBar>

namespace mshell {
namespace {

QIcon icon(const char* name) {
    return QIcon(QString(":/icons/%1.svg").arg(name));
}

/// Empty if it has no file.
QString folderOf(const Editor& editor) {
    return editor.file().path.isEmpty() ? QString() : QFileInfo(editor.file().path).path();
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), tabs_(new EditorTabs(this)), controller_(new RunController(this)),
      phoneDock_(new PhoneDock(*controller_, this)), problems_(new ProblemsDock(this)),
      toolBar_(addToolBar(tr("Tool Bar"))) {
    setWindowIcon(icon("mshell"));
    setCentralWidget(tabs_);
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDockWidget(Qt::BottomDockWidgetArea, problems_);
    resizeDocks({problems_}, {130}, Qt::Vertical);
    problems_->hide();
    addDockWidget(Qt::RightDockWidgetArea, phoneDock_);

    addFileActions();
    addEditActions();
    addRunActions();
    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
        view->addAction(dock->toggleViewAction());
    }
    addHelpActions();

    auto* status = new QLabel(tr("Press F5 to run the script."), this);
    status->setTextFormat(Qt::PlainText);
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(status, 1);
    connect(controller_, &RunController::notice, status, &QLabel::setText);
    connect(phoneDock_, &PhoneDock::notice, status, &QLabel::setText);
    connectController();
    connect(problems_, &ProblemsDock::locationChosen, this, [this](const Location& location) {
        if (Editor* editor = editorFor(location)) {
            editor->goTo(location.position());
        }
    });
    connect(tabs_, &EditorTabs::stateChanged, this, &MainWindow::followCurrentEditor);
    followCurrentEditor();
    resize(1180, 720);
    tabs_->current().setFocus();
}

void MainWindow::connectController() {
    connect(controller_, &RunController::problemsFound, this, &MainWindow::showProblems);
    connect(controller_, &RunController::editRequested, this, [this](const QString& path, qint64 cursor) {
        if (Editor* editor = tabs_->open(path)) {
            editor->goToCharacter(cursor);
        }
    });
    // The keyboard goes to the phone when a script asks for it, unless the user has gone on typing, and comes back.
    connect(controller_, &RunController::inputWanted, this, [this] {
        if (running_ == &tabs_->current() && running_->contents() == runningText_) {
            phoneDock_->focusPhone();
        }
    });
    connect(controller_, &RunController::runningChanged, this, [this] {
        if (running_ && !controller_->isRunning() && phoneDock_->phoneHasFocus()) {
            tabs_->current().setFocus();
        }
    });
}

void MainWindow::addFileActions() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    toolBar_->addActions({
        menu->addAction(icon("new"), tr("&New"), QKeySequence::New, this, [this] { tabs_->openNew(); }),
        menu->addAction(icon("open"), tr("&Open…"), QKeySequence::Open, tabs_, &EditorTabs::askToOpen),
        menu->addAction(icon("save"), tr("&Save"), QKeySequence::Save, this, [this] { tabs_->save(tabs_->current()); }),
    });
    toolBar_->actions().at(1)->setIconText(tr("Open"));
    menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                    [this] { tabs_->askToSaveAs(tabs_->current()); });
    QMenu* examples = menu->addMenu(tr("&Examples"));
    for (const QString& name : QDir(":/examples").entryList({"*.m"})) {
        if (!ScriptLoader::isScenario(name)) {
            examples->addAction(name, this, [this, name] { openExample(name); });
        }
    }
    menu->addSeparator();
    menu->addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, [this] { tabs_->closeEditor(tabs_->current()); });
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addEditActions() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    const auto add = [&](const QString& text, QKeySequence::StandardKey key, void (Editor::*edit)()) {
        menu->addAction(text, key, this, [this, edit] { (tabs_->current().*edit)(); });
    };
    add(tr("&Undo"), QKeySequence::Undo, &Editor::undo);
    add(tr("&Redo"), QKeySequence::Redo, &Editor::redo);
    menu->addSeparator();
    add(tr("Cu&t"), QKeySequence::Cut, &Editor::cut);
    add(tr("&Copy"), QKeySequence::Copy, &Editor::copy);
    add(tr("&Paste"), QKeySequence::Paste, &Editor::paste);
    menu->addAction(tr("Select &All"), QKeySequence::SelectAll, this, [this] { tabs_->current().selectAll(); });
}

void MainWindow::addRunActions() {
    QMenu* menu = menuBar()->addMenu(tr("&Run"));
    QAction* start = menu->addAction(icon("run"), tr("&Run"), Qt::Key_F5, this, &MainWindow::run);
    QAction* stop =
        menu->addAction(icon("stop"), tr("&Stop"), Qt::SHIFT | Qt::Key_F5, controller_, &RunController::stop);
    for (QAction* action : {start, stop}) {
        // They must also work while the phone floats as a window of its own.
        action->setShortcutContext(Qt::ApplicationShortcut);
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    stop->setEnabled(false);
    connect(controller_, &RunController::runningChanged, stop,
            [this, stop] { stop->setEnabled(controller_->isRunning()); });
    menu->addSeparator();
    menu->addAction(tr("Allow the &Microphone"), controller_, &RunController::setMicrophoneAllowed)->setCheckable(true);
    toolBar_->addSeparator();
    toolBar_->addActions({start, stop});
}

void MainWindow::addHelpActions() {
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About"), this, [this] {
        QMessageBox::about(
            this, tr("About mShell IDE"),
            tr("mShell IDE %1\n\nWrite m scripts, and run them on an emulated phone.").arg(MSHELL_VERSION));
    });
}

void MainWindow::open(const QString& path) {
    if (!QFileInfo(path).isDir()) {
        tabs_->open(path);
        return;
    }
    constexpr int mostFiles = 20;
    QDir::setCurrent(path);
    for (const QFileInfo& file : QDir::current().entryInfoList({"*.m"}, QDir::Files, QDir::Name).mid(0, mostFiles)) {
        tabs_->open(file.filePath());
    }
}

void MainWindow::openExample(const QString& fileName) {
    const Editor& current = tabs_->current();
    Editor& editor = current.file().path.isEmpty() && !current.isModified() ? tabs_->current() : tabs_->openNew();
    editor.setContents(ScriptLoader::read(":/examples/" + fileName).bytes, fileName);
}

void MainWindow::run() {
    if (!tabs_->saveAll()) {
        return;
    }
    // After mending a module, Run means the script that used it.
    if (!running_ || !ScriptLoader::isModule(tabs_->current().file().path)) {
        running_ = &tabs_->current();
    }
    const QString path = running_->file().path;
    runningText_ = running_->contents();
    controller_->run({(path.isEmpty() ? running_->displayName() : path).toStdString(), runningText_},
                     folderOf(*running_));
}

Editor* MainWindow::editorFor(const Location& location) {
    const QString path = QString::fromStdString(location.source->path());
    if (QFileInfo(path).isAbsolute()) {
        return tabs_->open(path);
    }
    if (running_) {
        tabs_->setCurrentWidget(running_);
    }
    return running_;
}

void MainWindow::showProblems(const std::vector<Diagnostic>& problems) {
    problems_->setProblems(problems);
    problems_->setVisible(!problems.empty());
    for (Editor* editor : tabs_->editors()) {
        editor->clearErrors();
    }
    // Backwards, so that the first is the one that stays in view.
    std::for_each(problems.rbegin(), problems.rend(), [this](const Diagnostic& problem) {
        if (Editor* editor = editorFor(problem.location)) {
            editor->showError(problem);
            editor->goTo(problem.location.position());
        }
    });
}

void MainWindow::followCurrentEditor() {
    setWindowTitle(tr("%1[*] — mShell IDE").arg(tabs_->current().displayName()));
    setWindowModified(tabs_->current().isModified());
    controller_->showFolder(folderOf(tabs_->current()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(tabs_->mayCloseAll());
}

} // namespace mshell
