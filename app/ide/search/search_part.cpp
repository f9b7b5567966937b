#include "app/ide/search/search_part.h"

#include "app/ide/project/editor_area.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/search/find_bar.h"
#include "app/ide/search/quick_open.h"
#include "app/ide/search/search_dock.h"

#include <QMenu>

namespace mshell {

SearchPart::SearchPart(const Workbench& bench, EditorArea& area) {
    QMenu& menu = bench.frame.menu(Frame::Menu::Edit);
    menu.addSeparator();

    auto* bar = new FindBar(bench.tabs, &area);
    area.addBar(bar);
    menu.addAction(tr("&Find"), Qt::CTRL | Qt::Key_F, bar, &FindBar::beginFind);
    menu.addAction(tr("Find &Next"), Qt::Key_F3, bar, &FindBar::findNext);
    menu.addAction(tr("Find Pre&vious"), Qt::SHIFT | Qt::Key_F3, bar, &FindBar::findPrevious);
    menu.addAction(tr("R&eplace"), Qt::CTRL | Qt::Key_H, bar, &FindBar::beginReplace);

    auto* dock = new SearchDock(bench.project, bench.tabs, &bench.frame);
    dock->hide();
    bench.frame.addDock(dock, Frame::Place::Bottom);
    const auto addDockAction = [&](const QString& text, Qt::Key key, bool withReplacement) {
        menu.addAction(text, Qt::CTRL | Qt::SHIFT | key, dock, [dock, withReplacement] {
            Frame::reveal(*dock);
            dock->activateWindow();
            dock->begin(withReplacement);
        });
    };
    addDockAction(tr("F&ind in the Folder"), Qt::Key_F, false);
    addDockAction(tr("Replace in t&he Folder"), Qt::Key_H, true);
    menu.addSeparator();

    auto* quickOpen = new QuickOpen(bench.project, bench.tabs);
    menu.addAction(tr("&Go to File…"), Qt::CTRL | Qt::Key_P, quickOpen, &QuickOpen::askForFile);
    menu.addAction(tr("Go to &Line…"), Qt::CTRL | Qt::Key_G, quickOpen, &QuickOpen::askForLine);
}

} // namespace mshell
