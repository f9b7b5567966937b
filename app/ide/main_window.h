#pragma once

#include "interpreter/vm/diagnostic.h"

#include <QMainWindow>
#include <QPointer>

namespace mshell {

class Editor;
class EditorTabs;
class PhoneDock;
class ProblemsDock;
class RunController;

/// Wires the editors, the phone and the docks together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    /// Opens a file, or the scripts of a folder.
    void open(const QString& path);
    /// Opens a copy of one of the examples, which has no file yet.
    void openExample(const QString& fileName);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void connectController();
    void addFileActions();
    void addEditActions();
    void addRunActions();
    void addHelpActions();

    void run();
    void showProblems(const std::vector<Diagnostic>& problems);
    Editor* editorFor(const Location& location);
    void followCurrentEditor();

    EditorTabs* tabs_;
    RunController* controller_;
    PhoneDock* phoneDock_;
    ProblemsDock* problems_;
    QToolBar* toolBar_;
    /// The editor of the script that was run last.
    QPointer<Editor> running_;
    /// Its text at that moment.
    std::string runningText_;
};

} // namespace mshell
