#include "emulator/files/file_manager.h"

#include "emulator/phone/phone_error.h"

#include <QDir>

#include <algorithm>
#include <numeric>
#include <set>

namespace mshell {
namespace {

using Kind = DriveEntry::Kind;

void requireDirectory(const DriveEntry& entry) {
    if (!entry.isDirectory()) {
        throwError(Error::ErrPathNotFound, "there is no directory " + entry.path.directoryText());
    }
}

/// Also what scripts cannot see.
QDir onHost(const DriveEntry& directory) {
    return {directory.target, {}, QDir::NoSort, Drives::everything};
}

} // namespace

void FileManager::collect(const DriveEntry& directory, bool isRecursive, Entries& entries) {
    for (const DriveEntry& entry : drives_.list(directory)) {
        entries.push_back(entry);
        if (isRecursive && entry.isDirectory() && !entry.isLink()) {
            collect(entry, true, entries);
        }
    }
}

FileManager::Entries FileManager::filesMatching(const FilePattern& pattern, bool isRecursive) {
    Entries entries;
    if (!isRecursive && !pattern.hasWildcards()) {
        entries.push_back(drives_.locate(pattern.directory.child(pattern.name)));
    } else if (const DriveEntry directory = drives_.locate(pattern.directory); directory.isDirectory()) {
        collect(directory, isRecursive, entries);
    }
    std::erase_if(entries, [&](const DriveEntry& entry) {
        return entry.kind != Kind::File || !pattern.matches(entry.path.name());
    });
    return entries;
}

QStringList FileManager::scan(const FilePattern& pattern, int bits, int mask) {
    guard_.requireRead(pattern.directory);
    const DriveEntry directory = drives_.locate(pattern.directory);
    requireDirectory(directory);
    QStringList names;
    for (const DriveEntry& entry : drives_.list(directory)) {
        if (pattern.matches(entry.path.name()) && (files_.attributesOf(entry) & mask) == (bits & mask)) {
            names << entry.path.name();
        }
    }
    return names;
}

void FileManager::ensureDirectory(const PhonePath& path) {
    DriveEntry entry = drives_.locate(path);
    if (entry.kind == Kind::NoDirectory && !path.isRoot()) {
        ensureDirectory(path.parent());
        entry = drives_.locate(path);
    }
    if (!entry.isDirectory()) {
        FileSystem::requireCreatable(entry);
        files_.makeDirectory(entry);
    }
}

void FileManager::makeDirectory(const PhonePath& path, bool withParents) {
    guard_.requireWrite(path);
    if (!withParents) {
        FileSystem::requireCreatable(drives_.locate(path));
    }
    ensureDirectory(path);
}

FileManager::Entries FileManager::removableTree(const DriveEntry& directory) {
    files_.requireRemovable(directory);
    if (directory.isLink()) {
        return {directory};
    }
    Entries tree{directory};
    collect(directory, true, tree);
    qsizetype hostCount = 1;
    for (const DriveEntry& entry : tree) {
        files_.requireRemovable(entry);
        hostCount += entry.isDirectory() && !entry.isLink() ? onHost(entry).count() : 0;
    }
    if (hostCount != std::ssize(tree)) {
        throwError(Error::ErrInUse, directory.path.text() + " holds something that scripts cannot see");
    }
    return tree;
}

qsizetype FileManager::removeDirectory(const PhonePath& path, bool isRecursive) {
    guard_.requireWrite(path);
    const DriveEntry directory = drives_.locate(path);
    requireDirectory(directory);
    if (!isRecursive && !drives_.list(directory).empty()) {
        throwError(Error::ErrInUse, directory.path.text() + " is not empty");
    }
    const Entries tree = removableTree(directory);
    std::for_each(tree.rbegin(), tree.rend(), [this](const DriveEntry& entry) { files_.remove(entry); });
    return std::ssize(tree);
}

qsizetype FileManager::remove(const FilePattern& pattern, bool isRecursive) {
    guard_.requireWrite(pattern.directory);
    const Entries matches = filesMatching(pattern, isRecursive);
    for (const DriveEntry& file : matches) {
        guard_.requireWrite(file.path);
        files_.requireRemovable(file);
    }
    for (const DriveEntry& file : matches) {
        files_.remove(file);
    }
    return std::ssize(matches);
}

std::vector<PhonePath> FileManager::plan(const Entries& entries, const PhonePath& source,
                                         const PhonePath& destination) {
    std::vector<PhonePath> paths;
    std::set<QString> taken;
    for (const DriveEntry& entry : entries) {
        const PhonePath& path =
            paths.emplace_back(destination.resolve(entry.path.names().mid(source.names().size()).join(u'\\')));
        guard_.requireWrite(path);
        if (!taken.insert(path.text().toCaseFolded()).second) {
            throwError(Error::ErrAlreadyExists,
                       "two names on the computer differ only in case, and both would become " + path.text());
        }
        DriveEntry target = drives_.locate(path);
        if (target.exists() && target.target == entry.target) {
            throwError(Error::ErrInUse, path.text() + " would replace itself");
        }
        if (target.kind == Kind::File) {
            files_.requireRemovable(target);
            continue;
        }
        while (target.kind == Kind::NoDirectory && !target.path.isRoot()) {
            target = drives_.locate(target.path.parent());
        }
        FileSystem::requireCreatable(drives_.isReserved(path) ? DriveEntry{path, Kind::Reserved} : target);
    }
    return paths;
}

FileManager::Entries FileManager::transfer(const FilePattern& pattern, const PhonePath& destination, bool isRecursive,
                                           bool isMove) {
    guard_.requireRead(pattern.directory);
    guard_.requireWrite(destination);
    Entries matches = filesMatching(pattern, isRecursive);
    for (const DriveEntry& file : matches) {
        guard_.requireRead(file.path);
        if (isMove) {
            guard_.requireWrite(file.path);
            files_.requireRemovable(file);
        }
    }
    if (!matches.empty() && !isRecursive) {
        requireDirectory(drives_.locate(destination));
    }
    const std::vector<PhonePath> paths = plan(matches, pattern.directory, destination);
    // When the destination lies inside the source, a file may go where another still is. The deepest go first then.
    // Links go before all others, while what they point to is still there.
    std::vector<std::size_t> order(matches.size());
    std::iota(order.begin(), order.end(), 0);
    const int direction = pattern.directory.contains(destination) ? -1 : 1;
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        return std::pair(!matches[index].isLink(), direction * paths[index].names().size());
    });
    for (const std::size_t index : order) {
        ensureDirectory(paths[index].parent());
        (files_.*(isMove ? &FileSystem::move : &FileSystem::copy))(matches[index], drives_.locate(paths[index]));
    }
    return matches;
}

