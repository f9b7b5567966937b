#include "app/ide/editor/editor_part.h"

#include "app/ide/editor/problems_dock.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

#include <QMenu>

namespace mshell {

EditorPart::EditorPart(const Workbench& bench) : bench_(bench), problems_(new ProblemsDock(&bench.frame)) {
    addEditActions();
    bench.frame.addDock(problems_, Frame::Place::Bottom, Qt::ALT | Qt::Key_2);
    connect(&bench.controller, &RunController::problemsFound, this, &EditorPart::showProblems);
    connect(problems_, &ProblemsDock::locationChosen, &bench.tabs, &EditorTabs::goTo);
}

void EditorPart::addEditActions() {
    EditorTabs* tabs = &bench_.tabs;
    QMenu& menu = bench_.frame.menu(Frame::Menu::Edit);
    const auto add = [&](const QString& text, QKeySequence::StandardKey key, void (Editor::*edit)()) {
        QAction* action = menu.addAction(text, key, this, [tabs, edit] { (tabs->current().*edit)(); });
        // The panels use the same keys for their own contents.
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        tabs->addAction(action);
    };
    add(tr("&Undo"), QKeySequence::Undo, &Editor::undo);
    add(tr("&Redo"), QKeySequence::Redo, &Editor::redo);
    menu.addSeparator();
    add(tr("Cu&t"), QKeySequence::Cut, &Editor::cut);
    add(tr("&Copy"), QKeySequence::Copy, &Editor::copy);
    add(tr("&Paste"), QKeySequence::Paste, &Editor::paste);
    menu.addAction(tr("Select &All"), this, [tabs] { tabs->current().selectAll(); });
}

void EditorPart::showProblems(const std::vector<Diagnostic>& problems) {
    problems_->setProblems(problems);
    if (!problems.empty()) {
        Frame::reveal(*problems_);
    }
    for (Editor* editor : bench_.tabs.editors()) {
        editor->clearErrors();
    }
    // Backwards, so that the first is the one that stays in view.
    std::for_each(problems.rbegin(), problems.rend(), [this](const Diagnostic& problem) {
        if (Editor* editor = bench_.tabs.goTo(problem.location)) {
            editor->showError(problem);
        }
    });
}

} // namespace mshell
