#include "emulator/store/folder_store.h"

#include "emulator/phone/phone_error.h"

#include <algorithm>

namespace mshell {
namespace {

QString folderKeyOf(const QString& name) {
    return name.trimmed().normalized(QString::NormalizationForm_C).toCaseFolded();
}

bool isFixedFolder(Folder folder) {
    return folder >= Folder::Inbox && folder <= Folder::MyFolders;
}

} // namespace

RecordId FolderStore::write(const QVariant& id, const QString& given) {
    const QString name = given.trimmed();
    const auto isControl = [](QChar character) { return character.category() == QChar::Other_Control; };
    if (name.isEmpty() || name.size() > longestName || !name.isValidUtf16() || std::ranges::any_of(name, isControl)) {
        throwError(Error::ErrBadName, tr("a folder's name is one line of 1 to %1 characters").arg(longestName));
    }
    if (const RecordId other = find(name); other != 0 && other != id.toLongLong()) {
        throwError(Error::ErrAlreadyExists, tr("there is a folder named %1 already").arg(get(other)));
    }
    if (!contains(id.toLongLong()) && ids().size() >= mostFolders) {
        throwError(Error::ErrTooBig, tr("a phone may have %1 folders of its own").arg(mostFolders));
    }
    const RecordId written = database().insert("REPLACE INTO message_folders (id, name, key) VALUES (?, ?, ?)",
                                               {id, name, folderKeyOf(name)});
    announce(written);
    return written;
}

Folder FolderStore::obtain(const QString& name) {
    const RecordId known = find(name);
    return static_cast<Folder>(known != 0 ? known : add(name));
}

void FolderStore::remove(RecordId id) {
    const QString name = get(id);
    if (database().integer("SELECT 1 FROM messages WHERE folder = ? LIMIT 1", {id}) != 0) {
        throwError(Error::ErrInUse, tr("the folder %1 holds messages").arg(name));
    }
    database().execute("DELETE FROM message_folders WHERE id = ?", {id});
    announce(id);
}

RecordId FolderStore::find(const QString& name) const {
    return database().integer("SELECT id FROM message_folders WHERE key = ?", {folderKeyOf(name)});
}

bool FolderStore::contains(RecordId id) const {
    return database().integer("SELECT 1 FROM message_folders WHERE id = ?", {id}) != 0;
}

QString FolderStore::get(RecordId id) const {
    Rows row = database().query("SELECT name FROM message_folders WHERE id = ?", {id});
    if (!row.next()) {
        throwError(Error::ErrNotFound, tr("there is no such message folder"));
    }
    return row.text(0);
}

QList<RecordId> FolderStore::ids() const {
    return database().ids("SELECT id FROM message_folders ORDER BY id");
}

bool FolderStore::exists(Folder folder) const {
    return isFixedFolder(folder) || contains(idOf(folder));
}

QString FolderStore::nameOf(Folder folder) const {
    constexpr std::array fixedNames{"Inbox", "Sent", "Drafts", "Outbox", "My folders"};
    return isFixedFolder(folder) ? fixedNames.at(idOf(folder) - 1) : get(idOf(folder));
}

} // namespace mshell
