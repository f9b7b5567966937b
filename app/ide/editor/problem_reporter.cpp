#include "app/ide/editor/problem_reporter.h"

#include "app/ide/editor/analyst.h"
#include "app/ide/editor/editor_look.h"
#include "app/ide/editor/navigator.h"
#include "app/ide/editor/problems_dock.h"
#include "app/ide/editor/symbol_text.h"
#include "app/ide/look/theme.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

namespace mshell {

ProblemReporter::ProblemReporter(const Workbench& bench, Analyst& analyst, Navigator& navigator)
    : bench_(bench), analyst_(analyst), navigator_(navigator), dock_(new ProblemsDock(&bench.frame)) {
    bench.frame.addDock(dock_, Frame::Place::Bottom, Qt::ALT | Qt::Key_2);
    connect(dock_, &ProblemsDock::locationChosen, &navigator, &Navigator::goTo);
    connect(&bench.controller, &RunController::problemsFound, this, &ProblemReporter::showRun);
    connect(&analyst, &Analyst::checked, this, &ProblemReporter::underline);
    connect(&analyst, &Analyst::settled, this, &ProblemReporter::list);
}

void ProblemReporter::attach(Editor& editor) {
    connect(&editor, &Editor::textChanged, this, [this] { hasEditedSinceRun_ = true; });
    connect(&editor, &QObject::destroyed, this, [this, gone = &editor] { underlined_.erase(gone); });
}

void ProblemReporter::underline(Editor& editor, const std::vector<Diagnostic>& problems) {
    clearOverlay(editor, Overlay::Error);
    clearOverlay(editor, Overlay::Warning);
    editor.markerDeleteAll(errorMarker);
    editor.markerDeleteAll(warningMarker);
    std::vector<Diagnostic>& own = underlined_[&editor] = {};
    for (const Diagnostic& problem : problems) {
        if (problem.location.source->path() == editor.sourcePath().toStdString()) {
            own.push_back(problem);
            const bool isError = problem.severity == Severity::Error;
            const Span span = underlineFor(editor, problem.location);
            addOverlay(editor, isError ? Overlay::Error : Overlay::Warning, span, static_cast<int>(own.size()));
            editor.markerAdd(editor.lineAt(span.end), isError ? errorMarker : warningMarker);
        }
    }
}

QString ProblemReporter::describe(const Editor& editor, std::uint32_t offset) const {
    const int number = std::max(overlayAt(editor, Overlay::Error, offset), overlayAt(editor, Overlay::Warning, offset));
    if (number == 0) {
        return {};
    }
    const Diagnostic& problem = underlined_.at(&editor).at(number - 1);
    const bool isError = problem.severity == Severity::Error;
    return QString("<div style='white-space:pre'><b style='color:%1'>%2</b> %3</div>")
               .arg(colorOf(isError ? Tone::Error : Tone::Warning, editor.palette()).name(),
                    isError ? tr("Error:") : tr("Warning:"), SymbolText::prose(problem.message)) +
           (problem.note.empty() ? "" : "<div>" + SymbolText::prose(problem.note) + "</div>");
}

void ProblemReporter::list() {
    std::erase_if(fromRun_, [this](const Diagnostic& problem) { return hasEditedSinceRun_ && problem.stack.empty(); });
    std::vector<Diagnostic> all = fromRun_;
    for (Diagnostic& problem : analyst_.problems()) {
        if (std::ranges::none_of(fromRun_, [&](const Diagnostic& other) { return isSameProblem(problem, other); })) {
            all.push_back(std::move(problem));
        }
    }
    dock_->setProblems(std::move(all));
}

void ProblemReporter::showRun(const std::vector<Diagnostic>& problems) {
    fromRun_ = problems;
    // Only an exception comes some time after the start.
    hasEditedSinceRun_ = hasEditedSinceRun_ && !problems.empty() && !problems.front().stack.empty();
    list();
    if (hasEditedSinceRun_) {
        return;
    }
    for (Editor* editor : bench_.tabs.editors()) {
        editor->clearErrors();
    }
    if (!problems.empty()) {
        Frame::reveal(*dock_);
    }
    // Backwards, so that the first is the one that stays in view.
    std::for_each(problems.rbegin(), problems.rend(), [this](const Diagnostic& problem) {
        if (Editor* editor = bench_.tabs.goTo(problem.location)) {
            editor->showError(problem);
        }
    });
}

void ProblemReporter::goToNext(bool isForward) {
    const Editor& editor = bench_.tabs.current();
    const Diagnostic* next =
        dock_->step(editor.sourcePath().toStdString(), editor.positionOf(editor.cursorOffset()), isForward);
    bench_.frame.notify(next != nullptr ? ProblemsDock::textOf(*next) : tr("There are no problems."));
    if (next != nullptr) {
        navigator_.goTo(Location(next->location));
    }
}

} // namespace mshell
