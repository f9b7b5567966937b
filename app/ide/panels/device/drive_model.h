#pragma once

#include "emulator/files/phone_path.h"

#include <QAbstractTableModel>
#include <QIcon>

#include <optional>

namespace mshell {

class Phone;

/// What scripts see in one directory of the phone, directories first. With no directory it lists the drives.
class DriveModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Row {
        PhonePath path;
        bool isDirectory = false;
        bool isReadOnly = false;
        qint64 size = 0;
        /// Unix milliseconds.
        qint64 time = 0;
    };

    DriveModel(Phone& phone, QObject* parent);

    const std::optional<PhonePath>& directory() const { return directory_; }
    /// Throws ScriptError if there is no such directory, and then stays where it is.
    void enter(const std::optional<PhonePath>& directory);
    /// Reads it again. If it is gone, the nearest one above takes its place. Throws ScriptError.
    void refresh();
    const Row& at(int row) const { return rows_.at(row); }
    /// -1 if it is not listed.
    int rowOf(const PhonePath& path) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Row> read() const;
    void take(std::vector<Row> rows);
    QString textOf(const Row& row, int column) const;

    Phone& phone_;
    std::optional<PhonePath> directory_;
    std::vector<Row> rows_;
    QIcon driveIcon_;
    QIcon folderIcon_;
    QIcon fileIcon_;
};

} // namespace mshell
