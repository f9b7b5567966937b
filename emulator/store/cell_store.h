#pragma once

#include "emulator/store/cell_index.h"
#include "emulator/store/store.h"

#include <QGeoCoordinate>

namespace mshell {

/// The four numbers that name a cell in the whole world.
struct CellIdentity {
    int mcc = 0;
    int mnc = 0;
    int lac = 0;
    qint64 cid = 0;

    bool operator==(const CellIdentity&) const = default;
};

struct Cell {
    CellIdentity identity;
    double latitude = 0;
    double longitude = 0;
    /// Metres.
    double range = 0;
    /// Empty if it is not known.
    QString operatorName;

    QGeoCoordinate position() const { return {latitude, longitude}; }
    /// Why no such cell can exist, in words for the user. Empty for a valid cell.
    QString fault() const;

    bool operator==(const Cell&) const = default;
};

struct ServingCell {
    RecordId id = 0;
    Cell cell;
    /// Metres, at most the cell's range.
    double distance = 0;
};

/// The known cells, each identity once. Writing an invalid cell throws ErrArgument, a second with the same identity
/// ErrAlreadyExists, and an id that names no cell ErrNotFound.
class CellStore : public Store {
    Q_OBJECT

public:
    enum class Column { Cid, Lac, Mcc, Mnc, Operator, Latitude, Longitude, Range };

    explicit CellStore(Database& database);

    RecordId add(const Cell& cell);
    void update(RecordId id, const Cell& cell);
    /// As `update`, but brings the cell back if it was removed. This is what undo needs.
    void restore(RecordId id, const Cell& cell);
    void remove(RecordId id);
    void clear();

    bool isEmpty() const;
    bool contains(RecordId id) const;
    Cell get(RecordId id) const;
    /// In the order in which they were added.
    QList<RecordId> ids() const;
    std::optional<RecordId> find(const CellIdentity& identity) const;
    /// The cells in which each word of `text` starts one of the four numbers, or is part of the operator's name in any
    /// letter case. With no column they come in the order in which they were added.
    QList<RecordId> search(const QString& text, std::optional<Column> sortedBy = {}) const;
    bool isFoundBy(RecordId id, const QString& text) const;

    /// The nearest cell whose range reaches the position; of equally near ones, the one added first.
    /// The first call reads all positions into memory.
    std::optional<ServingCell> serving(const QGeoCoordinate& position) const;
    /// It is valid until the next change.
    const CellIndex& index() const;

private:
    RecordId write(std::optional<RecordId> id, const Cell& cell);
    CellIndex readIndex() const;

    mutable std::optional<CellIndex> index_;
};

} // namespace mshell
