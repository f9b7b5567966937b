#pragma once

#include <QDirIterator>

#include <memory>
#include <optional>

namespace mshell {

/// Visits what is below a folder one entry at a time, the upper levels first. It passes over what is hidden or
/// neither file nor folder, and does not follow links to folders.
class FolderWalk {
public:
    /// With an empty path there is nothing to visit.
    explicit FolderWalk(const QString& folder = {});

    /// A file or a folder, or nothing at the end.
    std::optional<QFileInfo> next();

private:
    QStringList waiting_;
    std::unique_ptr<QDirIterator> entries_;
};

} // namespace mshell
