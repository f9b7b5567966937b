#pragma once

#include "emulator/formats/transfer.h"

#include <QCoreApplication>

class QWidget;

namespace mshell {

class EditHistory;
class NoticeBar;

/// Imports and exports for a panel, and tells in its notice bar how that went.
class FileTransfer {
    Q_DECLARE_TR_FUNCTIONS(FileTransfer)

public:
    FileTransfer(const PhoneStores& stores, DataKind kind, EditHistory& history, NoticeBar& notice, QWidget* parent);

    /// Asks for files of the panel's kind. Empty if the user declines.
    QStringList chooseFiles();
    /// Takes all of the files, whatever kind they hold, or none. That is one step of the history.
    void importFiles(const QStringList& paths);
    /// Asks for a file, and writes all records of the panel's kind to it.
    void exportAll();

    /// Such as "1 contact" and "3 cells".
    static QString countText(DataKind kind, qint64 count);

private:
    using Reports = std::vector<std::pair<QString, ImportReport>>;

    Reports readAll(const QStringList& paths);
    void tellOf(const Reports& reports, bool isFinal);

    PhoneStores stores_;
    DataKind kind_;
    EditHistory& history_;
    NoticeBar& notice_;
    QWidget* parent_;
    /// Where the user last chose a file.
    QString folder_;
};

} // namespace mshell
