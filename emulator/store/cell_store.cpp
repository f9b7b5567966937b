#include "emulator/store/cell_store.h"

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

[[noreturn]] void failMissingCell(RecordId id) {
    throw ScriptError(Error::ErrNotFound, CellStore::tr("there is no cell with the id %1").arg(id).toStdString());
}

/// LIKE ignores the case of ASCII letters only.
QString globContaining(const QString& word) {
    QString pattern = "*";
    for (const char32_t code : word.toUcs4()) {
        const std::array cases{code, QChar::toLower(code), QChar::toUpper(code)};
        if (code == U'^' || code == U']' || code == U'-') {
            pattern += QChar(code);
        } else {
            pattern += u'[' + QString::fromUcs4(cases.data(), cases.size()) + u']';
        }
    }
    return pattern + u'*';
}

QStringList searchWordsOf(const QString& text) {
    constexpr int longestText = 200;
    return text.left(longestText).simplified().split(u' ', Qt::SkipEmptyParts);
}

/// `rest` ends the query, and has one parameter for `id`.
QList<RecordId> idsHolding(Database& database, const QString& word, const QByteArray& rest, RecordId id) {
    const QByteArray inName = "SELECT id FROM cells WHERE (operator GLOB ?";
    if (!std::ranges::all_of(word, [](QChar unit) { return unit >= u'0' && unit <= u'9'; })) {
        return database.ids(QByteArray(inName + ") AND " + rest).constData(), {globContaining(word), id});
    }
    const QByteArray sql = inName + " OR cid GLOB ? OR lac GLOB ? OR mcc GLOB ? OR mnc GLOB ?) AND " + rest;
    const QString start = word + u'*';
    return database.ids(sql.constData(), {QString(u'*' + start), start, start, start, start, id});
}

} // namespace

QString Cell::fault() const {
    // CDMA has a system id of 15 bits in place of the MNC, and 5G has areas of 24 bits and cells of 36.
    const std::array<std::tuple<const char*, qint64, qint64>, 4> numbers{{{"MCC", identity.mcc, 999},
                                                                          {"MNC", identity.mnc, 0x7fff},
                                                                          {"LAC", identity.lac, 0xff'ffff},
                                                                          {"CID", identity.cid, 0xf'ffff'ffff}}};
    for (const auto& [name, value, highest] : numbers) {
        if (value < 0 || value > highest) {
            return CellStore::tr("the %1 must be between 0 and %2").arg(name).arg(highest);
        }
    }
    if (!(std::abs(latitude) <= 90)) {
        return CellStore::tr("the latitude must be between -90 and 90");
    }
    if (!(std::abs(longitude) <= 180)) {
        return CellStore::tr("the longitude must be between -180 and 180");
    }
    return range > 0 && std::isfinite(range) ? QString() : CellStore::tr("the range must be more than 0 metres");
}

CellStore::CellStore(Database& database) : Store(database) {
    connect(&database, &Database::rolledBack, this, [this] { index_.reset(); });
}

RecordId CellStore::add(const Cell& cell) {
    return write(std::nullopt, cell);
}

void CellStore::update(RecordId id, const Cell& cell) {
    if (!contains(id)) {
        failMissingCell(id);
    }
    write(id, cell);
}

void CellStore::restore(RecordId id, const Cell& cell) {
    write(id, cell);
}

RecordId CellStore::write(std::optional<RecordId> id, const Cell& cell) {
    if (const QString fault = cell.fault(); !fault.isEmpty()) {
        throw ScriptError(Error::ErrArgument, fault.toStdString());
    }
    const auto& [mcc, mnc, lac, cid] = cell.identity;
    if (const auto holder = find(cell.identity); holder && holder != id) {
        throw ScriptError(
            Error::ErrAlreadyExists,
            tr("network %1/%2 already has a cell %3 in area %4").arg(mcc).arg(mnc).arg(cid).arg(lac).toStdString());
    }
    const RecordId written =
        database().insert("REPLACE INTO cells (id, mcc, mnc, lac, cid, latitude, longitude, range, operator) "
                          "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                          {id ? QVariant(*id) : QVariant(), mcc, mnc, lac, cid, cell.latitude, cell.longitude,
                           cell.range, cell.operatorName});
    if (index_ && index_->isWorthRebuilding()) {
        index_.reset();
    }
    if (index_) {
        index_->put({written, cell.latitude, cell.longitude, cell.range});
    }
    announce(written);
    return written;
}

