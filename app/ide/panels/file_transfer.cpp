#include "app/ide/panels/file_transfer.h"

#include "app/ide/panels/edit_history.h"
#include "app/ide/panels/notice_bar.h"
#include "emulator/store/cell_store.h"
#include "emulator/store/contact_store.h"

#include <QFileDialog>
#include <QGuiApplication>

#include <algorithm>

namespace mshell {
namespace {

struct TransferFormats {
    QString importFilter;
    /// Each ends in its one extension, as `(*.vcf)`.
    QStringList exportFilters;
    QString fileName;
};

TransferFormats transferFormatsOf(DataKind kind) {
    switch (kind) {
    case DataKind::Contacts:
        return {FileTransfer::tr("Contacts (*.vcf *.vcard *.csv *.gz)"),
                {FileTransfer::tr("vCard (*.vcf)"), FileTransfer::tr("Table (*.csv)")},
                FileTransfer::tr("contacts")};
    case DataKind::Messages:
        return {FileTransfer::tr("Messages (*.xml *.vmg *.gz)"),
                {FileTransfer::tr("SMS Backup (*.xml)"), FileTransfer::tr("vMessage (*.vmg)")},
                FileTransfer::tr("messages")};
    case DataKind::Cells:
        break;
    }
    return {FileTransfer::tr("Cells (*.csv *.gz)"), {FileTransfer::tr("Table (*.csv)")}, FileTransfer::tr("cells")};
}

QString importSummaryOf(const ImportReport& report) {
    QStringList parts{FileTransfer::tr("added %1").arg(FileTransfer::countText(report.kind, report.added))};
    for (const auto& [count, text] : {std::pair{report.updated, FileTransfer::tr("updated %L1")},
                                      {report.alreadyThere, FileTransfer::tr("%L1 already there")},
                                      {report.skipped.count, FileTransfer::tr("skipped %L1")},
                                      {report.warnings.count, FileTransfer::tr("%L1 with a warning")}}) {
        if (count > 0) {
            parts << text.arg(count);
        }
    }
    return parts.join(", ");
}

} // namespace

FileTransfer::FileTransfer(const PhoneStores& stores, DataKind kind, EditHistory& history, NoticeBar& notice,
                           QWidget* parent)
    : stores_(stores), kind_(kind), history_(history), notice_(notice), parent_(parent), folder_(QDir::homePath()) {}

QString FileTransfer::countText(DataKind kind, qint64 count) {
    switch (kind) {
    case DataKind::Contacts:
        return tr("%Ln contact(s)", nullptr, static_cast<int>(count));
    case DataKind::Messages:
        return tr("%Ln message(s)", nullptr, static_cast<int>(count));
    case DataKind::Cells:
        break;
    }
    return tr("%Ln cell(s)", nullptr, static_cast<int>(count));
}

QStringList FileTransfer::chooseFiles() {
    QStringList paths = QFileDialog::getOpenFileNames(
        parent_, tr("Import"), folder_, transferFormatsOf(kind_).importFilter + ";;" + tr("All files (*)"));
    if (!paths.isEmpty()) {
        folder_ = QFileInfo(paths.front()).path();
    }
    return paths;
}

void FileTransfer::importFiles(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    QObject listener;
    std::map<const Store*, QList<RecordId>> written;
    for (const Store* store :
         std::initializer_list<const Store*>{&stores_.contacts, &stores_.messages, &stores_.cells}) {
        QObject::connect(store, &Store::changed, &listener,
                         [&written, store](const QList<RecordId>& ids) { written[store] += ids; });
    }
    Reports reports;
    try {
        reports = readAll(paths);
    } catch (const ScriptError& error) {
        const QString cause = QString::fromStdString(error.detail());
        notice_.tell(NoticeBar::Kind::Trouble, error.error() == Error::ErrCancel
                                                   ? tr("The import was cancelled, and nothing was changed.")
                                                   : tr("Nothing was imported. %1").arg(cause));
        return;
    }
    // What a known cell was before is not kept.
    const bool isFinal =
        std::any_of(reports.begin(), reports.end(), [](const auto& file) { return file.second.updated > 0; });
    if (!isFinal && !written.empty()) {
        history_.beginMacro(tr("Import"));
        history_.noteAdded(stores_.contacts, written[&stores_.contacts], tr("Import"));
        history_.noteAdded(stores_.messages, written[&stores_.messages], tr("Import"));
        history_.noteAdded(stores_.cells, written[&stores_.cells], tr("Import"));
        history_.endMacro();
    }
    tellOf(reports, isFinal);
}

FileTransfer::Reports FileTransfer::readAll(const QStringList& paths) {
    LongTask task(parent_,
                  paths.size() == 1 ? tr("Importing %1…").arg(QFileInfo(paths.front()).fileName())
                                    : tr("Importing %Ln file(s)…", nullptr, static_cast<int>(paths.size())),
                  LongTask::Cancelling::Allowed);
    Transaction transaction(stores_.database);
    Reports reports;
    const auto progress = [&](double done) {
        return task.advance((static_cast<double>(reports.size()) + done) / static_cast<double>(paths.size()));
    };
    for (const QString& path : paths) {
        const ImportReport report = importFile(stores_, path, progress);
        reports.emplace_back(QFileInfo(path).fileName(), report);
    }
    transaction.commit();
    return reports;
}

void FileTransfer::tellOf(const Reports& reports, bool isFinal) {
    std::map<DataKind, ImportReport> totals;
    QString details;
    for (const auto& [name, report] : reports) {
        ImportReport& total = totals[report.kind];
        total.kind = report.kind;
        total.added += report.added;
        total.updated += report.updated;
        total.alreadyThere += report.alreadyThere;
        total.skipped.count += report.skipped.count;
        total.warnings.count += report.warnings.count;
        details += remarkLines(name, report.skipped, report.warnings);
    }
    QStringList summaries;
    for (const auto& [kind, total] : totals) {
        summaries << importSummaryOf(total);
    }
    const QString source =
        reports.size() == 1 ? reports.front().first : tr("%Ln file(s)", nullptr, static_cast<int>(reports.size()));
    const QString text = isFinal ? tr("%1: %2. This cannot be undone, since it changed known cells.") : tr("%1: %2.");
    notice_.tell(details.isEmpty() && !isFinal ? NoticeBar::Kind::Success : NoticeBar::Kind::Trouble,
                 text.arg(source, summaries.join("; ")), details);
}

void FileTransfer::exportAll() {
    const TransferFormats formats = transferFormatsOf(kind_);
    QFileDialog dialog(parent_, tr("Export"), folder_, formats.exportFilters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto takeSuffix = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeSuffix);
    takeSuffix(formats.exportFilters.front());
    dialog.selectFile(formats.fileName + u'.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QFileInfo file(dialog.selectedFiles().front());
    folder_ = file.path();
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    try {
        const qint64 count = exportFile(stores_, kind_, file.filePath());
        notice_.tell(NoticeBar::Kind::Success, tr("Wrote %1 to %2.").arg(countText(kind_, count), file.fileName()));
    } catch (const ScriptError& error) {
        notice_.tell(NoticeBar::Kind::Trouble,
                     tr("Nothing was exported. %1").arg(QString::fromStdString(error.detail())));
    }
    QGuiApplication::restoreOverrideCursor();
}

} // namespace mshell
