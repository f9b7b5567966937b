#include "app/ide/project/project_part.h"

#include "app/ide/editor/language.h"
#include "app/ide/look/icons.h"
#include "app/ide/message_box.h"
#include "app/ide/project/disk_bar.h"
#include "app/ide/project/editor_area.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/files_dock.h"
#include "app/ide/project/format_status.h"
#include "app/ide/project/project.h"
#include "app/ide/project/recent_menu.h"
#include "emulator/phone/script_language.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QStatusBar>
#include <QTabBar>

namespace mshell {

ProjectPart::ProjectPart(const Workbench& bench)
    : bench_(bench), examples_(bench.frame.settings()), desk_(bench.frame.settings(), bench.tabs, bench.project),
      recovery_(bench.tabs, bench.frame.settings().dataFolder().filePath("recovery")),
      dock_(new FilesDock(bench.project, bench.tabs, &bench.frame)),
      recent_(new RecentMenu(bench.frame.settings(), &bench.frame)),
      format_(new FormatStatus(bench.tabs, &bench.frame)) {
    bench.frame.takeCentralWidget();
    area_ = new EditorArea(bench.tabs, &bench.frame);
    area_->addBar(new DiskBar(bench.tabs, area_));
    bench.frame.setCentralWidget(area_);
    bench.frame.addDock(dock_, Frame::Place::Sidebar, Qt::ALT | Qt::Key_0);
    bench.frame.statusBar()->addPermanentWidget(format_);
    addOpenActions();
    addSaveActions();
    addTabActions();
    followRecentPaths();
    connect(area_, &EditorArea::dropped, this, &ProjectPart::open);
    connect(dock_, &FilesDock::folderWanted, this, &ProjectPart::askForFolder);
    connect(&recovery_, &Recovery::notice, &bench.frame, &Frame::notify);
    connect(&bench.project, &Project::folderChanged, this,
            [this] { bench_.tabs.setDefaultFolder(bench_.project.folder()); });
}

void ProjectPart::addOpenActions() {
    EditorTabs* tabs = &bench_.tabs;
    QMenu& menu = bench_.frame.menu(Frame::Menu::File);
    bench_.frame.addToToolBar(
        menu.addAction(themedIcon("new"), tr("&New"), QKeySequence::New, this, [tabs] { tabs->openNew(); }));
    for (const Language* language : std::span(languages()).subspan(1)) {
        const ScriptLanguage* script = &language->script();
        menu.addAction(tr("New %1 Program").arg(script->title()), this,
                       [tabs, script] { tabs->openNew(tr("untitled") + script->suffixes().front()); });
    }
    bench_.frame.addToToolBar(
        menu.addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, tabs, &EditorTabs::askToOpen));
    menu.addAction(themedIcon("folder"), tr("Open &Folder…"), Qt::CTRL | Qt::ALT | Qt::Key_O, this,
                   &ProjectPart::askForFolder);
    menu.addMenu(recent_);
    addExamplesMenu();
    menu.addSeparator();
}

void ProjectPart::addExamplesMenu() {
    QMenu* menu = bench_.frame.menu(Frame::Menu::File).addMenu(tr("&Examples"));
    menu->setObjectName("examplesMenu");
    for (const QString& name : Examples::scripts()) {
        // What follows a tab stands in a column of its own.
        menu->addAction(name + u'\t' + Examples::descriptionOf(name), this, [this, name] { openExample(name); });
    }
    menu->addSeparator();
    QAction* restore = menu->addAction(tr("&Restore the Original…"), this, &ProjectPart::restoreExample);
    connect(menu, &QMenu::aboutToShow, this, [this, restore] {
        restore->setEnabled(!examples_.originalOf(bench_.tabs.current().file().path).isEmpty());
    });
}

void ProjectPart::addSaveActions() {
    EditorTabs* tabs = &bench_.tabs;
    QMenu& menu = bench_.frame.menu(Frame::Menu::File);
    bench_.frame.addToToolBar(menu.addAction(themedIcon("save"), tr("&Save"), QKeySequence::Save, this,
                                             [tabs] { tabs->save(tabs->current()); }));
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                   [tabs] { tabs->askToSaveAs(tabs->current()); });
    menu.addAction(tr("Save A&ll"), Qt::CTRL | Qt::ALT | Qt::Key_S, this, &ProjectPart::saveEverything);
    menu.addMenu(format_->encodingMenu());
    menu.addMenu(format_->lineEndMenu());
    menu.addSeparator();
}

void ProjectPart::addTabActions() {
    EditorTabs* tabs = &bench_.tabs;
    QMenu& menu = bench_.frame.menu(Frame::Menu::File);
    const auto addStep = [&](const QString& text, const QList<QKeySequence>& keys, int step) {
        menu.addAction(text, this,
                       [tabs, step] {
                           tabs->setCurrentIndex((tabs->currentIndex() + step + tabs->count()) % tabs->count());
                           tabs->current().setFocus();
                       })
            ->setShortcuts(keys);
    };
    addStep(tr("Ne&xt Tab"), {Qt::CTRL | Qt::Key_Tab, Qt::CTRL | Qt::Key_PageDown}, 1);
    addStep(tr("&Previous Tab"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Tab, Qt::CTRL | Qt::Key_PageUp}, -1);
    menu.addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, [tabs] { tabs->closeEditor(tabs->current()); });
    menu.addAction(tr("Close All &Tabs"), Qt::CTRL | Qt::SHIFT | Qt::Key_W, this,
                   [tabs] { tabs->closeAllBut(nullptr); });
    QAction* closeFolder = menu.addAction(tr("Close Fol&der"), this, [this] { bench_.project.setFolder({}); });
    connect(&menu, &QMenu::aboutToShow, this,
            [this, closeFolder] { closeFolder->setEnabled(!bench_.project.folder().isEmpty()); });
    tabs->tabBar()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tabs->tabBar(), &QTabBar::customContextMenuRequested, this, &ProjectPart::showTabMenu);
}

