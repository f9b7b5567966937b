#pragma once

#include "interpreter/vm/source.h"

#include <QDockWidget>
#include <QTimer>

class QTreeWidget;

namespace mshell {

class Phone;
class Script;

/// Lists the scripts that run, with what each waits for, and stops or shows one.
class ProcessesDock : public QDockWidget {
    Q_OBJECT

public:
    explicit ProcessesDock(Phone& phone, QWidget* parent = nullptr);

Q_SIGNALS:
    /// Where a script is now.
    void locationChosen(const mshell::Location& location);

private:
    void addScriptAction(const QString& text, const QKeySequence& key, const std::function<void(Script&)>& act);
    void refresh();
    QString stateOf(const Script& script) const;
    Script* chosenScript() const;

    Phone& phone_;
    QTreeWidget* list_;
    QTimer refreshTimer_;
};

} // namespace mshell
