#include "emulator/formats/transfer.h"

#include "emulator/files/file_replacement.h"
#include "emulator/formats/cell_csv.h"
#include "emulator/formats/contact_csv.h"
#include "emulator/formats/gpx.h"
#include "emulator/formats/nmea.h"
#include "emulator/formats/sms_backup.h"
#include "emulator/formats/vcard.h"
#include "emulator/formats/vmg.h"
#include "emulator/store/contact_store.h"
#include "emulator/store/sms_coding.h"

#include <QFileInfo>

#include <unordered_map>

namespace mshell {
namespace {

/// Puts the entries of one file into the stores, and counts what became of them.
class Importer {
public:
    Importer(const PhoneStores& stores, InputFile& file) : stores_(stores), file_(file) {}

    template <class Entry>
    ImportReport run(DataKind kind, const QString& format, void (*read)(InputFile&, const Sink<Entry>&)) {
        report_ = {.kind = kind, .format = format};
        Transaction transaction(stores_.database);
        read(file_, [this](const Entry& entry, int line) {
            file_.countEntry(line);
            take(entry, line);
        });
        file_.reach(file_.text().size());
        transaction.commit();
        report_.skipped = file_.skipped();
        report_.warnings = file_.warnings();
        return report_;
    }

private:
    void take(const Contact& contact, int /*line*/) { addUnlessThere(stores_.contacts, contact); }

    void take(FiledMessage filed, int line) {
        Message& message = filed.message;
        if (message.bits != 7 && message.bits != 8 && message.bits != 16) {
            message.bits = message.folder == Folder::Sent ? bitsNeededFor(message.text) : 0;
        }
        message.parts = message.bits == 0 ? 0 : codeSms(message.text, message.bits).parts;
        addUnlessThere(stores_.messages,
                       filed.ownFolder ? message.movedTo(folderNamed(*filed.ownFolder, line)) : message);
    }

    Folder folderNamed(const QString& name, int line) {
        try {
            return name.isEmpty() ? Folder::MyFolders : stores_.messages.folders().obtain(name);
        } catch (const ScriptError& error) {
            if (error.error() != Error::ErrBadName && error.error() != Error::ErrTooBig) {
                throw;
            }
            file_.warn(line, Formats::tr("My folders takes the place of \"%1\": %2")
                                 .arg(excerpt(name), QString::fromStdString(error.detail())));
            return Folder::MyFolders;
        }
    }

    void take(Cell cell, int line) {
        const std::optional<RecordId> id = stores_.cells.find(cell.identity);
        if (!id) {
            cellLines_.emplace(stores_.cells.add(cell), line);
            ++report_.added;
            return;
        }
        // If a later row won, each import of the same file would change the cell twice.
        if (const auto [first, isFirst] = cellLines_.emplace(*id, line); !isFirst) {
            file_.skip(line, Formats::tr("line %1 already has this cell").arg(first->second));
            return;
        }
        const Cell known = stores_.cells.get(*id);
        if (cell.operatorName.isEmpty()) {
            cell.operatorName = known.operatorName;
        }
        if (cell == known) {
            ++report_.alreadyThere;
        } else {
            stores_.cells.update(*id, cell);
            ++report_.updated;
        }
    }

    /// Each entry that the phone had before stands for one equal entry of the file, so twins stay twins.
    template <class EntryStore, class Entry>
    void addUnlessThere(EntryStore& store, const Entry& entry) {
        const auto [unmatched, isFirst] = unmatched_.try_emplace(fingerprintOf(entry));
        if (isFirst) {
            unmatched->second = store.countWithFingerprint(unmatched->first);
        }
        if (unmatched->second > 0) {
            --unmatched->second;
            ++report_.alreadyThere;
        } else {
            store.add(entry);
            ++report_.added;
        }
    }

    const PhoneStores& stores_;
    InputFile& file_;
    ImportReport report_;
    std::unordered_map<qint64, qint64> unmatched_;
    std::unordered_map<RecordId, int> cellLines_;
};

[[noreturn]] void failExport(Error error, const QString& path, const QString& reason) {
    throw ScriptError(error, (path + ": " + reason).toStdString());
}

/// The messages as files hold them.
struct FiledMessages {
    const MessageStore& store;

