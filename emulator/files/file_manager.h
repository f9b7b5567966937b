#pragma once

#include "emulator/files/file_system.h"

namespace mshell {

/// What one script does to many files at once. Each operation first checks all that it will touch, so one that is
/// refused has changed nothing. Those that return a number return how many entries they dealt with.
class FileManager {
public:
    FileManager(FileSystem& files, PathGuard& guard) : files_(files), drives_(files.drives()), guard_(guard) {}

    /// The names whose attributes are `bits` wherever `mask` is set.
    QStringList scan(const FilePattern& pattern, int bits, int mask);
    void makeDirectory(const PhonePath& path, bool withParents);
    qsizetype removeDirectory(const PhonePath& path, bool isRecursive);
    qsizetype remove(const FilePattern& pattern, bool isRecursive);
    qsizetype copy(const FilePattern& pattern, const PhonePath& destination, bool isRecursive);
    qsizetype move(const FilePattern& pattern, const PhonePath& destination, bool isRecursive);
    void rename(const PhonePath& from, const PhonePath& to);

private:
    using Entries = std::vector<DriveEntry>;

    /// Each directory comes before what is in it. Links to directories are not entered.
    void collect(const DriveEntry& directory, bool isRecursive, Entries& entries);
    Entries filesMatching(const FilePattern& pattern, bool isRecursive);
    /// The directory itself and all in it, checked for removal.
    Entries removableTree(const DriveEntry& directory);
    /// Checks that the entries could go from below `source` to below `destination`, and returns where each would.
    std::vector<PhonePath> plan(const Entries& entries, const PhonePath& source, const PhonePath& destination);
    Entries transfer(const FilePattern& pattern, const PhonePath& destination, bool isRecursive, bool isMove);
    void ensureDirectory(const PhonePath& path);

    FileSystem& files_;
    Drives& drives_;
    PathGuard& guard_;
};

} // namespace mshell
