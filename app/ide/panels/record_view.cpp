#include "app/ide/panels/record_view.h"

#include "app/ide/look/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>
#include <QScrollBar>

#include <algorithm>

namespace mshell {

RecordView::RecordView(QWidget* parent) : QTableView(parent) {
    setFrameShape(QFrame::NoFrame);
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setVerticalScrollMode(ScrollPerItem);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setIconSize({16, 16});
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
}

void RecordView::setRecords(RecordModel& records) {
    records_ = &records;
    setModel(&records);
    records.setEditingTest([view = QPointer(this)] { return view && view->state() == EditingState; });
    // To paint itself, a header asks of each column whether all its rows are selected, which reads every record.
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(&records, this));
    connect(&records, &RecordModel::aboutToUpdate, this, &RecordView::notePlace);
    connect(&records, &RecordModel::updated, this, &RecordView::restorePlace);
    connect(&records, &RecordModel::modelAboutToBeReset, this, [this] {
        place_->selected = selectedIds();
        place_->wasReset = true;
    });
    const auto announce = [this] {
        if (!place_) {
            Q_EMIT choiceChanged();
        }
    };
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, announce);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, announce);
}

QList<RecordId> RecordView::selectedIds() const {
    std::vector<bool> isSelected(records_->rowCount());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        if (range.isValid()) {
            std::fill_n(isSelected.begin() + range.top(), range.height(), true);
        }
    }
    QList<RecordId> ids;
    for (int row = 0; row < std::ssize(isSelected); ++row) {
        if (isSelected[row]) {
            ids << records_->idAt(row);
        }
    }
    return ids;
}

QItemSelection RecordView::selectionOf(const QList<RecordId>& ids) const {
    QItemSelection selection;
    const QSet<RecordId> wanted(ids.begin(), ids.end());
    const QList<RecordId>& listed = records_->ids();
    const auto isWanted = [&](RecordId id) { return wanted.contains(id); };
    for (auto end = listed.begin(); end != listed.end() && !wanted.isEmpty();) {
        const auto start = std::find_if(end, listed.end(), isWanted);
        end = std::find_if_not(start, listed.end(), isWanted);
        if (start != end) {
            selection.select(records_->index(static_cast<int>(start - listed.begin()), 0),
                             records_->index(static_cast<int>(end - listed.begin()) - 1, records_->columnCount() - 1));
        }
    }
    return selection;
}

void RecordView::select(const QList<RecordId>& ids) {
    records_->catchUp();
    if (const QItemSelection selection = selectionOf(ids); !selection.isEmpty()) {
        const QModelIndex first = records_->index(selection.front().top(), std::max(0, currentIndex().column()));
        selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
        scrollTo(first);
    }
}

void RecordView::notePlace() {
    const int topRow = verticalScrollBar()->value();
    place_ = Place{records_->idAt(topRow), topRow, currentId(), currentIndex().column(), {}, false};
}

void RecordView::restorePlace() {
    if (place_->wasReset) {
        selectionModel()->setCurrentIndex(records_->index(records_->rowOf(place_->current), place_->column),
                                          QItemSelectionModel::NoUpdate);
        selectionModel()->select(selectionOf(place_->selected), QItemSelectionModel::ClearAndSelect);
    }
    updateGeometries();
    const int topRow = place_->topRow == 0 ? 0 : records_->rowOf(place_->top);
    verticalScrollBar()->setValue(topRow >= 0 ? topRow : records_->search().isEmpty() ? place_->topRow : 0);
    place_.reset();
    viewport()->update();
    Q_EMIT choiceChanged();
}

/// Qt would load the new value into an open editor, over what is being typed there.
void RecordView::dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) {
    if (state() == EditingState) {
        viewport()->update();
    } else {
        QTableView::dataChanged(first, last, roles);
    }
}

void RecordView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (!records_->isLoaded()) {
        QTimer::singleShot(1, records_, &RecordModel::catchUp);
    } else if (records_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(colorOf(Tone::Muted, palette()));
        painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         records_->search().isEmpty() ? emptyText_ : tr("Nothing matches the search."));
    }
}

/// In a table of whole rows, Home and End mean the first and the last of them.
void RecordView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        const int row = event->key() == Qt::Key_Home ? 0 : records_->rowCount() - 1;
        const bool extends = event->modifiers().testFlag(Qt::ShiftModifier) && currentIndex().isValid();
        const QModelIndex target = records_->index(row, std::max(0, currentIndex().column()));
        selectionModel()->select(QItemSelection(extends ? currentIndex() : target, target),
                                 QItemSelectionModel::Rows |
                                     (extends ? QItemSelectionModel::Select : QItemSelectionModel::ClearAndSelect));
        selectionModel()->setCurrentIndex(target, QItemSelectionModel::NoUpdate);
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace mshell