void ProjectPart::showTabMenu(const QPoint& place) {
    EditorTabs* tabs = &bench_.tabs;
    Editor* editor = tabs->editors().value(tabs->tabBar()->tabAt(place), &tabs->current());
    const QString path = editor->file().path;
    auto* menu = new QMenu(tabs);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Close"), editor, [=] { tabs->closeEditor(*editor); });
    menu->addAction(tr("Close &Others"), editor, [=] { tabs->closeAllBut(editor); })->setEnabled(tabs->count() > 1);
    menu->addAction(tr("Close &All"), tabs, [=] { tabs->closeAllBut(nullptr); });
    menu->addSeparator();
    menu->addAction(tr("Copy the &Path"), [path] { QGuiApplication::clipboard()->setText(path); })
        ->setEnabled(!path.isEmpty());
    menu->addAction(tr("&Show in Files"), this,
                    [this, path] {
                        Frame::reveal(*dock_);
                        dock_->select(path);
                        dock_->widget()->setFocus();
                    })
        ->setEnabled(bench_.project.shortPath(path) != path);
    menu->popup(tabs->tabBar()->mapToGlobal(place));
}

void ProjectPart::followRecentPaths() {
    const auto remember = [this](const Editor& editor) { recent_->remember(editor.file().path); };
    const auto follow = [this, remember](Editor& editor) {
        remember(editor);
        connect(&editor, &Editor::fileChanged, this, [remember, &editor] { remember(editor); });
    };
    follow(bench_.tabs.current());
    connect(&bench_.tabs, &EditorTabs::opened, this, follow);
    connect(&bench_.tabs, &EditorTabs::closed, this, remember);
    connect(&bench_.project, &Project::folderChanged, this, [this] { recent_->remember(bench_.project.folder()); });
    connect(recent_, &RecentMenu::chosen, this, &ProjectPart::open);
}

void ProjectPart::askForFolder() {
    const QString folder = QFileDialog::getExistingDirectory(&bench_.frame, tr("Open Folder"), bench_.project.folder());
    if (!folder.isEmpty()) {
        open(folder);
    }
}

void ProjectPart::saveEverything() {
    for (Editor* editor : bench_.tabs.editors()) {
        if (bench_.tabs.hasUnsavedText(*editor) && !bench_.tabs.save(*editor)) {
            return;
        }
    }
}

void ProjectPart::open(const QString& path) {
    if (QFileInfo(path).isDir()) {
        bench_.project.setFolder(path);
        Frame::reveal(*dock_);
    } else if (Editor* editor = bench_.tabs.open(path)) {
        editor->setFocus();
    }
}

void ProjectPart::openExample(const QString& fileName) {
    try {
        examples_.install();
        bench_.project.setFolder(examples_.folder());
        open(QDir(examples_.folder()).filePath(fileName));
    } catch (const UserError& error) {
        showMessage(&bench_.frame, QMessageBox::Warning, error.what());
    }
}

void ProjectPart::restoreExample() {
    Editor& editor = bench_.tabs.current();
    TextFile original{examples_.originalOf(editor.file().path)};
    const std::string text = original.load();
    if (text == editor.contents()) {
        bench_.frame.notify(tr("%1 is the original.").arg(editor.displayName()));
        return;
    }
    const QString question = tr("Replace your version of %1 with the original?\n\nUndo brings yours back for as long "
                                "as its tab is open.")
                                 .arg(editor.displayName());
    if (showMessage(&bench_.frame, QMessageBox::Question, question, QMessageBox::Yes | QMessageBox::Cancel,
                    QMessageBox::Cancel) == QMessageBox::Yes) {
        editor.replaceText(text);
        bench_.tabs.saveInFormat(editor, original.format);
    }
}

void ProjectPart::begin(const QStringList& paths) {
    const bool namesOtherFolder = std::ranges::any_of(paths, [this](const QString& path) {
        return QFileInfo(path).isDir() && QDir::cleanPath(path) != desk_.storedFolder();
    });
    if (paths.isEmpty() && !desk_.isStored()) {
        openExample("where.m");
    } else if (!namesOtherFolder) {
        desk_.restore();
    }
    recovery_.restore();
    for (const QString& path : paths) {
        open(path);
    }
    desk_.follow();
    bench_.tabs.current().setFocus();
}

bool ProjectPart::mayEnd() {
    if (!bench_.tabs.mayCloseAll()) {
        return false;
    }
    desk_.store();
    recovery_.clear();
    return true;
}

} // namespace mshell
