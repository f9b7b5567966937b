#pragma once

#include "app/ide/workbench.h"
#include "interpreter/vm/program.h"

#include <QToolButton>

namespace mshell {

class Analyst;

/// Says in the status bar which version of m the current file needs, and because of which line. A click leads to that
/// line, and its menu chooses the version that scripts run as.
class VersionButton : public QToolButton {
    Q_OBJECT

public:
    VersionButton(const Workbench& bench, Analyst& analyst);

Q_SIGNALS:
    void locationChosen(const mshell::Location& location);

private:
    void addTargets(QMenu& menu);
    void showVersion();

    Workbench bench_;
    Analyst& analyst_;
    QAction* goToCause_;
    LanguageVersion needed_;
};

} // namespace mshell
