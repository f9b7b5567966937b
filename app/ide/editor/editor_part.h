#pragma once

#include "app/ide/editor/analyst.h"
#include "app/ide/editor/completer.h"
#include "app/ide/editor/navigator.h"
#include "app/ide/editor/problem_reporter.h"

namespace mshell {

class OutlineDock;
class ReferenceWindow;

/// Adds the Edit menu, and all that helps to write a script, to the window.
class EditorPart : public QObject {
    Q_OBJECT

public:
    explicit EditorPart(const Workbench& bench);

private:
    using Command = std::function<void(Editor&)>;

    /// Its keys work only in the editor, since the panels use the same for their own contents.
    QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, const Command& command);
    void addClipboardActions();
    void addCodeActions();
    void addNavigationActions();
    void addViewActions();

    void attach(Editor& editor);
    void showState();
    void showCursor();
    void showOutline();
    void showContextMenu(Editor& editor, QPoint point);
    QString helpAt(const Editor& editor, std::uint32_t offset);
    void format(Editor& editor);
    void goToOutlined(const OutlineEntry& chosen);
    void setZoom(int points);
    /// That of the current file's language.
    ReferenceWindow& openReference();
    void lookUp();

    Workbench bench_;
    Analyst analyst_;
    Completer completer_;
    Navigator navigator_;
    ProblemReporter problems_;
    OutlineDock* outline_;
    QLabel* position_;
    std::map<const Language*, ReferenceWindow*> references_;
    QAction* renumber_ = nullptr;
    int zoom_ = 0;

    /// Those that plain text has no use for.
    QList<QAction*> codeActions_;
    /// A null stands for a separator.
    QList<QAction*> contextActions_;
};

} // namespace mshell
