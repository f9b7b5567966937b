#include "emulator/store/schema.h"

#include <array>

namespace mshell::schema {
namespace {

// AUTOINCREMENT keeps the id of a deleted row from being given out again.
constexpr std::array version1{
    R"(CREATE TABLE contacts (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        modified REAL NOT NULL,
        fingerprint INTEGER NOT NULL))",
    "CREATE INDEX contacts_by_modified ON contacts (modified)",
    "CREATE INDEX contacts_by_fingerprint ON contacts (fingerprint)",

    // With its digits reversed, the end of a phone number is a prefix, which an index can find.
    R"(CREATE TABLE contact_fields (
        contact INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
        key TEXT NOT NULL,
        value NOT NULL,
        reversed_digits TEXT,
        PRIMARY KEY (contact, key)))",
    "CREATE INDEX contact_fields_by_digits ON contact_fields (reversed_digits) WHERE reversed_digits IS NOT NULL",

    R"(CREATE TABLE contact_words (
        contact INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
        key TEXT NOT NULL,
        word TEXT NOT NULL,
        PRIMARY KEY (contact, key, word)) WITHOUT ROWID)",
    "CREATE INDEX contact_words_by_word ON contact_words (word)",

    R"(CREATE TABLE own_contact (
        only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
        contact INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE))",

    R"(CREATE TABLE messages (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        folder INTEGER NOT NULL,
        address TEXT NOT NULL,
        text TEXT NOT NULL,
        time INTEGER NOT NULL,
        unread INTEGER NOT NULL,
        bits INTEGER NOT NULL,
        parts INTEGER NOT NULL,
        fingerprint INTEGER NOT NULL))",
    "CREATE INDEX messages_by_folder ON messages (folder)",
    "CREATE INDEX unread_messages ON messages (folder) WHERE unread",
    "CREATE INDEX messages_by_fingerprint ON messages (fingerprint)",

    R"(CREATE TABLE cells (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        mcc INTEGER NOT NULL,
        mnc INTEGER NOT NULL,
        lac INTEGER NOT NULL,
        cid INTEGER NOT NULL,
        latitude REAL NOT NULL,
        longitude REAL NOT NULL,
        range REAL NOT NULL,
        operator TEXT NOT NULL,
        UNIQUE (mcc, mnc, lac, cid)))",

    "CREATE TABLE file_attributes (path TEXT PRIMARY KEY, bits INTEGER, time INTEGER) WITHOUT ROWID",
};

constexpr std::array version2{
    R"(CREATE TABLE identity (
        only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
        imei TEXT NOT NULL,
        imsi TEXT NOT NULL,
        number TEXT NOT NULL))",
};

constexpr std::array version3{
    // The key is the name with its letter case folded. The ids below 16 are left to the folders that every phone has.
    "CREATE TABLE message_folders (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, key TEXT NOT NULL UNIQUE)",
    "INSERT INTO sqlite_sequence (name, seq) VALUES ('message_folders', 15)",
    "ALTER TABLE messages ADD COLUMN origin INTEGER NOT NULL DEFAULT 1",
};

constexpr std::array allMigrations{Migration(version1), Migration(version2), Migration(version3)};

} // namespace

std::span<const Migration> migrations() {
    return allMigrations;
}

} // namespace mshell::schema
