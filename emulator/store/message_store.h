#pragma once

#include "emulator/store/folder_store.h"

namespace mshell {

struct Message {
    Folder folder = Folder::Inbox;
    /// The sender or the recipient: a number, or any other text.
    QString address;
    QString text;
    /// Unix milliseconds.
    qint64 time = 0;
    bool isUnread = false;
    /// How it went out (see sms_coding.h). Both are 0 for a message that was not sent.
    int bits = 0;
    int parts = 0;
    /// The standard folder that it came from. It counts only while the message lies in none.
    Folder origin = Folder::Inbox;

    /// The standard folder that tells what it is: received, sent, a draft, or waiting to be sent.
    Folder kind() const { return isStandard(folder) ? folder : origin; }
    Message movedTo(Folder destination) const;
    bool operator==(const Message&) const = default;
};

/// Covers the address, the text and the time, so it stays the same when a message is read or moved.
qint64 fingerprintOf(const Message& message);

/// The short messages of all folders, which share one series of ids. An id that names no message throws ErrNotFound.
class MessageStore : public Store {
    Q_OBJECT

public:
    explicit MessageStore(Database& database) : Store(database), folders_(database) {}

    FolderStore& folders() { return folders_; }
    const FolderStore& folders() const { return folders_; }
    /// Removes one of the user's folders with all that it holds.
    void removeFolder(Folder folder);

    /// Both throw ErrNotFound if its folder does not exist.
    RecordId add(const Message& message);
    void update(RecordId id, const Message& message);
    /// As `update`, but brings the message back if it was removed. This is what undo needs. If its folder is gone, it
    /// goes to the one that it came from.
    void restore(RecordId id, const Message& message);
    void remove(RecordId id);

    bool contains(RecordId id) const;
    Message get(RecordId id) const;
    // In the order in which they were added.
    QList<RecordId> ids() const;
    QList<RecordId> ids(Folder folder) const;
    bool hasUnread(Folder folder) const;
    qint64 countWithFingerprint(qint64 fingerprint) const;

private:
    RecordId write(const QVariant& id, const Message& message);

    FolderStore folders_;
};

} // namespace mshell