    QList<RecordId> ids() const { return store.ids(); }
    FiledMessage get(RecordId id) const {
        const Message message = store.get(id);
        if (isStandard(message.folder)) {
            return {message, std::nullopt};
        }
        return {message.movedTo(message.kind()),
                message.folder == Folder::MyFolders ? QString() : store.folders().nameOf(message.folder)};
    }
};

template <class EntryStore, class Entry>
qint64 writeAll(const QString& path, const EntryStore& store, const QByteArray& header,
                QByteArray (*encode)(const Entry&), const QByteArray& footer = {}) {
    const QList<RecordId> ids = store.ids();
    FileReplacement file(path, path);
    file.write(header);
    for (const RecordId id : ids) {
        file.write(encode(store.get(id)));
    }
    file.write(footer);
    file.commit();
    return ids.size();
}

} // namespace

ImportReport importBytes(const PhoneStores& stores, const QString& name, const QByteArray& bytes,
                         const Progress& progress) {
    InputFile file(name, bytes, progress);
    Importer importer(stores, file);
    // Tables have no mark to know them by, so they come last.
    if (isSmsBackup(file)) {
        return importer.run(DataKind::Messages, "SMS Backup & Restore", readSmsBackup);
    }
    if (isVmg(file)) {
        return importer.run(DataKind::Messages, "vMessage", readVmg);
    }
    if (isVCard(file)) {
        return importer.run(DataKind::Contacts, "vCard", readVCards);
    }
    if (isCellCsv(file)) {
        return importer.run(DataKind::Cells, "CSV", readCellCsv);
    }
    if (isContactCsv(file)) {
        return importer.run(DataKind::Contacts, "CSV", readContactCsv);
    }
    file.refuse(Error::ErrNotSupported, 0,
                isGpx(file) || isNmea(file)
                    ? Formats::tr("this is a route, which is followed with sim.route and not imported")
                    : Formats::tr("this file holds no contacts (vCard, CSV with a header), messages (SMS Backup & "
                                  "Restore XML, .vmg) or cells (CSV with mcc, mnc, lac, cid, lat and lon)"));
}

ImportReport importFile(const PhoneStores& stores, const QString& path, const Progress& progress) {
    return importBytes(stores, path, InputFile::load(path), progress);
}

qint64 exportFile(const PhoneStores& stores, DataKind kind, const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    switch (kind) {
    case DataKind::Contacts:
        if (extension == "vcf" || extension == "vcard") {
            return writeAll(path, stores.contacts, {}, vCardOf);
        }
        if (extension == "csv") {
            return writeAll(path, stores.contacts, contactCsvHeader(), contactCsvRow);
        }
        failExport(Error::ErrNotSupported, path, Formats::tr("contacts are exported to a .vcf or .csv file"));
    case DataKind::Messages:
        if (extension == "xml") {
            return writeAll(path, FiledMessages{stores.messages}, smsBackupHeader(stores.messages.ids().size()),
                            smsBackupElement, smsBackupFooter());
        }
        if (extension == "vmg") {
            return writeAll(path, FiledMessages{stores.messages}, {}, vmgOf);
        }
        failExport(Error::ErrNotSupported, path, Formats::tr("messages are exported to an .xml or .vmg file"));
    case DataKind::Cells:
        break;
    }
    if (extension != "csv") {
        failExport(Error::ErrNotSupported, path, Formats::tr("cells are exported to a .csv file"));
    }
    return writeAll(path, stores.cells, cellCsvHeader(), cellCsvRow);
}

Route readRoute(const QString& name, const QByteArray& bytes, double kmh) {
    InputFile file(name, bytes);
    if (!isGpx(file) && !isNmea(file)) {
        file.refuse(Error::ErrNotSupported, 0, Formats::tr("this file is neither GPX nor an NMEA log"));
    }
    std::vector<TrackPoint> points = isGpx(file) ? readGpx(file) : readNmea(file);
    if (points.empty()) {
        const Remark cause = file.skipped().listed.value(0);
        file.refuse(Error::ErrCorrupt, cause.line,
                    cause.line > 0 ? Formats::tr("no point can be used: %1").arg(cause.reason)
                                   : Formats::tr("the file has no point with a position"));
    }
    return {Track(std::move(points), kmh), file.skipped(), file.warnings()};
}

Route readRouteFile(const QString& path, double kmh) {
    return readRoute(path, InputFile::load(path), kmh);
}

} // namespace mshell
