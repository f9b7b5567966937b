#pragma once

#include "app/ide/project/desk.h"
#include "app/ide/project/examples.h"
#include "app/ide/project/recovery.h"
#include "app/ide/workbench.h"

namespace mshell {

class EditorArea;
class FilesDock;
class FormatStatus;
class RecentMenu;

/// Adds the File menu, and all else that deals with files and folders, to the window.
class ProjectPart : public QObject {
    Q_OBJECT

public:
    explicit ProjectPart(const Workbench& bench);

    EditorArea& area() const { return *area_; }

    /// Opens a file, or a folder as the project.
    void open(const QString& path);
    /// Opens the user's copy of one of the examples, with the examples' folder as the project.
    void openExample(const QString& fileName);
    /// Opens what was open last time, unless these name another project; then what a crash left unsaved; then these.
    /// A first start with none opens an example.
    void begin(const QStringList& paths);
    /// Lets the user save or give up each change.
    bool mayEnd();

private:
    void addOpenActions();
    void addExamplesMenu();
    void addSaveActions();
    void addTabActions();
    void followRecentPaths();
    void showTabMenu(const QPoint& place);
    void askForFolder();
    void saveEverything();
    void restoreExample();

    Workbench bench_;
    Examples examples_;
    Desk desk_;
    Recovery recovery_;
    EditorArea* area_ = nullptr;
    FilesDock* dock_;
    RecentMenu* recent_;
    FormatStatus* format_;
};

} // namespace mshell
