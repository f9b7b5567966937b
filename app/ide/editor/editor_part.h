#pragma once

#include "app/ide/workbench.h"
#include "interpreter/vm/diagnostic.h"

namespace mshell {

class ProblemsDock;

/// Adds the Edit menu, and all that helps to write m, to the window.
class EditorPart : public QObject {
    Q_OBJECT

public:
    explicit EditorPart(const Workbench& bench);

private:
    void addEditActions();
    void showProblems(const std::vector<Diagnostic>& problems);

    Workbench bench_;
    ProblemsDock* problems_;
};

} // namespace mshell
