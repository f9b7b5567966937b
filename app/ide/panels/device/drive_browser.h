#pragma once

#include "app/ide/panels/device/drive_transfer.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QLineEdit;
class QTreeView;

namespace mshell {

class DriveModel;
class Phone;

/// Browses the phone's drives, and moves files between them and the computer. It follows what scripts do there for as
/// long as it is shown.
class DriveBrowser : public QWidget {
    Q_OBJECT

public:
    explicit DriveBrowser(Phone& phone, QWidget* parent = nullptr);

    /// Copies files and folders of the computer into the directory that is shown. It asks before it replaces one.
    void addFiles(const QStringList& hostPaths);

Q_SIGNALS:
    void editWanted(const QString& hostPath, bool isReadOnly);
    /// In words for the user. It comes with no text when something has got through.
    void troubled(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void setUpList();
    void addActions();
    QAction* addTool(const QString& icon, const QString& text, const QKeySequence& key, void (DriveBrowser::*act)());
    /// Tells what the phone refuses, and then shows what is there.
    void attempt(const std::function<void()>& act);
    void refresh();
    void showState();
    std::vector<PhonePath> selectedPaths() const;
    void select(const PhonePath& path);
    bool mayReplace(const DriveTransfer::Plan& plan);

    void goUp();
    void enterTypedPath();
    void open(const QModelIndex& index);
    void askForFiles();
    void askForFolderName();
    void saveSelected();
    void deleteSelected();

    Phone& phone_;
    DriveTransfer transfer_;
    DriveModel* model_;
    QLineEdit* path_;
    QTreeView* list_;
    QBoxLayout* tools_;
    QList<QAction*> directoryActions_;
    QList<QAction*> selectionActions_;
    QTimer poll_;
    QString hostFolder_ = QDir::homePath();
};

} // namespace mshell
