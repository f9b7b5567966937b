#pragma once

#include "app/ide/panels/edit_history.h"
#include "app/ide/panels/record_model.h"
#include "emulator/phone/phone.h"

namespace mshell {

/// The known cells as a table with the columns of `CellStore::Column`. Edits go through the history, and the serving
/// cell is marked.
class CellModel : public RecordModelOf<CellStore> {
    Q_OBJECT

public:
    CellModel(Phone& phone, EditHistory& history, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Takes text as it was typed, and says through `troubled` why it cannot.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

protected:
    QList<RecordId> listIds() const override;
    bool isListed(RecordId id) const override { return records().isFoundBy(id, search()); }
    bool isBefore(RecordId left, RecordId right) const override;

private:
    bool isServing(const Cell& cell) const;

    const Network& network_;
    EditHistory& history_;
};

} // namespace mshell
