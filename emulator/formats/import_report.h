#pragma once

#include <QList>
#include <QString>

#include <functional>

namespace mshell {

enum class DataKind { Contacts, Messages, Cells };

/// Is told how much of a file has been read, from 0 to 1. Returning false cancels.
using Progress = std::function<bool(double)>;

struct Remark {
    int line = 0;
    QString reason;
};

/// Remarks on the lines of a file. All are counted, but only the first are kept.
struct Remarks {
    static constexpr int mostListed = 1000;

    qint64 count = 0;
    QList<Remark> listed;
};

/// A line for each, as `FILE:LINE: skipped: REASON`.
QString remarkLines(const QString& file, const Remarks& skipped, const Remarks& warnings);

struct ImportReport {
    DataKind kind = DataKind::Contacts;
    /// For people, such as "vCard".
    QString format;
    qint64 added = 0;
    /// Known cells that the file gave another position, range or operator.
    qint64 updated = 0;
    qint64 alreadyThere = 0;
    /// Entries that were left out.
    Remarks skipped;
    /// Entries that were taken, but not all of them or not as they stood.
    Remarks warnings;

    /// The entries that the phone now has from this file.
    qint64 read() const { return added + updated + alreadyThere; }
};

} // namespace mshell
