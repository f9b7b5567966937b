#pragma once

#include <QDockWidget>

class QFileSystemModel;
class QLabel;
class QStackedWidget;
class QTreeView;

namespace mshell {

class EditorTabs;
class Project;

/// The project's folder as a tree, in which files are opened, made, renamed and moved to the trash.
class FilesDock : public QDockWidget {
    Q_OBJECT

public:
    FilesDock(Project& project, EditorTabs& tabs, QWidget* parent = nullptr);

    /// Selects it, if it is in the project.
    void select(const QString& path);

Q_SIGNALS:
    void folderWanted();

private:
    QWidget* makeInvitation();
    QWidget* makeBrowser();
    void addActions();
    void showFolder();
    void showMenu(const QPoint& place);

    /// Empty if nothing is selected.
    QString selectedPath() const;
    QString selectedFolder() const;
    void open(const QModelIndex& index);
    void makeFile();
    void makeFolder();
    void rename();
    void moveToTrash();

    Project& project_;
    EditorTabs& tabs_;
    QStackedWidget* pages_;
    QFileSystemModel* model_;
    QTreeView* tree_;
    QLabel* title_;
    QList<QAction*> makeActions_;
    QList<QAction*> entryActions_;
    QString followedPath_;
};

} // namespace mshell
