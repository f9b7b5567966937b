#pragma once

#include "app/ide/project/folder_walk.h"
#include "app/ide/project/sliced_job.h"

#include <QFileSystemWatcher>

namespace mshell {

/// The folder that the user works in, and a list of its files that follows the disk.
class Project : public QObject {
    Q_OBJECT

public:
    /// Files and folders together. Of a larger project the upper levels are listed.
    static constexpr int maxEntries = 20'000;

    explicit Project(QObject* parent = nullptr);

    /// Absolute, or empty if none is open. One that is deleted is closed.
    const QString& folder() const { return folder_; }
    void setFolder(const QString& folder);

    /// Sorted absolute paths, without hidden files. The list is made in the background: follow `filesChanged`.
    const QStringList& files() const { return files_; }
    /// From the folder if it lies below it, otherwise in full.
    QString shortPath(const QString& path) const;

Q_SIGNALS:
    void folderChanged();
    void filesChanged();

private:
    void startListing();
    bool listNext();
    void finishListing();

    QString folder_;
    QStringList files_;

    FolderWalk walk_;
    QStringList foundFiles_;
    QStringList foundFolders_;
    SlicedJob listing_;
    QFileSystemWatcher watcher_;
    QTimer relistTimer_;
};

} // namespace mshell
