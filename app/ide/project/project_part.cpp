#include "app/ide/project/project_part.h"

#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "emulator/phone/script_loader.h"

#include <QMenu>

namespace mshell {

ProjectPart::ProjectPart(const Workbench& bench) : bench_(bench) {
    EditorTabs* tabs = &bench.tabs;
    QMenu& menu = bench.frame.menu(Frame::Menu::File);
    for (QAction* action : {
             menu.addAction(themedIcon("new"), tr("&New"), QKeySequence::New, this, [tabs] { tabs->openNew(); }),
             menu.addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, tabs, &EditorTabs::askToOpen),
             menu.addAction(themedIcon("save"), tr("&Save"), QKeySequence::Save, this,
                            [tabs] { tabs->save(tabs->current()); }),
         }) {
        bench.frame.addToToolBar(action);
    }
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                   [tabs] { tabs->askToSaveAs(tabs->current()); });
    QMenu* examples = menu.addMenu(tr("&Examples"));
    for (const QString& name : QDir(":/examples").entryList({"*.m"})) {
        if (!ScriptLoader::isScenario(name)) {
            examples->addAction(name, this, [this, name] { openExample(name); });
        }
    }
    menu.addSeparator();
    menu.addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, [tabs] { tabs->closeEditor(tabs->current()); });
}

void ProjectPart::open(const QString& path) {
    if (QFileInfo(path).isDir()) {
        bench_.project.setFolder(path);
    } else {
        bench_.tabs.open(path);
    }
}

void ProjectPart::openExample(const QString& fileName) {
    EditorTabs& tabs = bench_.tabs;
    Editor& editor =
        tabs.current().file().path.isEmpty() && !tabs.current().isModified() ? tabs.current() : tabs.openNew();
    editor.setContents(ScriptLoader::read(":/examples/" + fileName).bytes, fileName);
}

void ProjectPart::begin(const QStringList& paths) {
    for (const QString& path : paths) {
        open(path);
    }
    if (paths.isEmpty()) {
        openExample("where.m");
    }
}

bool ProjectPart::mayEnd() {
    return bench_.tabs.mayCloseAll();
}

} // namespace mshell
