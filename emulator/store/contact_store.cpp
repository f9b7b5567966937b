#include "emulator/store/contact_store.h"

#include "emulator/phone/clock.h"
#include "interpreter/library/calendar.h"
#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <unordered_map>

namespace mshell {
namespace {

bool suits(FieldKey key, const ContactValue& value) {
    if (key.place != Place::Unspecified && !key.canHavePlace()) {
        return false;
    }
    if (key.field == ContactField::Birthday) {
        return std::holds_alternative<double>(value) && isInCalendar(std::get<double>(value));
    }
    return key.field == ContactField::Picture ? std::holds_alternative<QByteArray>(value)
                                              : std::holds_alternative<QString>(value);
}

void validate(const Contact& contact) {
    for (const auto& [key, value] : contact) {
        if (!suits(key, value)) {
            throw ScriptError(Error::ErrArgument,
                              ContactStore::tr("the field `%1` cannot hold this value").arg(key.name()).toStdString());
        }
    }
}

ContactValue valueAt(const Rows& rows, int column, FieldKey key) {
    switch (key.field) {
    case ContactField::Birthday:
        return rows.real(column);
    case ContactField::Picture:
        return rows.bytes(column);
    default:
        return rows.text(column);
    }
}

QString reversedDigits(const QString& number) {
    QString digits;
    for (const QChar unit : number) {
        if (unit.isDigit()) {
            digits += QChar(u'0' + unit.digitValue());
        }
    }
    std::reverse(digits.begin(), digits.end());
    return digits;
}

/// Sorts after every word that starts with `prefix`, as no word holds a character for private use.
QString afterAllStartingWith(const QString& prefix) {
    return prefix + QStringView(u"\U0010fffd").toString();
}

bool isBefore(const ContactValue& left, const ContactValue& right, const Collator& collator) {
    if (left.index() != right.index() || !std::holds_alternative<QString>(left)) {
        return left < right;
    }
    const auto view = [](const ContactValue& value) {
        const QStringView text = std::get<QString>(value);
        return std::u16string_view(text.utf16(), text.size());
    };
    return collator.compare(view(left), view(right)) < 0;
}

} // namespace

ContactStore::ContactStore(Database& database, const Clock& clock) : Store(database), clock_(clock) {}

RecordId ContactStore::add(const Contact& contact) {
    validate(contact);
    Transaction transaction(database());
    const RecordId id = database().insert("INSERT INTO contacts (modified, fingerprint) VALUES (?, ?)",
                                          {clock_.utc(), fingerprintOf(contact)});
    writeFields(id, contact);
    transaction.commit();
    return id;
}

void ContactStore::set(RecordId id, const ContactChanges& changes) {
    Contact contact = get(id);
    for (const auto& [key, value] : changes) {
        if (value) {
            contact[key] = *value;
        } else {
            contact.erase(key);
        }
    }
    restore(id, contact);
}

void ContactStore::restore(RecordId id, const Contact& contact) {
    validate(contact);
    Transaction transaction(database());
    database().execute("INSERT INTO contacts (id, modified, fingerprint) VALUES (?, ?, ?) ON CONFLICT (id) "
                       "DO UPDATE SET modified = excluded.modified, fingerprint = excluded.fingerprint",
                       {id, clock_.utc(), fingerprintOf(contact)});
    database().execute("DELETE FROM contact_fields WHERE contact = ?", {id});
    database().execute("DELETE FROM contact_words WHERE contact = ?", {id});
    writeFields(id, contact);
    transaction.commit();
}

void ContactStore::writeFields(RecordId id, const Contact& contact) {
    for (const auto& [key, value] : contact) {
        const QString name = key.name();
        const QString text = textOf(contact, key);
        database().execute("INSERT INTO contact_fields (contact, key, value, reversed_digits) VALUES (?, ?, ?, ?)",
                           {id, name, std::visit([](const auto& held) { return QVariant(held); }, value),
                            key.isPhoneNumber() ? QVariant(reversedDigits(text)) : QVariant()});
        for (const QString& word : splitter_.words(text)) {
            database().execute("INSERT INTO contact_words (contact, key, word) VALUES (?, ?, ?)", {id, name, word});
        }
    }
    announce(id);
}

void ContactStore::remove(RecordId id) {
    require(id);
    database().execute("DELETE FROM contacts WHERE id = ?", {id});
    announce(id);
}

bool ContactStore::contains(RecordId id) const {
    return database().integer("SELECT 1 FROM contacts WHERE id = ?", {id}) != 0;
}

void ContactStore::require(RecordId id) const {
    if (!contains(id)) {
        throw ScriptError(Error::ErrNotFound, tr("there is no contact with the id %1").arg(id).toStdString());
    }
}

Contact ContactStore::get(RecordId id, const std::optional<QStringList>& keys) const {
    const std::vector<FieldKey> wanted = keys ? FieldKey::matching(*keys) : FieldKey::all();
    require(id);
    Contact contact;
    for (Rows rows = database().query("SELECT key, value FROM contact_fields WHERE contact = ?", {id}); rows.next();) {
        const FieldKey key = FieldKey::parse(rows.text(0));
        if (std::binary_search(wanted.begin(), wanted.end(), key)) {
            contact.emplace(key, valueAt(rows, 1, key));
        }
    }
    return contact;
}

QList<RecordId> ContactStore::ids() const {
    return database().ids("SELECT id FROM contacts ORDER BY id");
}

QList<RecordId> ContactStore::find(const std::optional<QString>& text, const QStringList& keys,
                                   const QStringList& sortKeys) const {
    const bool isSorted = !FieldKey::matching(sortKeys).empty();
    QStringList keyNames;
    for (const FieldKey key : FieldKey::matching(text ? keys : QStringList())) {
        keyNames.append(key.name());
    }
    QStringList words = splitter_.words(text.value_or(QString()));
    QList<RecordId> found = words.isEmpty() ? ids() : withWordStarting(words.takeLast(), keyNames);
    while (!words.isEmpty() && !found.isEmpty()) {
        const QList<RecordId> others = withWordStarting(words.takeLast(), keyNames);
        found.removeIf([&](RecordId id) { return !std::binary_search(others.begin(), others.end(), id); });
    }
    if (isSorted) {
        // Each pass is stable, so the last one, by the first key, counts most.
        std::for_each(sortKeys.rbegin(), sortKeys.rend(), [&](const QString& pattern) { sortBy(pattern, found); });
    }
    return found;
}

QList<RecordId> ContactStore::withWordStarting(const QString& prefix, const QStringList& keyNames) const {
    return database().ids("SELECT DISTINCT contact FROM contact_words INDEXED BY contact_words_by_word "
                          "WHERE word >= ? AND word < ? AND instr(?, ' ' || key || ' ') ORDER BY contact",
                          {prefix, afterAllStartingWith(prefix), ' ' + keyNames.join(' ') + ' '});
}

/// Where the pattern matches several fields of a contact, the first of them counts.
void ContactStore::sortBy(const QString& pattern, QList<RecordId>& ids) const {
    std::unordered_map<RecordId, ContactValue> values;
    const std::vector<FieldKey> keys = FieldKey::matching({pattern});
    for (const RecordId id : std::as_const(ids)) {
        ContactValue& value = values[id];
        for (const FieldKey key : keys) {
            Rows rows =
                database().query("SELECT value FROM contact_fields WHERE contact = ? AND key = ?", {id, key.name()});
            if (rows.next()) {
                value = valueAt(rows, 0, key);
                break;
            }
        }
    }
    const Collator collator;
    std::stable_sort(ids.begin(), ids.end(), [&](RecordId left, RecordId right) {
        return isBefore(values.at(left), values.at(right), collator);
    });
}

QList<RecordId> ContactStore::findNumber(const QString& number, int digits) const {
    if (digits < fewestDigits) {
        throw ScriptError(Error::ExcValueOutOfRange,
                          tr("at least %1 digits must be compared").arg(fewestDigits).toStdString());
    }
    const QString ending = reversedDigits(number).left(digits);
    if (ending.isEmpty()) {
        return {};
    }
    return database().ids("SELECT DISTINCT contact FROM contact_fields INDEXED BY contact_fields_by_digits "
                          "WHERE reversed_digits >= ? AND reversed_digits <= ? ORDER BY contact",
                          {ending, ending.size() < digits ? ending : afterAllStartingWith(ending)});
}

QList<RecordId> ContactStore::modifiedSince(double utc) const {
    return database().ids("SELECT id FROM contacts WHERE modified >= ? ORDER BY id", {utc});
}

qint64 ContactStore::countWithFingerprint(qint64 fingerprint) const {
    return database().integer("SELECT count(*) FROM contacts WHERE fingerprint = ?", {fingerprint});
}

std::optional<RecordId> ContactStore::own() const {
    const RecordId id = database().integer("SELECT contact FROM own_contact");
    return id == 0 ? std::nullopt : std::optional(id);
}

std::optional<RecordId> ContactStore::setOwn(std::optional<RecordId> id) {
    Transaction transaction(database());
    const std::optional<RecordId> before = own();
    database().execute("DELETE FROM own_contact");
    if (id) {
        require(*id);
        database().execute("INSERT INTO own_contact (only_row, contact) VALUES (1, ?)", {*id});
        announce(*id);
    }
    if (before) {
        announce(*before);
    }
    transaction.commit();
    return before;
}

} // namespace mshell
