#include "emulator/formats/cell_csv.h"
#include "emulator/formats/contact_csv.h"
#include "emulator/formats/gpx.h"
#include "emulator/formats/sms_backup.h"
#include "emulator/formats/vcard.h"
#include "emulator/formats/vmg.h"
#include "tests/fuzz/target.h"
#include "tests/support/stored_phone.h"

#include <cmath>

namespace mshell::fuzz {
namespace {

void promiseRefusalByName(const ScriptError& error) {
    const Error tag = error.error();
    promise(tag == Error::ErrCorrupt || tag == Error::ErrNotSupported || tag == Error::ErrTooBig,
            "a file is refused as damaged, foreign or too big");
    promise(error.detail().starts_with("file:"), "a refusal names the file");
}

template <class EntryStore, class Encode>
void promiseToReadBack(testing::StoredPhone& phone, const EntryStore& store, QByteArray file, Encode encode,
                       const QByteArray& footer = {}) {
    const QList<RecordId> ids = store.ids();
    for (const RecordId id : ids) {
        file += encode(store.get(id));
    }
    if (!ids.isEmpty()) {
        promise(phone.import(file + footer).alreadyThere == ids.size(), "an export reads back to the same data");
    }
}

/// The content decides the reader, so the targets differ only in their samples.
void importAndExport(std::string_view input) {
    // Making the tables would take longer than all the rest. Nothing is committed, so the phone stays empty.
    static auto& phone = *new testing::StoredPhone;
    const Transaction undone(phone.database);
    const QByteArray bytes(input.data(), std::ssize(input));
    ImportReport report;
    try {
        report = phone.import(bytes);
    } catch (const ScriptError& error) {
        promiseRefusalByName(error);
        promise(phone.contacts.ids().isEmpty() && phone.messages.ids().isEmpty() && phone.cells.isEmpty(),
                "a refused file adds nothing");
        return;
    }
    promise(phone.import(bytes).alreadyThere == report.added, "a second import adds nothing");
    promiseToReadBack(phone, phone.contacts, {}, vCardOf);
    promiseToReadBack(phone, phone.contacts, contactCsvHeader(), contactCsvRow);
    const auto filed = [](const Message& message) { return FiledMessage{message.movedTo(message.kind())}; };
    promiseToReadBack(phone, phone.messages, {}, [&](const Message& message) { return vmgOf(filed(message)); });
    promiseToReadBack(
        phone, phone.messages, smsBackupHeader(report.added),
        [&](const Message& message) { return smsBackupElement(filed(message)); }, smsBackupFooter());
    promiseToReadBack(phone, phone.cells, cellCsvHeader(), cellCsvRow);
}

void followRoute(std::string_view input) {
    std::optional<Track> track;
    try {
        track = readRoute("file", QByteArray(input.data(), std::ssize(input))).track;
    } catch (const ScriptError& error) {
        promiseRefusalByName(error);
        return;
    }
    promise(std::isfinite(track->length()) && std::isfinite(track->duration()) && track->duration() >= 0,
            "a route has a length and a duration");
    for (const double share : {0.0, 0.3, 0.9, 1.0}) {
        const Track::Fix fix = track->at(track->duration() * share);
        promise(fix.position.isValid() && std::isfinite(fix.speed) && std::isfinite(fix.course),
                "a route leads through real places");
    }
    promise(readRoute("file", gpxOf(*track)).track.points().size() == track->points().size(),
            "a saved route reads back");
}

} // namespace

std::vector<Target> importTargets() {
    return {{"vcard", importAndExport, {"resources/*.vcf"}},
            {"vmg", importAndExport},
            {"sms-backup", importAndExport, {"resources/*.xml"}},
            {"contact-csv", importAndExport},
            {"cell-csv", importAndExport, {"resources/*.csv"}},
            {"gpx", followRoute, {"resources/*.gpx"}},
            {"nmea", followRoute}};
}

} // namespace mshell::fuzz
