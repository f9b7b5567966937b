#include "emulator/formats/import_report.h"

#include <QCoreApplication>

namespace mshell {
namespace {

QString linesOf(const QString& file, const Remarks& remarks, const QString& kind) {
    QString text;
    for (const Remark& remark : remarks.listed) {
        text += QString("%1:%2: %3: %4\n").arg(file, QString::number(remark.line), kind, remark.reason);
    }
    if (const qint64 unlisted = remarks.count - remarks.listed.size(); unlisted > 0) {
        text += QCoreApplication::translate("Remarks", "%1: %2: %3 more\n").arg(file, kind, QString::number(unlisted));
    }
    return text;
}

} // namespace

QString remarkLines(const QString& file, const Remarks& skipped, const Remarks& warnings) {
    return linesOf(file, skipped, QCoreApplication::translate("Remarks", "skipped")) +
           linesOf(file, warnings, QCoreApplication::translate("Remarks", "warning"));
}

} // namespace mshell
