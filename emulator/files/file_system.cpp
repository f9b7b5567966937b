#include "emulator/files/file_system.h"

#include "emulator/files/file_replacement.h"
#include "emulator/phone/phone_error.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <array>
#include <cstdio>

namespace mshell {
namespace {

using Kind = DriveEntry::Kind;

QByteArray native(const QString& hostPath) {
    return QFile::encodeName(hostPath);
}

bool setHostTime(const QString& hostPath, qint64 milliseconds) {
    const auto seconds = std::chrono::floor<std::chrono::seconds>(std::chrono::milliseconds(milliseconds)).count();
    const std::array<timespec, 2> times{{{0, UTIME_OMIT}, {seconds, (milliseconds - seconds * 1000) * 1'000'000}}};
    return ::utimensat(AT_FDCWD, native(hostPath).constData(), times.data(), 0) == 0;
}

} // namespace

QString FileSystem::keyOf(const DriveEntry& entry) const {
    // Another run may mount another folder, and the phone's own folder may be moved.
    return drives_.isMounted(entry.path) ? entry.hostPath : entry.path.text().toCaseFolded().replace(u'\\', u'/');
}

DriveEntry FileSystem::existing(const PhonePath& path) {
    DriveEntry entry = drives_.locate(path);
    if (entry.kind == Kind::NoDirectory) {
        throwError(Error::ErrPathNotFound, "there is no directory " + path.parent().directoryText());
    }
    if (!entry.exists()) {
        throwError(Error::ErrNotFound, "there is no " + path.text());
    }
    return entry;
}

void FileSystem::requireCreatable(const DriveEntry& entry) {
    if (entry.exists()) {
        throwError(Error::ErrAlreadyExists, entry.path.text() + " is already there");
    }
    if (entry.path.drive() == Drives::romLetter) {
        throwError(Error::ErrAccessDenied, "drive Z: is read-only");
    }
    if (entry.kind == Kind::NoDirectory) {
        throwError(Error::ErrPathNotFound, "there is no directory " + entry.path.parent().directoryText());
    }
    if (entry.kind == Kind::Reserved) {
        throwError(Error::ErrAccessDenied, "scripts cannot use the name " + entry.path.text());
    }
}

void FileSystem::requireWritable(const DriveEntry& entry) {
    if ((attributesOf(entry) & ReadOnly) != 0) {
        throwError(Error::ErrAccessDenied, entry.path.text() + " is read-only");
    }
}

void FileSystem::requireMovable(const DriveEntry& entry) {
    if (entry.path.isFixed() || entry.path.drive() == Drives::romLetter) {
        throwError(Error::ErrAccessDenied, "the phone needs " + entry.path.text());
    }
    for (auto use = uses_.lower_bound(entry.target); use != uses_.end() && use->first.startsWith(entry.target); ++use) {
        if (isWithin(entry.target, use->first)) {
            throwError(Error::ErrInUse, entry.path.text() + (entry.isDirectory() ? " has an open file" : " is open"));
        }
    }
}

void FileSystem::requireRemovable(const DriveEntry& entry) {
    requireMovable(entry);
    requireWritable(entry);
}

OpenedFile FileSystem::open(const PhonePath& path, Mode mode) {
    const DriveEntry entry = mode == Mode::WriteOrCreate ? drives_.locate(path) : existing(path);
    if (entry.isDirectory()) {
        throwError(Error::ErrAccessDenied, entry.path.text() + " is a directory");
    }
    if (!entry.exists()) {
        requireCreatable(entry);
        attributes_.set(keyOf(entry), {});
    } else if (mode != Mode::Read) {
        requireWritable(entry);
        if (const FileAttributes::Record record = attributes_.get(keyOf(entry)); record.bits || record.time) {
            attributes_.set(keyOf(entry), {});
            setAttributes(entry, record.bits.value_or(0) | Archive);
        }
    }
    Use& use = uses_[entry.target];
    ++use.count;
    if (mode != Mode::Read && !use.unchangedAt) {
        use.unchangedAt = QFileInfo(entry.target).lastModified();
    }
    return {entry, std::shared_ptr<void>(this, [target = entry.target](FileSystem* self) { self->release(target); }),
            &use.writeCount};
}

bool FileSystem::hasBeenWritten(const QString& target) const {
    const auto use = uses_.find(target);
    return use != uses_.end() && use->second.unchangedAt &&
           *use->second.unchangedAt != QFileInfo(target).lastModified();
}

void FileSystem::release(const QString& target) noexcept {
    Use& use = uses_[target];
    if (hasBeenWritten(target)) {
        setHostTime(target, clock_.unixMilliseconds());
        use.unchangedAt = QFileInfo(target).lastModified();
    }
    if (--use.count == 0) {
        uses_.erase(target);
    }
}

void FileSystem::writeWhole(const PhonePath& path, const QByteArray& bytes) {
    const OpenedFile opened = open(path, Mode::WriteOrCreate);
    FileReplacement file(opened.entry.target, opened.entry.path.text());
    file.write(bytes);
    file.commit();
    drives_.noteCreated(opened.entry);
}

int FileSystem::attributesOf(const DriveEntry& entry) {
    return attributes_.get(keyOf(entry)).bits.value_or(entry.isDirectory() ? 0 : Archive) |
           (entry.isDirectory() ? IsDirectory : 0) | (entry.isWritable ? 0 : ReadOnly);
}

void FileSystem::setAttributes(const DriveEntry& entry, int bits) {
    if (entry.path.drive() == Drives::romLetter) {
        requireWritable(entry);
    }
    FileAttributes::Record record = attributes_.get(keyOf(entry));
    bits &= AllAttributes & ~IsDirectory;
    record.bits = bits == (entry.isDirectory() ? 0 : Archive) ? std::nullopt : std::optional(bits);
    attributes_.set(keyOf(entry), record);
}

qint64 FileSystem::timeOf(const DriveEntry& entry) {
    if (hasBeenWritten(entry.target)) {
        return clock_.unixMilliseconds();
    }
    return attributes_.get(keyOf(entry)).time.value_or(entry.isDirectory() ? switchedOn_ : entry.modified);
}

void FileSystem::setTime(const DriveEntry& entry, qint64 time) {
    requireWritable(entry);
    if (!entry.isDirectory() && !setHostTime(entry.target, time)) {
        throwSystemError(entry.path.text());
    }
    const QDateTime onHost = QFileInfo(entry.target).lastModified();
    if (const auto use = uses_.find(entry.target); use != uses_.end() && use->second.unchangedAt) {
        use->second.unchangedAt = onHost;
    }
    const bool hostHasIt = !entry.isDirectory() && onHost.toMSecsSinceEpoch() == time;
    attributes_.set(keyOf(entry), {attributes_.get(keyOf(entry)).bits, hostHasIt ? std::nullopt : std::optional(time)});
}

void FileSystem::makeDirectory(const DriveEntry& entry) {
    if (::mkdir(native(entry.hostPath).constData(), 0777) != 0) {
        throwSystemError(entry.path.text());
    }
    drives_.noteCreated(entry);
    attributes_.set(keyOf(entry), {{}, clock_.unixMilliseconds()});
}

void FileSystem::remove(const DriveEntry& entry) {
    if (std::remove(native(entry.hostPath).constData()) != 0) {
        throwSystemError(entry.path.text());
    }
    attributes_.set(keyOf(entry), {});
}

void FileSystem::copy(const DriveEntry& from, const DriveEntry& to) {
    QFile source(from.target);
    if (!source.open(QIODevice::ReadOnly)) {
        throwError(Error::ErrAccessDenied, from.path.text() + ": " + source.errorString());
    }
    FileReplacement file(to.target, to.path.text());
    while (!source.atEnd()) {
        constexpr qint64 chunkSize = 1 << 20;
        file.write(source.read(chunkSize));
        if (source.error() != QFile::NoError) {
            throwError(Error::ErrGeneral, from.path.text() + ": " + source.errorString());
        }
    }
    file.commit();
    drives_.noteCreated(to);
    setHostTime(to.target, timeOf(from));
    setAttributes(to, attributes_.get(keyOf(from)).bits.value_or(0) | Archive);
}

void FileSystem::move(const DriveEntry& from, const DriveEntry& to) {
    // A link would point somewhere else from its new place, so it is what it points to that goes there.
    const bool mustCopy = from.isLink() && !from.isDirectory();
    if (mustCopy || std::rename(native(from.hostPath).constData(), native(to.hostPath).constData()) != 0) {
        if (!mustCopy && (errno != EXDEV || from.isDirectory())) {
            throwSystemError(from.path.text());
        }
        const FileAttributes::Record record = attributes_.get(keyOf(from));
        copy(from, to);
        attributes_.set(keyOf(to), record);
        remove(from);
        return;
    }
    drives_.noteCreated(to);
    attributes_.move(keyOf(from), keyOf(to));
}

} // namespace mshell
