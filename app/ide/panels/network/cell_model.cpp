#include "app/ide/panels/network/cell_model.h"

#include "app/ide/look/theme.h"

#include <QApplication>
#include <QFont>

namespace mshell {
namespace {

using Column = CellStore::Column;

double numberIn(const Cell& cell, Column column) {
    const auto& [mcc, mnc, lac, cid] = cell.identity;
    const std::array<double, 8> numbers{static_cast<double>(cid), 1.0 * lac, 1.0 * mcc, 1.0 * mnc, 0, cell.latitude,
                                        cell.longitude,           cell.range};
    return numbers.at(static_cast<std::size_t>(column));
}

QString textIn(const Cell& cell, Column column, bool isExact) {
    if (column == Column::Operator) {
        return cell.operatorName;
    }
    const int decimals = column == Column::Latitude || column == Column::Longitude ? 4 : 0;
    return QString::number(numberIn(cell, column), 'f', isExact ? QLocale::FloatingPointShortest : decimals);
}

/// Returns false if the text is no number of the column's kind.
bool enterIn(Cell& cell, Column column, QString text) {
    text = text.trimmed();
    bool isNumber = false;
    if (column == Column::Operator) {
        cell.operatorName = text;
        return true;
    }
    if (column > Column::Operator) {
        double& field = column == Column::Latitude ? cell.latitude
                        : column == Column::Range  ? cell.range
                                                   : cell.longitude;
        field = text.replace(u',', u'.').replace(u'\u2212', u'-').toDouble(&isNumber);
        return isNumber;
    }
    const qint64 number = text.toLongLong(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (column == Column::Cid) {
        cell.identity.cid = number;
    } else {
        auto& [mcc, mnc, lac, cid] = cell.identity;
        // The store names the limits of what is too large.
        (column == Column::Lac   ? lac
         : column == Column::Mcc ? mcc
                                 : mnc) = static_cast<int>(std::clamp<qint64>(number, -1, INT_MAX));
    }
    return isNumber;
}

} // namespace

CellModel::CellModel(Phone& phone, EditHistory& history, QObject* parent)
    : RecordModelOf(
          phone.stores().cells, phone.stores().database,
          {tr("Cell"), tr("Area"), tr("MCC"), tr("MNC"), tr("Operator"), tr("Latitude"), tr("Longitude"), tr("Range")},
          parent),
      network_(phone.network()), history_(history) {}

bool CellModel::isServing(const Cell& cell) const {
    return network_.reception().hasCoverage && network_.reception().cell == cell.identity;
}

QVariant CellModel::data(const QModelIndex& index, int role) const {
    const auto column = static_cast<Column>(index.column());
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return textIn(recordAt(index.row()), column, role == Qt::EditRole);
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ForegroundRole:
        return isServing(recordAt(index.row())) ? colorOf(Tone::Success, QApplication::palette()) : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return isServing(recordAt(index.row())) && column == Column::Cid ? bold : QVariant();
    }
    case Qt::AccessibleDescriptionRole:
        return isServing(recordAt(index.row())) ? tr("The serving cell") : QVariant();
    default:
        return {};
    }
}

QVariant CellModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignVCenter | (static_cast<Column>(section) == Column::Operator ? Qt::AlignLeft : Qt::AlignRight))
            .toInt();
    }
    if (role == Qt::ToolTipRole) {
        return QStringList{tr("The cell's id (CID)"), tr("Location area code (LAC)"),
                           tr("Mobile country code"), tr("Mobile network code"),
                           tr("The network's name"),  tr("Degrees north"),
                           tr("Degrees east"),        tr("Metres")}
            .value(section);
    }
    return RecordModelOf::headerData(section, orientation, role);
}

Qt::ItemFlags CellModel::flags(const QModelIndex& index) const {
    return RecordModelOf::flags(index) | Qt::ItemIsEditable;
}

bool CellModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole) {
        return false;
    }
    const auto column = static_cast<Column>(index.column());
    Cell cell = recordAt(index.row());
    if (!enterIn(cell, column, value.toString())) {
        const QString complaint =
            column < Column::Operator ? tr("%1: “%2” is no whole number.") : tr("%1: “%2” is no number.");
        Q_EMIT troubled(
            complaint.arg(headerData(index.column(), Qt::Horizontal, Qt::DisplayRole).toString(), value.toString()));
        return false;
    }
    return history_.change(records(), idAt(index.row()), cell, tr("Edit Cell"));
}

QList<RecordId> CellModel::listIds() const {
    if (sortColumn() < 0) {
        return records().search(search());
    }
    QList<RecordId> ids = records().search(search(), static_cast<Column>(sortColumn()));
    if (sortOrder() == Qt::DescendingOrder) {
        std::reverse(ids.begin(), ids.end());
    }
    return ids;
}

bool CellModel::isBefore(RecordId left, RecordId right) const {
    if (sortColumn() < 0) {
        return left < right;
    }
    const auto rankOf = [this, column = static_cast<Column>(sortColumn())](RecordId id) {
        const Cell cell = record(id);
        // As the database compares names.
        const std::string name = column == Column::Operator ? cell.operatorName.toUtf8().toLower().toStdString() : "";
        return std::tuple(name, numberIn(cell, column), id);
    };
    return sortOrder() == Qt::AscendingOrder ? rankOf(left) < rankOf(right) : rankOf(right) < rankOf(left);
}

} // namespace mshell