qsizetype FileManager::copy(const FilePattern& pattern, const PhonePath& destination, bool isRecursive) {
    return std::ssize(transfer(pattern, destination, isRecursive, false));
}

qsizetype FileManager::move(const FilePattern& pattern, const PhonePath& destination, bool isRecursive) {
    guard_.requireWrite(pattern.directory);
    const Entries moved = transfer(pattern, destination, isRecursive, true);
    for (const DriveEntry& file : moved) {
        for (PhonePath path = file.path.parent(); path != pattern.directory && !path.isFixed(); path = path.parent()) {
            const DriveEntry directory = drives_.locate(path);
            if (!directory.isDirectory() || !onHost(directory).isEmpty(Drives::everything)) {
                break;
            }
            files_.remove(directory);
        }
    }
    return std::ssize(moved);
}

void FileManager::rename(const PhonePath& from, const PhonePath& to) {
    guard_.requireWrite(from);
    guard_.requireWrite(to);
    const DriveEntry source = files_.existing(from);
    files_.requireMovable(source);
    DriveEntry target = drives_.locate(to);
    if (target.hostPath == source.hostPath) {
        target.hostPath = target.target = QFileInfo(source.hostPath).dir().filePath(to.name());
        if (target.hostPath != source.hostPath) {
            files_.move(source, target);
        }
        return;
    }
    FileSystem::requireCreatable(target);
    if (source.isDirectory() && from.contains(to)) {
        throwError(Error::ErrArgument, "a directory cannot go inside itself");
    }
    if (!source.isDirectory() || (from.drive() == to.drive() && drives_.isMounted(from) == drives_.isMounted(to))) {
        files_.move(source, target);
        return;
    }
    // Other rules about names and links hold at the destination, so the entries go one by one.
    const Entries tree = removableTree(source);
    if (std::ranges::any_of(tree, [](const DriveEntry& entry) { return entry.isDirectory() && entry.isLink(); })) {
        throwError(Error::ErrAccessDenied, "a link to a directory cannot leave its drive");
    }
    const std::vector<PhonePath> paths = plan(tree, from, to);
    for (std::size_t index = 0; index < tree.size(); ++index) {
        if (tree[index].isDirectory()) {
            ensureDirectory(paths[index]);
        } else {
            files_.copy(tree[index], drives_.locate(paths[index]));
        }
    }
    std::for_each(tree.rbegin(), tree.rend(), [this](const DriveEntry& entry) { files_.remove(entry); });
}

} // namespace mshell
