#include "app/ide/project/project.h"

namespace mshell {

void Project::setFolder(const QString& folder) {
    if (folder != folder_) {
        folder_ = folder;
        Q_EMIT folderChanged();
    }
}

} // namespace mshell
