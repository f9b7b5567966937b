#include "app/ide/project/project.h"

namespace mshell {
namespace {

/// Watches are scarce, and shared by all of the user's programs.
constexpr int maxWatchedFolders = 1000;
constexpr int relistDelayMs = 200;

} // namespace

Project::Project(QObject* parent)
    : QObject(parent), listing_([this] { return listNext(); }, [this] { finishListing(); }) {
    relistTimer_.setSingleShot(true);
    relistTimer_.setInterval(relistDelayMs);
    connect(&relistTimer_, &QTimer::timeout, this, [this] {
        if (!QFileInfo(folder_).isDir()) {
            setFolder({});
        } else if (listing_.isRunning()) {
            relistTimer_.start();
        } else {
            startListing();
        }
    });
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!relistTimer_.isActive()) {
            relistTimer_.start();
        }
    });
}

void Project::setFolder(const QString& folder) {
    const QString absolute = folder.isEmpty() ? folder : QDir::cleanPath(QDir(folder).absolutePath());
    if (absolute == folder_) {
        return;
    }
    folder_ = absolute;
    files_.clear();
    if (!watcher_.directories().isEmpty()) {
        watcher_.removePaths(watcher_.directories());
    }
    Q_EMIT folderChanged();
    Q_EMIT filesChanged();
    startListing();
}

QString Project::shortPath(const QString& path) const {
    const QString prefix = folder_.endsWith(u'/') ? folder_ : folder_ + u'/';
    return !folder_.isEmpty() && path.startsWith(prefix) ? path.mid(prefix.size()) : path;
}

void Project::startListing() {
    walk_ = FolderWalk(folder_);
    foundFiles_.clear();
    foundFolders_.clear();
    if (!folder_.isEmpty()) {
        watcher_.addPath(folder_);
    }
    listing_.start();
}

bool Project::listNext() {
    const std::optional<QFileInfo> entry = walk_.next();
    if (!entry) {
        return false;
    }
    (entry->isDir() ? foundFolders_ : foundFiles_) << entry->filePath();
    // The walk enters a folder later, so nothing that is made in it falls between the listing and the watch.
    if (entry->isDir() && foundFolders_.size() < maxWatchedFolders) {
        watcher_.addPath(entry->filePath());
    }
    return foundFiles_.size() + foundFolders_.size() < maxEntries;
}

void Project::finishListing() {
    foundFiles_.sort();
    if (foundFiles_ != files_) {
        files_ = foundFiles_;
        Q_EMIT filesChanged();
    }
}

} // namespace mshell
