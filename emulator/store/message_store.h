#pragma once

#include "emulator/store/store.h"

namespace mshell {

/// The numbers are saved in the database.
enum class Folder { Inbox = 1, Sent = 2, Drafts = 3, Outbox = 4 };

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

    bool operator==(const Message&) const = default;
};

/// Covers the address, the text and the time, so it stays the same when a message is read or moved.
qint64 fingerprintOf(const Message& message);

/// The short messages of all folders, which share one series of ids. An id that names no message throws ErrNotFound.
class MessageStore : public Store {
    Q_OBJECT

public:
    explicit MessageStore(Database& database) : Store(database) {}

    RecordId add(const Message& message);
    void update(RecordId id, const Message& message);
    /// As `update`, but brings the message back if it was removed. This is what undo needs.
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
};

} // namespace mshell
