#pragma once

#include "app/ide/panels/record_change.h"

#include <QAbstractTableModel>
#include <QCache>
#include <QSet>
#include <QTimer>

#include <functional>

namespace mshell {

/// A table with one row for each record of a store that suits the search. It holds only their ids, and lists them at
/// first use. It follows the store a moment later: by single rows if few records changed, and otherwise by a reset,
/// across which a RecordView keeps its place.
class RecordModel : public QAbstractTableModel {
    Q_OBJECT

public:
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

    const Store& store() const { return store_; }
    const QList<RecordId>& ids() const { return ids_; }
    /// 0 outside the table.
    RecordId idAt(int row) const { return ids_.value(row); }
    /// -1 if it is not listed.
    int rowOf(RecordId id) const { return static_cast<int>(ids_.indexOf(id)); }

    const QString& search() const { return search_; }
    void setSearch(const QString& text);

    bool isLoaded() const { return isLoaded_; }
    /// Shows the store as it is now.
    void catchUp();
    /// A reset would close an open editor, so it waits while this holds.
    void setEditingTest(std::function<bool()> isEditing) { isEditing_ = std::move(isEditing); }

Q_SIGNALS:
    /// These enclose all changes of the rows.
    void aboutToUpdate();
    void updated();
    /// The store could not be read.
    void troubled(const QString& text);

protected:
    RecordModel(const Store& store, QStringList headers, QObject* parent);

    /// The records that suit the search, in the order of `isBefore`.
    virtual QList<RecordId> listIds() const = 0;
    /// Whether `listIds` would have it. The record may be gone.
    virtual bool isListed(RecordId id) const = 0;
    /// For records that exist. No two may be equal.
    virtual bool isBefore(RecordId left, RecordId right) const { return left < right; }

    /// -1 until the table is sorted.
    int sortColumn() const { return sortColumn_; }
    Qt::SortOrder sortOrder() const { return sortOrder_; }
    /// Lists anew, now or in a moment, since something else than the store's records has changed.
    void relist();
    void relistSoon();

private:
    void noteChanged(const QList<RecordId>& ids);
    void resetRows();
    void followChanges(const QSet<RecordId>& changed);
    void placeAfter(RecordId id, RecordId predecessor);

    const Store& store_;
    QStringList headers_;
    QList<RecordId> ids_;
    QString search_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    bool isLoaded_ = false;
    bool needsListing_ = true;
    QSet<RecordId> changed_;
    QTimer delay_;
    std::function<bool()> isEditing_;
};

/// A RecordModel that reads the records of the rows that are looked at, and remembers the latest.
template <class AnyStore>
class RecordModelOf : public RecordModel {
public:
    using Record = RecordOf<AnyStore>;

    /// An empty one if it is gone, or cannot be read.
    Record record(RecordId id) const {
        if (const Record* known = cache_.object(id)) {
            return *known;
        }
        try {
            Record read = records_.get(id);
            cache_.insert(id, new Record(read));
            return read;
        } catch (const ScriptError&) {
            return {};
        }
    }
    Record recordAt(int row) const { return record(idAt(row)); }

protected:
    RecordModelOf(AnyStore& store, const Database& database, const QStringList& headers, QObject* parent)
        : RecordModel(store, headers, parent), records_(store) {
        connect(&store, &Store::changed, this, [this] { cache_.clear(); });
        // Rows are painted during an import too, which may then be cancelled.
        connect(&database, &Database::rolledBack, this, [this] { cache_.clear(); });
    }

    AnyStore& records() const { return records_; }

private:
    static constexpr int mostRemembered = 256;

    AnyStore& records_;
    mutable QCache<RecordId, Record> cache_{mostRemembered};
};

} // namespace mshell
