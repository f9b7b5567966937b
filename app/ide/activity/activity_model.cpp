#include "app/ide/activity/activity_model.h"

#include "app/ide/look/icons.h"
#include "interpreter/library/calendar.h"

#include <QTextDocument>

namespace mshell {
namespace {

QString stampOf(double time, bool withDate) {
    const CivilTime at = isInCalendar(time) ? civilFromSeconds(time) : CivilTime();
    return (withDate ? QString::asprintf("%04d-%02d-%02d ", at.year, at.month, at.day) : QString()) +
           QString::asprintf("%02d:%02d:%02d", at.hour, at.minute, static_cast<int>(at.second));
}

} // namespace

ActivityModel::ActivityModel(const Clock& clock, QObject* parent) : QAbstractTableModel(parent), clock_(clock) {
    flushTimer_.setSingleShot(true);
    flushTimer_.callOnTimeout(this, &ActivityModel::flush);
}

QString ActivityModel::nameOf(Kind kind) {
    return QStringList{tr("Messages"), tr("Network"), tr("GPS and battery"),
                       tr("Dialogs"),  tr("Sounds"),  tr("Refused permissions"),
                       tr("Scripts")}
        .at(static_cast<int>(kind));
}

void ActivityModel::add(Kind kind, const QString& what, const QString& detail) {
    constexpr int longestText = 1000;
    pending_.push_back({clock_.local(), kind, what.left(longestText), detail.left(longestText)});
    if (pending_.size() > mostRows) {
        pending_.pop_front();
    }
    if (!flushTimer_.isActive()) {
        flushTimer_.start(50);
    }
}

void ActivityModel::flush() {
    const auto added = static_cast<int>(pending_.size());
    if (const int excess = rowCount({}) + added - mostRows; excess > 0) {
        beginRemoveRows({}, 0, excess - 1);
        entries_.erase(entries_.begin(), entries_.begin() + excess);
        endRemoveRows();
    }
    if (added > 0) {
        beginInsertRows({}, rowCount({}), rowCount({}) + added - 1);
        std::ranges::move(pending_, std::back_inserter(entries_));
        pending_.clear();
        endInsertRows();
    }
}

void ActivityModel::clear() {
    beginResetModel();
    entries_.clear();
    pending_.clear();
    endResetModel();
}

int ActivityModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

int ActivityModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ActivityModel::data(const QModelIndex& index, int role) const {
    const Entry& entry = entries_.at(index.row());
    const int column = index.column();
    const auto text = [&](bool isFull) {
        return column == Time ? stampOf(entry.time, isFull) : column == What ? entry.what : entry.detail;
    };
    switch (role) {
    case Qt::DisplayRole:
        return text(false).simplified();
    case Qt::EditRole:
        return text(true).simplified();
    case Qt::ToolTipRole:
        return Qt::convertFromPlainText(text(true), Qt::WhiteSpaceNormal);
    case Qt::DecorationRole: {
        constexpr std::array icons{"activity-message", "activity-network", "activity-device",
                                   "activity-dialog",  "activity-sound",   "error",
                                   "test-idle"};
        return column == What ? themedIcon(icons.at(static_cast<std::size_t>(entry.kind))) : QVariant();
    }
    case kindRole:
        return static_cast<int>(entry.kind);
    default:
        return {};
    }
}

QVariant ActivityModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Phone time"), tr("What happened"), tr("Details")}.value(section);
}

} // namespace mshell
