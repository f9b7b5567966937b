#include "app/ide/panels/device/drive_model.h"

#include "app/ide/look/icons.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/library/calendar.h"

#include <QLocale>

namespace mshell {
namespace {

enum DriveColumn { NameColumn, SizeColumn, TimeColumn, DriveColumnCount };

} // namespace

DriveModel::DriveModel(Phone& phone, QObject* parent)
    : QAbstractTableModel(parent), phone_(phone), driveIcon_(themedIcon("drive")),
      folderIcon_(themedIcon("drive_folder")), fileIcon_(themedIcon("drive_file")) {}

void DriveModel::enter(const std::optional<PhonePath>& directory) {
    const auto entry = directory ? std::optional(phone_.drives().locate(*directory)) : std::nullopt;
    if (entry && !entry->isDirectory()) {
        throwError(Error::ErrPathNotFound, tr("there is no directory %1").arg(directory->directoryText()));
    }
    directory_ = entry ? std::optional(entry->path) : std::nullopt;
    take(read());
}

void DriveModel::refresh() {
    while (directory_ && !phone_.drives().locate(*directory_).isDirectory()) {
        directory_ = directory_->isRoot() ? std::nullopt : std::optional(directory_->parent());
    }
    take(read());
}

std::vector<DriveModel::Row> DriveModel::read() const {
    std::vector<Row> rows;
    if (!directory_) {
        for (const QChar letter : Drives::letters) {
            rows.push_back({PhonePath(letter), true, letter == Drives::romLetter});
        }
        return rows;
    }
    FileSystem& files = phone_.files();
    for (const DriveEntry& entry : phone_.drives().list(files.existing(*directory_))) {
        rows.push_back({entry.path, entry.isDirectory(), (files.attributesOf(entry) & ReadOnly) != 0, entry.size,
                        files.timeOf(entry)});
    }
    std::stable_partition(rows.begin(), rows.end(), [](const Row& row) { return row.isDirectory; });
    return rows;
}

void DriveModel::take(std::vector<Row> rows) {
    // What the two lists share at both ends stays, and with it the selection and the place in the list.
    const auto isSame = [](const Row& left, const Row& right) { return left.path == right.path; };
    const auto front =
        std::mismatch(rows_.begin(), rows_.end(), rows.begin(), rows.end(), isSame).first - rows_.begin();
    const auto back =
        std::mismatch(rows_.rbegin(), rows_.rend() - front, rows.rbegin(), rows.rend() - front, isSame).first -
        rows_.rbegin();
    if (const auto end = std::ssize(rows_) - back; end > front) {
        beginRemoveRows({}, static_cast<int>(front), static_cast<int>(end - 1));
        rows_.erase(rows_.begin() + front, rows_.begin() + end);
        endRemoveRows();
    }
    if (const auto end = std::ssize(rows) - back; end > front) {
        beginInsertRows({}, static_cast<int>(front), static_cast<int>(end - 1));
        rows_.insert(rows_.begin() + front, rows.begin() + front, rows.begin() + end);
        endInsertRows();
    }
    rows_ = std::move(rows);
    if (!rows_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, DriveColumnCount - 1));
    }
}

int DriveModel::rowOf(const PhonePath& path) const {
    const auto found = std::ranges::find(rows_, path, &Row::path);
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int DriveModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int DriveModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : DriveColumnCount;
}

QString DriveModel::textOf(const Row& row, int column) const {
    if (column == NameColumn) {
        const QString name = row.path.isRoot() ? row.path.text().left(2).toUpper() : row.path.name();
        const bool isProject = row.path == PhonePath::documents() && phone_.drives().isMounted(row.path);
        return isProject ? tr("%1 (project)").arg(name) : row.isReadOnly ? tr("%1 (read-only)").arg(name) : name;
    }
    if (row.isDirectory) {
        return {};
    }
    if (column == SizeColumn) {
        return row.size < 1024 ? tr("%1 B").arg(row.size) : QLocale().formattedDataSize(row.size, 0);
    }
    const double local = phone_.clock().localFromUnix(row.time);
    return isInCalendar(local) ? QString::fromStdString(dateText(local)).chopped(3) : QString();
}

QVariant DriveModel::data(const QModelIndex& index, int role) const {
    const Row& row = at(index.row());
    if (role == Qt::DecorationRole && index.column() == NameColumn) {
        return row.path.isRoot() ? driveIcon_ : row.isDirectory ? folderIcon_ : fileIcon_;
    }
    if (role == Qt::TextAlignmentRole) {
        return headerData(index.column(), Qt::Horizontal, role);
    }
    return role == Qt::DisplayRole ? textOf(row, index.column()) : QVariant();
}

QVariant DriveModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignVCenter | (section == NameColumn ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }
    return role == Qt::DisplayRole ? QStringList{tr("Name"), tr("Size"), tr("Changed")}.value(section) : QVariant();
}

} // namespace mshell
