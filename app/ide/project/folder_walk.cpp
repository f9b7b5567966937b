#include "app/ide/project/folder_walk.h"

namespace mshell {

FolderWalk::FolderWalk(const QString& folder) {
    if (!folder.isEmpty()) {
        waiting_ << folder;
    }
}

std::optional<QFileInfo> FolderWalk::next() {
    while (!entries_ || !entries_->hasNext()) {
        if (waiting_.isEmpty()) {
            return std::nullopt;
        }
        entries_ =
            std::make_unique<QDirIterator>(waiting_.takeFirst(), QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot);
    }
    QFileInfo entry = entries_->nextFileInfo();
    if (entry.isDir() && !entry.isSymLink()) {
        waiting_ << entry.filePath();
    }
    return entry;
}

} // namespace mshell
