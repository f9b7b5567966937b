#include "app/export/removable_drives.h"

#include <QStorageInfo>

namespace mshell {

bool isRemovable(const QString& device, const QString& mountPath, const QString& blockFolder) {
    if (!device.startsWith("/dev/") || mountPath == "/" || mountPath.startsWith("/boot")) {
        return false;
    }
    if (mountPath.startsWith("/media/") || mountPath.startsWith("/run/media/")) {
        return true;
    }
    const QDir entry(QFileInfo(QDir(blockFolder).filePath(QFileInfo(device).fileName())).canonicalFilePath());
    // A partition's entry lies inside that of its disk, which has the flag.
    QFile flag(entry.filePath(entry.exists("partition") ? "../removable" : "removable"));
    return entry.isAbsolute() && flag.open(QIODevice::ReadOnly) && flag.read(1) == "1";
}

QList<RemovableDrive> removableDrives() {
    QList<RemovableDrive> drives;
    for (const QStorageInfo& volume : QStorageInfo::mountedVolumes()) {
        if (volume.isReady() && !volume.isReadOnly() && isRemovable(volume.device(), volume.rootPath())) {
            drives.push_back({volume.rootPath(), volume.name(), volume.bytesAvailable()});
        }
    }
    return drives;
}

} // namespace mshell
