#pragma once

#include "emulator/files/drives.h"
#include "emulator/files/file_attributes.h"
#include "emulator/phone/clock.h"

#include <QDateTime>

#include <memory>

namespace mshell {

/// Decides where one script may read and write. Both throw ExcNotPermitted.
class PathGuard {
public:
    virtual ~PathGuard() = default;
    virtual void requireRead(const PhonePath& path) = 0;
    virtual void requireWrite(const PhonePath& path) = 0;
};

/// A file that is in use for as long as a copy of the lease lives.
struct OpenedFile {
    DriveEntry entry;
    std::shared_ptr<void> lease;
    /// Shared by all who have the file open, and valid with the lease. A writer adds to it, so readers can tell.
    qint64* writeCount = nullptr;
};

/// Symbian's rules for single files and directories: attributes, times on the phone's clock, and what is open.
/// Failures are ScriptErrors. It must outlive its leases.
class FileSystem {
public:
    enum class Mode { Read, Write, WriteOrCreate };

    FileSystem(Drives& drives, const Clock& clock, Database* database)
        : drives_(drives), clock_(clock), attributes_(database), switchedOn_(clock.unixMilliseconds()) {}

    Drives& drives() const { return drives_; }
    /// Throws ErrNotFound or ErrPathNotFound.
    DriveEntry existing(const PhonePath& path);
    /// Checks the rules, and leaves it to the caller to open or create the host's file.
    OpenedFile open(const PhonePath& path, Mode mode);
    /// Replaces the file in one step.
    void writeWhole(const PhonePath& path, const QByteArray& bytes);

    int attributesOf(const DriveEntry& entry);
    void setAttributes(const DriveEntry& entry, int bits);
    /// Unix milliseconds.
    qint64 timeOf(const DriveEntry& entry);
    void setTime(const DriveEntry& entry, qint64 time);

    /// Throws unless a script could make something new there.
    static void requireCreatable(const DriveEntry& entry);
    /// Throws unless it could be moved away: nothing in it is open, and the phone does not need it.
    void requireMovable(const DriveEntry& entry);
    /// The same, and it is not read-only.
    void requireRemovable(const DriveEntry& entry);

    // These do not check the rules again.
    void makeDirectory(const DriveEntry& entry);
    void remove(const DriveEntry& entry);
    /// Both replace a file at `to`.
    void copy(const DriveEntry& from, const DriveEntry& to);
    void move(const DriveEntry& from, const DriveEntry& to);

private:
    struct Use {
        int count = 0;
        qint64 writeCount = 0;
        /// The host's time of the file when it was first opened for writing.
        std::optional<QDateTime> unchangedAt;
    };

    QString keyOf(const DriveEntry& entry) const;
    void requireWritable(const DriveEntry& entry);
    bool hasBeenWritten(const QString& target) const;
    void release(const QString& target) noexcept;

    Drives& drives_;
    const Clock& clock_;
    FileAttributes attributes_;
    qint64 switchedOn_;
    /// By the host's path.
    std::map<QString, Use> uses_;
};

} // namespace mshell
