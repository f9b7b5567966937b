#include "emulator/files/drive_eraser.h"

#include <QScopeGuard>

namespace mshell {
namespace {

void eraseContents(FileSystem& files, const DriveEntry& directory, const QString& spared) {
    if (!directory.isDirectory() || directory.isLink() || directory.target == spared) {
        return;
    }
    for (const DriveEntry& entry : files.drives().list(directory)) {
        eraseContents(files, entry, spared);
        const bool mustStay =
            entry.isDirectory() && !entry.isLink() &&
            (entry.path.isFixed() || entry.target == spared || !QDir(entry.target).isEmpty(Drives::everything));
        if (!mustStay) {
            files.remove(entry);
        }
    }
}

} // namespace

void eraseDrives(FileSystem& files) {
    Drives& drives = files.drives();
    const QString mounted = drives.mountedDocuments();
    const auto remount = qScopeGuard([&] { drives.mountDocuments(mounted); });
    drives.mountDocuments({});
    for (const QChar letter : Drives::letters) {
        if (letter != Drives::romLetter) {
            eraseContents(files, drives.locate(PhonePath(letter)), mounted);
        }
    }
}

} // namespace mshell