void CellStore::remove(RecordId id) {
    if (database().execute("DELETE FROM cells WHERE id = ?", {id}) == 0) {
        failMissingCell(id);
    }
    if (index_) {
        index_->erase(id);
    }
    announce(id);
}

void CellStore::clear() {
    Transaction transaction(database());
    for (const RecordId id : ids()) {
        announce(id);
    }
    database().execute("DELETE FROM cells");
    index_.reset();
    transaction.commit();
}

bool CellStore::isEmpty() const {
    return database().integer("SELECT EXISTS (SELECT 1 FROM cells)") == 0;
}

bool CellStore::contains(RecordId id) const {
    return database().integer("SELECT 1 FROM cells WHERE id = ?", {id}) != 0;
}

Cell CellStore::get(RecordId id) const {
    Rows row = database().query(
        "SELECT mcc, mnc, lac, cid, latitude, longitude, range, operator FROM cells WHERE id = ?", {id});
    if (!row.next()) {
        failMissingCell(id);
    }
    const auto small = [&](int column) { return static_cast<int>(row.integer(column)); };
    return {{small(0), small(1), small(2), row.integer(3)}, row.real(4), row.real(5), row.real(6), row.text(7)};
}

QList<RecordId> CellStore::ids() const {
    return database().ids("SELECT id FROM cells ORDER BY id");
}

std::optional<RecordId> CellStore::find(const CellIdentity& identity) const {
    const RecordId id = database().integer("SELECT id FROM cells WHERE mcc = ? AND mnc = ? AND lac = ? AND cid = ?",
                                           {identity.mcc, identity.mnc, identity.lac, identity.cid});
    return id == 0 ? std::nullopt : std::optional(id);
}

QList<RecordId> CellStore::search(const QString& text, std::optional<Column> sortedBy) const {
    constexpr std::array columns{"cid",      "lac",       "mcc",  "mnc", "operator COLLATE NOCASE",
                                 "latitude", "longitude", "range"};
    const QByteArray order = sortedBy ? columns.at(static_cast<std::size_t>(*sortedBy)) + QByteArray(", id") : "id";
    const QStringList words = searchWordsOf(text);
    if (words.isEmpty()) {
        return database().ids(QByteArray("SELECT id FROM cells ORDER BY " + order).constData());
    }
    QList<RecordId> found = idsHolding(database(), words.front(), "id > ? ORDER BY " + order, 0);
    for (qsizetype index = 1; index < words.size() && !found.isEmpty(); ++index) {
        const QList<RecordId> others = idsHolding(database(), words[index], "id > ? ORDER BY id", 0);
        found.removeIf([&](RecordId id) { return !std::ranges::binary_search(others, id); });
    }
    return found;
}

bool CellStore::isFoundBy(RecordId id, const QString& text) const {
    return contains(id) && std::ranges::none_of(searchWordsOf(text), [&](const QString& word) {
               return idsHolding(database(), word, "id = ?", id).isEmpty();
           });
}

const CellIndex& CellStore::index() const {
    if (!index_ || index_->isWorthRebuilding()) {
        index_ = readIndex();
    }
    return *index_;
}

CellIndex CellStore::readIndex() const {
    std::vector<CellIndex::Disc> discs;
    for (Rows rows = database().query("SELECT id, latitude, longitude, range FROM cells"); rows.next();) {
        discs.emplace_back(rows.integer(0), rows.real(1), rows.real(2), rows.real(3));
    }
    return CellIndex(std::move(discs));
}

std::optional<ServingCell> CellStore::serving(const QGeoCoordinate& position) const {
    if (!position.isValid()) {
        return std::nullopt;
    }
    const std::optional<RecordId> id = index().nearestCovering(position.latitude(), position.longitude());
    if (!id) {
        return std::nullopt;
    }
    const Cell cell = get(*id);
    return ServingCell{*id, cell, std::min(cell.range, position.distanceTo(cell.position()))};
}

} // namespace mshell
