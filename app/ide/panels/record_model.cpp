#include "app/ide/panels/record_model.h"

#include <QElapsedTimer>

#include <algorithm>

namespace mshell {
namespace {

/// Each costs a pass over all ids, so past this many a new listing is quicker.
constexpr int mostSingleChanges = 32;
constexpr int shortestFollowingDelay = 15;

} // namespace

RecordModel::RecordModel(const Store& store, QStringList headers, QObject* parent)
    : QAbstractTableModel(parent), store_(store), headers_(std::move(headers)) {
    delay_.setSingleShot(true);
    delay_.setInterval(shortestFollowingDelay);
    connect(&delay_, &QTimer::timeout, this, &RecordModel::catchUp);
    connect(&store, &Store::changed, this, &RecordModel::noteChanged);
}

int RecordModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(ids_.size());
}

int RecordModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headers_.size());
}

QVariant RecordModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return headers_.value(section);
    }
    return {};
}

void RecordModel::sort(int column, Qt::SortOrder order) {
    if (column != sortColumn_ || order != sortOrder_) {
        sortColumn_ = column;
        sortOrder_ = order;
        relist();
    }
}

void RecordModel::setSearch(const QString& text) {
    if (const QString wanted = text.simplified(); wanted != search_) {
        search_ = wanted;
        relist();
    }
}

void RecordModel::relist() {
    needsListing_ = true;
    if (isLoaded_) {
        catchUp();
    }
}

void RecordModel::relistSoon() {
    needsListing_ = true;
    noteChanged({});
}

void RecordModel::noteChanged(const QList<RecordId>& ids) {
    needsListing_ = needsListing_ || changed_.size() + ids.size() > mostSingleChanges;
    if (!needsListing_) {
        changed_.unite({ids.begin(), ids.end()});
    }
    if (isLoaded_ && !delay_.isActive()) {
        delay_.start();
    }
}

void RecordModel::catchUp() {
    if (needsListing_ && isEditing_ && isEditing_()) {
        delay_.start();
        return;
    }
    delay_.stop();
    const QSet<RecordId> changed = std::exchange(changed_, {});
    if (!needsListing_ && changed.isEmpty()) {
        return;
    }
    QElapsedTimer effort;
    effort.start();
    isLoaded_ = true;
    Q_EMIT aboutToUpdate();
    try {
        if (std::exchange(needsListing_, false)) {
            resetRows();
        } else {
            followChanges(changed);
        }
    } catch (const ScriptError& error) {
        needsListing_ = true;
        Q_EMIT troubled(QString::fromStdString(error.detail()));
    }
    Q_EMIT updated();
    // A script that writes without pause keeps most of the time for itself.
    delay_.setInterval(std::clamp(static_cast<int>(effort.elapsed()) * 4, shortestFollowingDelay, 500));
}

void RecordModel::resetRows() {
    QList<RecordId> ids = listIds();
    if (ids != ids_) {
        beginResetModel();
        ids_ = std::move(ids);
        endResetModel();
    }
}

void RecordModel::followChanges(const QSet<RecordId>& changed) {
    // Only the unchanged records are known to be in order, so the others are placed among those.
    QList<RecordId> wanted = ids_;
    for (const RecordId id : changed) {
        wanted.removeOne(id);
    }
    std::vector<qsizetype> places;
    for (const RecordId id : changed) {
        if (isListed(id)) {
            const auto isEarlier = [this](RecordId left, RecordId right) { return isBefore(left, right); };
            const qsizetype place = std::lower_bound(wanted.cbegin(), wanted.cend(), id, isEarlier) - wanted.cbegin();
            wanted.insert(place, id);
            for (qsizetype& other : places) {
                other += other >= place ? 1 : 0;
            }
            places.push_back(place);
        } else if (const int row = rowOf(id); row >= 0) {
            beginRemoveRows({}, row, row);
            ids_.removeAt(row);
            endRemoveRows();
        }
    }
    std::sort(places.begin(), places.end());
    for (const qsizetype place : places) {
        placeAfter(wanted.at(place), wanted.value(place - 1));
    }
}

/// With no predecessor it comes first.
void RecordModel::placeAfter(RecordId id, RecordId predecessor) {
    const int from = rowOf(id);
    int to = rowOf(predecessor) + 1;
    if (from < 0) {
        beginInsertRows({}, to, to);
        ids_.insert(to, id);
        endInsertRows();
        return;
    }
    if (from != to) {
        beginMoveRows({}, from, from, {}, to);
        to -= from < to ? 1 : 0;
        ids_.move(from, to);
        endMoveRows();
    }
    Q_EMIT dataChanged(index(to, 0), index(to, columnCount() - 1));
}

} // namespace mshell
