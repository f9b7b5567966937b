#pragma once

#include <QList>
#include <QString>

namespace mshell {

struct RemovableDrive {
    /// Where it is mounted.
    QString path;
    QString label;
    qint64 freeBytes = 0;
};

/// The memory cards, sticks and handsets in mass-storage mode that are mounted for writing.
QList<RemovableDrive> removableDrives();

/// Judges by where a desktop mounts such media, and by what the kernel says of the device in `blockFolder`.
bool isRemovable(const QString& device, const QString& mountPath, const QString& blockFolder = "/sys/class/block");

} // namespace mshell
