#pragma once

#include "emulator/files/phone_path.h"
#include "emulator/phone/phone_folder.h"

#include <QDir>
#include <QHash>

#include <vector>

namespace mshell {

/// What lies at a path on the phone.
struct DriveEntry {
    enum class Kind {
        File,
        Directory,
        /// It could be created.
        Missing,
        /// The directory that would hold it is missing too.
        NoDirectory,
        /// Scripts cannot see what the host has by this name, and cannot create it.
        Reserved,
    };

    bool exists() const { return kind == Kind::File || kind == Kind::Directory; }
    bool isDirectory() const { return kind == Kind::Directory; }
    bool isLink() const { return hostPath != target; }

    /// Spelled as it is stored.
    PhonePath path;
    Kind kind = Kind::NoDirectory;
    QString hostPath;
    /// The same, unless that is a link. It has no links in it.
    QString target;
    qint64 size = 0;
    /// Unix milliseconds.
    qint64 modified = 0;
    bool isWritable = true;
};

/// Maps the phone's paths to the host's, and is the only thing that does. Each drive is a folder in the phone's folder,
/// and a host folder can be mounted as the document folder. A link is followed only within its drive or that folder.
class Drives {
public:
    static constexpr QStringView letters = u"cdez";
    static constexpr QChar romLetter = u'z';
    static constexpr QDir::Filters everything = QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot;

    explicit Drives(PhoneFolder& folder) : folder_(folder) {}

    /// False for the root, the home folder and those above it, which hold too much that is private.
    static bool mayHoldDocuments(const QString& hostFolder);
    /// With no folder, the phone's own comes back.
    void mountDocuments(const QString& hostFolder);
    /// With no links in it. Empty if none is mounted.
    const QString& mountedDocuments() const { return documents_; }
    bool isMounted(const PhonePath& path) const {
        return !documents_.isEmpty() && PhonePath::documents().contains(path);
    }

    /// Whether it is among the mounted documents and has a name that starts with a dot.
    bool isReserved(const PhonePath& path) const { return isMounted(path) && path.text().contains("\\."); }

    DriveEntry locate(const PhonePath& path);
    /// What exists in a directory, sorted by name without regard to case.
    std::vector<DriveEntry> list(const DriveEntry& directory);
    /// Says that the entry has just been created, which saves reading its directory again.
    void noteCreated(const DriveEntry& entry);

private:
    /// The names in a host directory by their folded form, as of its time of change.
    struct Listing {
        qint64 stamp = 0;
        QHash<QString, QString> names;
    };

    DriveEntry rootOf(const PhonePath& path);
    DriveEntry child(const DriveEntry& directory, const QString& name);
    QString storedName(const QString& hostDirectory, const QString& name);
    bool isVisible(const PhonePath& path, const QString& target);

    PhoneFolder& folder_;
    QString documents_;
    bool hasDriveFolders_ = false;
    QHash<QString, Listing> listings_;
};

} // namespace mshell
