#include "emulator/files/file_attributes.h"

#include "emulator/phone/phone_folder.h"
#include "emulator/store/database.h"

namespace mshell {

std::map<QString, FileAttributes::Record>& FileAttributes::records() {
    if (!records_) {
        std::map<QString, Record> loaded;
        if (database_ != nullptr) {
            for (Rows rows =
                     database_->query("SELECT path, bits IS NULL, bits, time IS NULL, time FROM file_attributes");
                 rows.next();) {
                loaded[rows.text(0)] = {rows.integer(1) != 0 ? std::nullopt : std::optional<int>(rows.integer(2)),
                                        rows.integer(3) != 0 ? std::nullopt : std::optional(rows.integer(4))};
            }
        }
        records_ = std::move(loaded);
    }
    return *records_;
}

FileAttributes::Record FileAttributes::get(const QString& key) {
    const auto found = records().find(key);
    return found != records().end() ? found->second : Record();
}

void FileAttributes::set(const QString& key, const Record& record) {
    if (record.bits || record.time) {
        if (database_ != nullptr) {
            database_->execute("INSERT OR REPLACE INTO file_attributes (path, bits, time) VALUES (?, ?, ?)",
                               {key, record.bits ? QVariant(*record.bits) : QVariant(),
                                record.time ? QVariant(*record.time) : QVariant()});
        }
        records()[key] = record;
    } else if (records().contains(key)) {
        if (database_ != nullptr) {
            database_->execute("DELETE FROM file_attributes WHERE path = ?", {key});
        }
        records().erase(key);
    }
}

void FileAttributes::move(const QString& from, const QString& to) {
    std::vector<std::pair<QString, Record>> moved;
    for (auto entry = records().lower_bound(from); entry != records().end() && entry->first.startsWith(from); ++entry) {
        if (isWithin(from, entry->first)) {
            moved.emplace_back(*entry);
        }
    }
    set(to, {});
    for (const auto& [key, record] : moved) {
        set(key, {});
        set(to + key.mid(from.size()), record);
    }
}

} // namespace mshell
