#include "emulator/store/message_store.h"

namespace mshell {
namespace {

[[noreturn]] void failMissing(RecordId id) {
    throw ScriptError(Error::ErrNotFound, MessageStore::tr("there is no message with the id %1").arg(id).toStdString());
}

} // namespace

qint64 fingerprintOf(const Message& message) {
    return fingerprintOf(
        QByteArrayList{message.address.toUtf8(), message.text.toUtf8(), QByteArray::number(message.time)});
}

Message Message::movedTo(Folder destination) const {
    Message moved = *this;
    moved.folder = destination;
    moved.origin = isStandard(destination) ? Folder::Inbox : kind();
    return moved;
}

void MessageStore::removeFolder(Folder folder) {
    Transaction transaction(database());
    for (const RecordId id : ids(folder)) {
        remove(id);
    }
    folders_.remove(idOf(folder));
    transaction.commit();
}

RecordId MessageStore::add(const Message& message) {
    return write(QVariant(), message);
}

void MessageStore::update(RecordId id, const Message& message) {
    if (!contains(id)) {
        failMissing(id);
    }
    write(id, message);
}

void MessageStore::restore(RecordId id, const Message& message) {
    write(id, folders_.exists(message.folder) ? message : message.movedTo(message.kind()));
}

/// A null id asks for a new one.
RecordId MessageStore::write(const QVariant& id, const Message& message) {
    if (!folders_.exists(message.folder)) {
        throw ScriptError(Error::ErrNotFound, tr("there is no such message folder").toStdString());
    }
    const RecordId written =
        database().insert("REPLACE INTO messages (id, folder, address, text, time, unread, bits, parts, origin, "
                          "fingerprint) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                          {id, idOf(message.folder), message.address, message.text, message.time, message.isUnread,
                           message.bits, message.parts, idOf(message.origin), fingerprintOf(message)});
    announce(written);
    return written;
}

void MessageStore::remove(RecordId id) {
    if (database().execute("DELETE FROM messages WHERE id = ?", {id}) == 0) {
        failMissing(id);
    }
    announce(id);
}

bool MessageStore::contains(RecordId id) const {
    return database().integer("SELECT 1 FROM messages WHERE id = ?", {id}) != 0;
}

Message MessageStore::get(RecordId id) const {
    Rows row = database().query(
        "SELECT folder, address, text, time, unread, bits, parts, origin FROM messages WHERE id = ?", {id});
    if (!row.next()) {
        failMissing(id);
    }
    return {.folder = static_cast<Folder>(row.integer(0)),
            .address = row.text(1),
            .text = row.text(2),
            .time = row.integer(3),
            .isUnread = row.integer(4) != 0,
            .bits = static_cast<int>(row.integer(5)),
            .parts = static_cast<int>(row.integer(6)),
            .origin = static_cast<Folder>(row.integer(7))};
}

QList<RecordId> MessageStore::ids() const {
    return database().ids("SELECT id FROM messages ORDER BY id");
}

QList<RecordId> MessageStore::ids(Folder folder) const {
    return database().ids("SELECT id FROM messages WHERE folder = ? ORDER BY id", {idOf(folder)});
}

bool MessageStore::hasUnread(Folder folder) const {
    return database().integer("SELECT 1 FROM messages INDEXED BY unread_messages WHERE unread AND folder = ? LIMIT 1",
                              {idOf(folder)}) != 0;
}

qint64 MessageStore::countWithFingerprint(qint64 fingerprint) const {
    return database().integer("SELECT count(*) FROM messages WHERE fingerprint = ?", {fingerprint});
}

} // namespace mshell
