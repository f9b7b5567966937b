#pragma once

#include "interpreter/vm/diagnostic.h"

#include <QDockWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// Lists compile errors, or an uncaught exception with its call stack.
class ProblemsDock : public QDockWidget {
    Q_OBJECT

public:
    explicit ProblemsDock(QWidget* parent = nullptr);

    void setProblems(const std::vector<Diagnostic>& problems);

Q_SIGNALS:
    void locationChosen(const mshell::Location& location);

private:
    QTreeWidgetItem* row(const QString& text, const Location& location);

    QTreeWidget* tree_;
    std::vector<Location> locations_;
};

} // namespace mshell
