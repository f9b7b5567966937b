#pragma once

#include "app/ide/panels/record_model.h"

#include <QTableView>

namespace mshell {

/// Shows a RecordModel by whole rows. Whatever happens to the rows, the same records stay selected and in sight; a
/// table that is scrolled to its top stays there, so that new first rows are seen.
class RecordView : public QTableView {
    Q_OBJECT

public:
    explicit RecordView(QWidget* parent = nullptr);

    /// The model lists its records when the view is first painted.
    void setRecords(RecordModel& records);
    /// Shown while there are no rows and no search.
    void setEmptyText(const QString& text) { emptyText_ = text; }

    /// In the order of the rows.
    QList<RecordId> selectedIds() const;
    bool hasSelection() const { return selectionModel()->hasSelection(); }
    /// 0 if there is none.
    RecordId currentId() const { return records_->idAt(currentIndex().row()); }
    /// Selects those that are listed, and scrolls to the first.
    void select(const QList<RecordId>& ids);

    void keyboardSearch(const QString& text) override { Q_EMIT typed(text); }
    void dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) override;

Q_SIGNALS:
    /// The selection or the current row may be another. It does not come for the steps within an update.
    void choiceChanged();
    /// A character was typed that starts no editing.
    void typed(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What the user sees, by ids.
    struct Place {
        RecordId top = 0;
        int topRow = 0;
        RecordId current = 0;
        int column = 0;
        QList<RecordId> selected;
        bool wasReset = false;
    };

    void notePlace();
    void restorePlace();
    QItemSelection selectionOf(const QList<RecordId>& ids) const;

    RecordModel* records_ = nullptr;
    QString emptyText_;
    /// Has a value during an update.
    std::optional<Place> place_;
};

} // namespace mshell
