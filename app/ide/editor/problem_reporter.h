#pragma once

#include "app/ide/workbench.h"
#include "interpreter/vm/diagnostic.h"

namespace mshell {

class Analyst;
class Editor;
class Navigator;
class ProblemsDock;

/// Shows what checks and runs find: as squiggles, and in the Problems dock. Only a run brings the dock to the front or
/// moves the cursor, and not even that once the user has gone on typing.
class ProblemReporter : public QObject {
    Q_OBJECT

public:
    ProblemReporter(const Workbench& bench, Analyst& analyst, Navigator& navigator);

    void attach(Editor& editor);
    /// Rich text about the problem that is underlined at this offset, or nothing.
    QString describe(const Editor& editor, std::uint32_t offset) const;
    void goToNext(bool isForward);

private:
    void underline(Editor& editor, const std::vector<Diagnostic>& problems);
    void showRun(const std::vector<Diagnostic>& problems);
    void list();

    Workbench bench_;
    Analyst& analyst_;
    Navigator& navigator_;
    ProblemsDock* dock_;
    /// A squiggle's value is its problem's place here, from 1.
    std::map<const Editor*, std::vector<Diagnostic>> underlined_;
    /// An exception stays until the next run, and compile errors until an edit.
    std::vector<Diagnostic> fromRun_;
    bool hasEditedSinceRun_ = false;
};

} // namespace mshell
