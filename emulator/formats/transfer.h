#pragma once

#include "emulator/formats/import_report.h"
#include "emulator/store/track.h"

// Moves data between files and a phone. docs/import-export.md has the formats, the rules and the limits.
//
// A failure is a ScriptError whose detail reads `FILE: reason` or `FILE:LINE: reason`. It is ErrNotSupported for a
// file of another kind, ErrCorrupt for a damaged one, ErrTooBig past a limit, and ErrCancel when `progress` says so.
namespace mshell {

class CellStore;
class ContactStore;
class Database;
class MessageStore;

/// The stores of one phone, and the database that they share.
struct PhoneStores {
    Database& database;
    ContactStore& contacts;
    MessageStore& messages;
    CellStore& cells;
};

/// Finds the kind from the content, and adds in one transaction what the phone does not have yet.
/// `name` is for messages only. `progress` is called inside the transaction, so it must not write to the phone.
ImportReport importBytes(const PhoneStores& stores, const QString& name, const QByteArray& bytes,
                         const Progress& progress = {});
ImportReport importFile(const PhoneStores& stores, const QString& path, const Progress& progress = {});

/// The extension chooses the format. An existing file is replaced only by a complete one.
/// Returns the number of entries.
qint64 exportFile(const PhoneStores& stores, DataKind kind, const QString& path);

struct Route {
    Track track;
    Remarks skipped;
    Remarks warnings;
};

/// Reads GPX or NMEA. `kmh` is the speed wherever the file's times give none.
Route readRoute(const QString& name, const QByteArray& bytes, double kmh = Track::defaultKmh);
Route readRouteFile(const QString& path, double kmh = Track::defaultKmh);

} // namespace mshell
