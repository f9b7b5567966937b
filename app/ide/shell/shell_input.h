#pragma once

#include "emulator/shell/shell.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace mshell {

/// The line that is being typed for a shell. Up and Down go through the history, Tab completes, and pasted lines are
/// entered one by one.
class ShellInput : public QLineEdit {
    Q_OBJECT

public:
    using Completer = std::function<Shell::Completion(const QString& beforeCursor)>;

    ShellInput(const QString& historyFile, Completer complete, QWidget* parent = nullptr);

Q_SIGNALS:
    void entered(const QString& line);
    /// Escape, or Ctrl+C with nothing selected.
    void stopRequested();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void enterLines();
    void completeWord();
    void replaceBeforeCursor(const QString& start);

    History history_;
    Completer complete_;
    QCompleter* choices_;
    QStringListModel* candidates_;
    /// What stands before the word that the candidates replace.
    QString stem_;
};

} // namespace mshell
