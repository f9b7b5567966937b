#include "app/ide/export/export_part.h"

#include "app/ide/export/export_dialog.h"
#include "app/ide/look/icons.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

#include <QMenu>
#include <QToolBar>

namespace mshell {

ExportPart::ExportPart(const Workbench& bench) : bench_(bench) {
    QMenu& menu = bench.frame.menu(Frame::Menu::File);
    menu.addSeparator();
    QAction* action = menu.addAction(themedIcon("export"), tr("Export to a P&hone…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                                     this, &ExportPart::exportCurrent);
    action->setIconText(tr("Export"));
    bench.frame.addToToolBar(action);
}

void ExportPart::exportCurrent() {
    // What goes out is what is on disk.
    Editor& editor = bench_.tabs.current();
    if (!bench_.tabs.saveAll() || (editor.file().path.isEmpty() && !bench_.tabs.askToSaveAs(editor))) {
        return;
    }
    auto* dialog = new ExportDialog(editor.file().path, bench_.controller.phone(), bench_.frame.settings(),
                                    removableDrives, &bench_.frame);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, &bench_.frame, &Frame::notify);
    connect(dialog, &ExportDialog::locationChosen, this, [this](const Location& place) { bench_.tabs.goTo(place); });
    connect(this, &QObject::destroyed, dialog, [dialog] { delete dialog; });
    dialog->open();
}

} // namespace mshell
