#pragma once

#include "app/ide/frame.h"

namespace mshell {

class EditorTabs;
class Project;
class ProjectPart;
class RunController;

/// Puts the parts of the IDE together.
class MainWindow : public Frame {
    Q_OBJECT

public:
    explicit MainWindow(const QString& dataFolder, QWidget* parent = nullptr);
    ~MainWindow() override;

    ProjectPart& files() const { return *files_; }
    RunController& controller() const { return *controller_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    template <class Part, class... Arguments>
    Part* add(Arguments&... arguments);
    void addClosingActions();
    void showTitle();

    std::unique_ptr<RunController> controller_;
    std::unique_ptr<Project> project_;
    EditorTabs* tabs_;
    std::vector<std::unique_ptr<QObject>> parts_;
    ProjectPart* files_ = nullptr;
};

} // namespace mshell
