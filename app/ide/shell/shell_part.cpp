#include "app/ide/shell/shell_part.h"

#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/log_view.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/shell/shell_dock.h"

namespace mshell {

ShellPart::ShellPart(const Workbench& bench) {
    auto* dock = new ShellDock(bench.controller.phone(), bench.frame.settings().dataFolder().filePath("shell_history"),
                               &bench.frame);
    dock->setLanguage(bench.frame.settings().value("shell/language").toString());
    connect(dock, &ShellDock::languageChanged, this,
            [&settings = bench.frame.settings()](const QString& id) { settings.setValue("shell/language", id); });
    bench.frame.addDock(dock, Frame::Place::Bottom, Qt::CTRL | Qt::Key_QuoteLeft);
    connect(&dock->log(), &LogView::linkChosen, this, [&tabs = bench.tabs](const LogView::Link& link) {
        if (Editor* editor = QFileInfo(link.path).isAbsolute() ? tabs.open(link.path) : nullptr) {
            editor->goTo({link.line, link.column});
        }
    });
}

} // namespace mshell
