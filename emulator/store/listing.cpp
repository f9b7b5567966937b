#include "emulator/store/listing.h"

#include <QHash>

namespace mshell {

void forEachContact(Database& database, const std::function<void(RecordId, const Contact&)>& visit) {
    QHash<QString, FieldKey> keys;
    for (const FieldKey key : FieldKey::all()) {
        keys.insert(key.name(), key);
    }
    Rows rows = database.query("SELECT id, key, value FROM contacts LEFT JOIN contact_fields "
                               "ON contact = id AND key NOT IN ('pict', 'birth') ORDER BY id");
    for (bool hasRow = rows.next(); hasRow;) {
        const RecordId id = rows.integer(0);
        Contact contact;
        for (; hasRow && rows.integer(0) == id; hasRow = rows.next()) {
            if (const auto key = keys.constFind(rows.text(1)); key != keys.cend()) {
                contact.emplace(*key, rows.text(2));
            }
        }
        visit(id, contact);
    }
}

void forEachMessage(Database& database, const std::function<void(RecordId, const Message&)>& visit) {
    for (Rows rows = database.query("SELECT id, folder, address, text, time, unread FROM messages ORDER BY id");
         rows.next();) {
        visit(rows.integer(0), {static_cast<Folder>(rows.integer(1)), rows.text(2), rows.text(3), rows.integer(4),
                                rows.integer(5) != 0});
    }
}

QList<RecordId> messagesByTime(Database& database, std::optional<Folder> folder) {
    return folder ? database.ids("SELECT id FROM messages WHERE folder = ? ORDER BY time, id", {idOf(*folder)})
                  : database.ids("SELECT id FROM messages ORDER BY time, id");
}

} // namespace mshell
