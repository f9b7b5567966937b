#include "emulator/files/drives.h"

#include "emulator/phone/phone_error.h"

#include <QDirIterator>

#include <sys/stat.h>

#include <algorithm>

namespace mshell {
namespace {

using Kind = DriveEntry::Kind;

std::optional<struct stat> statusOf(const QString& hostPath) {
    struct stat status {};
    return ::lstat(QFile::encodeName(hostPath).constData(), &status) == 0 ? std::optional(status) : std::nullopt;
}

qint64 nanosecondsOf(const std::optional<struct stat>& status) {
    return status ? status->st_mtim.tv_sec % 1'000'000'000 * 1'000'000'000 + status->st_mtim.tv_nsec : 0;
}

/// Devices, pipes and sockets are no files: reading one could block, or reach past the folder.
void describe(DriveEntry& entry, const std::optional<struct stat>& status) {
    if (!status || (!S_ISREG(status->st_mode) && !S_ISDIR(status->st_mode))) {
        entry.kind = Kind::Reserved;
        return;
    }
    entry.kind = S_ISDIR(status->st_mode) ? Kind::Directory : Kind::File;
    entry.size = entry.isDirectory() ? 0 : status->st_size;
    entry.modified = status->st_mtim.tv_sec * 1000 + status->st_mtim.tv_nsec / 1'000'000;
    entry.isWritable = (status->st_mode & S_IWUSR) != 0 && entry.path.drive() != Drives::romLetter;
}

QStringList namesIn(const QString& hostDirectory) {
    QStringList names;
    for (QDirIterator entries(hostDirectory, Drives::everything); entries.hasNext();) {
        names << entries.nextFileInfo().fileName();
    }
    // Of names that differ only in case, the same one must win every time.
    names.sort();
    return names;
}

/// A host may have names that no path of the phone could spell.
bool isSpellable(const PhonePath& directory, const QString& name) {
    try {
        return directory.resolve(name).name() == name;
    } catch (const ScriptError&) {
        return false;
    }
}

} // namespace

bool Drives::mayHoldDocuments(const QString& hostFolder) {
    const QString folder = QFileInfo(hostFolder).canonicalFilePath();
    return folder != "/" && !isWithin(folder, QDir::home().canonicalPath());
}

void Drives::mountDocuments(const QString& hostFolder) {
    documents_ = hostFolder.isEmpty() ? QString() : QFileInfo(hostFolder).canonicalFilePath();
}

DriveEntry Drives::rootOf(const PhonePath& path) {
    DriveEntry root{PhonePath::documents(), Kind::NoDirectory, documents_};
    if (!isMounted(path)) {
        if (!letters.contains(path.drive())) {
            return {path};
        }
        root = {PhonePath(path.drive()), Kind::NoDirectory, folder_.path() + u'/' + path.drive().toUpper()};
        if (!std::exchange(hasDriveFolders_, true)) {
            for (const char* folder : {"C/documents/mShell", "C/system/apps/mShell", "D", "E", "Z"}) {
                QDir(folder_.path()).mkpath(folder);
            }
        }
    }
    root.target = root.hostPath;
    describe(root, statusOf(root.target));
    return root;
}

DriveEntry Drives::locate(const PhonePath& path) {
    DriveEntry entry = rootOf(path);
    for (const QString& name : path.names().mid(entry.path.names().size())) {
        if (!entry.isDirectory()) {
            return {path};
        }
        entry = child(entry, name);
    }
    return entry;
}

DriveEntry Drives::child(const DriveEntry& directory, const QString& name) {
    if (const PhonePath path = directory.path.child(name); isMounted(path) && !isMounted(directory.path)) {
        return rootOf(path);
    }
    QString stored = name;
    auto status = statusOf(directory.target + u'/' + name);
    if (!status) {
        stored = storedName(directory.target, name);
        status = stored == name ? status : statusOf(directory.target + u'/' + stored);
    }
    const QString hostPath = directory.target + u'/' + stored;
    DriveEntry entry{directory.path.child(stored), Kind::Missing, hostPath, hostPath};
    if (status && S_ISLNK(status->st_mode)) {
        entry.target = QFileInfo(hostPath).canonicalFilePath();
        status = statusOf(entry.target);
    }
    if (!isVisible(entry.path, entry.hostPath) || (entry.isLink() && !isVisible(entry.path, entry.target))) {
        return {entry.path, Kind::Reserved};
    }
    if (status) {
        describe(entry, status);
    }
    return entry;
}

bool Drives::isVisible(const PhonePath& path, const QString& target) {
    if (!isMounted(path)) {
        return isWithin(folder_.path() + u'/' + path.drive().toUpper(), target);
    }
    // The phone's own folder may lie among the documents, but its database and properties are not theirs.
    const bool belongsToPhone = folder_.hides(target, documents_);
    return isWithin(documents_, target) && target.indexOf("/.", documents_.size()) < 0 && !belongsToPhone;
}

QString Drives::storedName(const QString& hostDirectory, const QString& name) {
    constexpr int mostListings = 256;
    if (listings_.size() > mostListings) {
        listings_.clear();
    }
    Listing& listing = listings_[hostDirectory];
    if (const qint64 stamp = nanosecondsOf(statusOf(hostDirectory)); stamp != listing.stamp) {
        listing = {stamp};
        for (const QString& stored : namesIn(hostDirectory)) {
            listing.names.insert(stored.toCaseFolded(), stored);
        }
    }
    const QString stored = listing.names.value(name.toCaseFolded(), name);
    return stored == name || statusOf(hostDirectory + u'/' + stored) ? stored : name;
}

void Drives::noteCreated(const DriveEntry& entry) {
    const QString directory = entry.hostPath.left(entry.hostPath.lastIndexOf(u'/'));
    if (const auto listing = listings_.find(directory); listing != listings_.end()) {
        listing->names.insert(entry.path.name().toCaseFolded(), entry.path.name());
        listing->stamp = nanosecondsOf(statusOf(directory));
    }
}

std::vector<DriveEntry> Drives::list(const DriveEntry& directory) {
    QStringList names = namesIn(directory.target);
    std::stable_sort(names.begin(), names.end(), [](const QString& left, const QString& right) {
        return left.compare(right, Qt::CaseInsensitive) < 0;
    });
    std::vector<DriveEntry> entries;
    for (const QString& name : names) {
        if (DriveEntry entry = child(directory, name); entry.exists() && isSpellable(directory.path, name)) {
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

} // namespace mshell
