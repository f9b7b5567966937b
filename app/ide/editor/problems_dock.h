#pragma once

#include "interpreter/vm/diagnostic.h"

#include <QDockWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// Lists errors and warnings, and an uncaught exception with its call stack. Its title counts them.
class ProblemsDock : public QDockWidget {
    Q_OBJECT

public:
    explicit ProblemsDock(QWidget* parent = nullptr);

    void setProblems(std::vector<Diagnostic> problems);
    /// Selects the problem that follows a place, or precedes it, and goes round at the ends. Null if there is none.
    const Diagnostic* step(const std::string& path, Position from, bool isForward);

    /// The message and the note, as one line of plain text.
    static QString textOf(const Diagnostic& problem);

Q_SIGNALS:
    void locationChosen(const mshell::Location& location);

private:
    QTreeWidgetItem* itemFor(const Diagnostic& problem) const;
    void choose(const QModelIndex& index);

    QTreeWidget* tree_;
    std::vector<Diagnostic> problems_;
};

} // namespace mshell
