#include "app/ide/panels/device/drive_transfer.h"

#include "emulator/files/file_manager.h"
#include "emulator/phone/phone_error.h"

namespace mshell {
namespace {

/// On the computer a name may hold what would be a separator or a drive on the phone.
PhonePath childNamed(const PhonePath& directory, const QString& name) {
    PhonePath path = directory.resolve(name);
    if (path.name() != name || !(path.parent() == directory) || name.isEmpty()) {
        throwError(Error::ErrBadName, DriveTransfer::tr("`%1` is no name for the phone").arg(name));
    }
    return path;
}

QByteArray hostBytesOf(const QString& path) {
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throwError(Error::ErrAccessDenied, path + ": " + file.errorString());
    }
    return bytes;
}

} // namespace

void DriveTransfer::count(const Plan& plan, qint64 size) {
    plannedBytes_ += size;
    if (std::ssize(plan) > mostEntries || plannedBytes_ > mostMebibytes << 20) {
        throwError(Error::ErrTooBig, tr("one copy may have %L1 files and %2 MiB").arg(mostEntries).arg(mostMebibytes));
    }
}

DriveTransfer::Plan DriveTransfer::planCopyIn(const QStringList& hostPaths, const PhonePath& directory) {
    Plan plan;
    plannedBytes_ = 0;
    files_.existing(directory);
    for (const QString& path : hostPaths) {
        collectIn(QFileInfo(QDir::cleanPath(path)), directory, plan);
    }
    QSet<QString> taken;
    for (const Item& item : plan) {
        const QString folded = item.path.text().toCaseFolded();
        if (taken.contains(folded)) {
            throwError(Error::ErrAlreadyExists, tr("two files would both become %1").arg(item.path.text()));
        }
        taken << folded;
    }
    return plan;
}

void DriveTransfer::collectIn(const QFileInfo& source, const PhonePath& directory, Plan& plan) {
    if (!source.isReadable() || (!source.isFile() && !source.isDir())) {
        throwError(Error::ErrAccessDenied, tr("%1 is no file that can be read").arg(source.filePath()));
    }
    const PhonePath path = childNamed(directory, source.fileName());
    DriveEntry target = files_.drives().locate(path);
    if (target.kind == DriveEntry::Kind::File && source.isFile()) {
        files_.requireRemovable(target);
    } else if (!target.isDirectory() || !source.isDir()) {
        // A missing directory comes earlier in the plan.
        target.kind = target.kind == DriveEntry::Kind::NoDirectory ? DriveEntry::Kind::Missing : target.kind;
        FileSystem::requireCreatable(target);
    }
    plan.push_back({source.filePath(), path, source.isDir(), target.kind == DriveEntry::Kind::File});
    count(plan, source.isDir() ? 0 : source.size());
    if (source.isDir()) {
        const QDir folder(source.filePath());
        for (const QFileInfo& inner :
             folder.entryInfoList(QDir::Files | QDir::Dirs | QDir::NoSymLinks | QDir::NoDotAndDotDot)) {
            collectIn(inner, path, plan);
        }
    }
}

void DriveTransfer::copyIn(const Plan& plan) {
    for (const Item& item : plan) {
        if (item.isDirectory) {
            FileManager(files_, *this).makeDirectory(item.path, true);
        } else {
            files_.writeWhole(item.path, hostBytesOf(item.hostPath));
        }
    }
}

DriveTransfer::Plan DriveTransfer::planCopyOut(const std::vector<std::pair<PhonePath, QString>>& entries) {
    Plan plan;
    plannedBytes_ = 0;
    for (const auto& [path, hostPath] : entries) {
        collectOut(files_.existing(path), hostPath, plan);
    }
    return plan;
}

void DriveTransfer::collectOut(const DriveEntry& entry, const QString& hostPath, Plan& plan) {
    plan.push_back({hostPath, entry.path, entry.isDirectory(), QFileInfo(hostPath).isFile()});
    count(plan, entry.size);
    if (entry.isDirectory() && !entry.isLink()) {
        for (const DriveEntry& inner : files_.drives().list(entry)) {
            collectOut(inner, hostPath + u'/' + inner.path.name(), plan);
        }
    }
}

void DriveTransfer::copyOut(const Plan& plan) {
    for (const Item& item : plan) {
        if (!item.isDirectory) {
            try {
                saveFile(item.hostPath, hostBytesOf(files_.open(item.path, FileSystem::Mode::Read).entry.target));
            } catch (const UserError& error) {
                throwError(Error::ErrWrite, error.what());
            }
        } else if (!QDir().mkpath(item.hostPath)) {
            throwError(Error::ErrWrite, tr("cannot make the folder %1").arg(item.hostPath));
        }
    }
}

void DriveTransfer::makeDirectory(const PhonePath& directory, const QString& name) {
    FileManager(files_, *this).makeDirectory(childNamed(directory, name), false);
}

void DriveTransfer::requireRemovableTree(const DriveEntry& entry) {
    files_.requireRemovable(entry);
    if (entry.isDirectory() && !entry.isLink()) {
        for (const DriveEntry& inner : files_.drives().list(entry)) {
            requireRemovableTree(inner);
        }
    }
}

void DriveTransfer::remove(const std::vector<PhonePath>& paths) {
    std::vector<DriveEntry> entries;
    for (const PhonePath& path : paths) {
        requireRemovableTree(entries.emplace_back(files_.existing(path)));
    }
    for (const DriveEntry& entry : entries) {
        if (entry.isDirectory()) {
            FileManager(files_, *this).removeDirectory(entry.path, true);
        } else {
            files_.remove(entry);
        }
    }
}

} // namespace mshell
