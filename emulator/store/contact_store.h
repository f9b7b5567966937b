#pragma once

#include "emulator/store/contact.h"
#include "emulator/store/store.h"
#include "emulator/store/word_splitter.h"

namespace mshell {

class Clock;

/// The phone's address book. Every change is all or nothing, and an id that names no contact throws ErrNotFound.
/// Lists of ids ascend unless a sort order is given. Key patterns are those of `FieldKey::matching`.
class ContactStore : public Store {
    Q_OBJECT

public:
    static constexpr int defaultDigits = 8;
    static constexpr int fewestDigits = 7;

    /// The clock dates each change.
    ContactStore(Database& database, const Clock& clock);

    /// Throws ErrArgument for a value that does not suit its field, such as a birthday outside the calendar.
    RecordId add(const Contact& contact);
    void set(RecordId id, const ContactChanges& changes);
    /// Replaces all fields, and brings the contact back if it was removed. This is what undo needs.
    void restore(RecordId id, const Contact& contact);
    void remove(RecordId id);

    bool contains(RecordId id) const;
    Contact get(RecordId id, const std::optional<QStringList>& keys = {}) const;
    QList<RecordId> ids() const;

    /// The contacts in whose `keys` each word of `text` begins some word; with no text, all of them.
    /// A contact that lacks a sort key comes before those that have it.
    QList<RecordId> find(const std::optional<QString>& text, const QStringList& keys = {"name", "fname"},
                         const QStringList& sortKeys = {}) const;
    /// The contacts with a number that ends in the same `digits` digits. A shorter number must match as a whole.
    /// Throws ExcValueOutOfRange below `fewestDigits`.
    QList<RecordId> findNumber(const QString& number, int digits = defaultDigits) const;
    /// Takes seconds since the start of year 0, in UTC, and includes that moment.
    QList<RecordId> modifiedSince(double utc) const;
    qint64 countWithFingerprint(qint64 fingerprint) const;

    std::optional<RecordId> own() const;
    /// Returns the card that was the owner's before.
    std::optional<RecordId> setOwn(std::optional<RecordId> id);

private:
    void require(RecordId id) const;
    void writeFields(RecordId id, const Contact& contact);
    QList<RecordId> withWordStarting(const QString& prefix, const QStringList& keyNames) const;
    void sortBy(const QString& pattern, QList<RecordId>& ids) const;

    const Clock& clock_;
    mutable WordSplitter splitter_;
};

} // namespace mshell
