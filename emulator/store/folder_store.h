#pragma once

#include "emulator/store/store.h"

namespace mshell {

/// Where a message lies. The numbers are saved in the database. Those from `FirstOwn` on are ids of the FolderStore.
enum class Folder : RecordId { Inbox = 1, Sent = 2, Drafts = 3, Outbox = 4, MyFolders = 5, FirstOwn = 16 };

/// Whether it is one of the four that tell where a message came from, or is going.
constexpr bool isStandard(Folder folder) {
    return folder < Folder::MyFolders;
}

constexpr RecordId idOf(Folder folder) {
    return static_cast<RecordId>(folder);
}

/// The names of the folders that the user has made in My folders. No two differ only in letter case. An id that names
/// none throws ErrNotFound.
class FolderStore : public Store {
    Q_OBJECT

public:
    static constexpr int mostFolders = 256;
    static constexpr int longestName = 64;

    explicit FolderStore(Database& database) : Store(database) {}

    /// Blanks around a name are dropped. Both throw ErrBadName, ErrAlreadyExists, and ErrTooBig past the limit.
    RecordId add(const QString& name) { return write({}, name); }
    /// Renames it, or brings it back if it was removed.
    void restore(RecordId id, const QString& name) { write(id, name); }
    /// The folder of that name, which is made if there is none.
    Folder obtain(const QString& name);
    /// Throws ErrInUse unless it is empty.
    void remove(RecordId id);

    bool contains(RecordId id) const;
    QString get(RecordId id) const;
    /// In the order in which they were made.
    QList<RecordId> ids() const;

    /// These two know the fixed folders too, by their English names.
    bool exists(Folder folder) const;
    QString nameOf(Folder folder) const;

private:
    /// 0 if there is none.
    RecordId find(const QString& name) const;
    RecordId write(const QVariant& id, const QString& given);
};

} // namespace mshell
