#include "emulator/shell/history.h"

#include "emulator/phone/phone_error.h"

#include <QDir>

namespace mshell {
namespace {

constexpr QStringView historyHeader = u"mshell history 1";
constexpr qsizetype longestKeptLine = 4096;
constexpr qint64 largestHistoryFile = qint64{64} << 20;

} // namespace

History::History(const QString& file) : file_(file) {
    if (!file.isEmpty()) {
        load();
    }
}

void History::load() {
    QFile file(file_);
    if (file.size() == 0) {
        return;
    }
    if (file.size() <= largestHistoryFile && file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        lines_ = QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts);
    }
    if (lines_.isEmpty() || lines_.takeFirst() != historyHeader) {
        lines_.clear();
        file_.clear();
        return;
    }
    const bool isOvergrown = lines_.size() > 2 * mostLines;
    lines_ = lines_.mid(std::max<qsizetype>(0, lines_.size() - mostLines));
    if (isOvergrown) {
        try {
            saveFile(file_, (historyHeader.toString() + u'\n' + lines_.join(u'\n') + u'\n').toUtf8());
        } catch (const UserError&) {
            file_.clear();
        }
    }
}

bool History::add(const QString& line) {
    stepsBack_ = 0;
    if (line.trimmed().isEmpty() || line.size() > longestKeptLine || lines_.endsWith(line)) {
        return false;
    }
    lines_ << line;
    if (lines_.size() > mostLines) {
        lines_.removeFirst();
    }
    // What is typed may be private, so only its owner may read a new file.
    QFile file(file_);
    if (!file_.isEmpty() && QFileInfo(file_).dir().mkpath(".") &&
        file.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner)) {
        file.write(((file.size() == 0 ? historyHeader.toString() + u'\n' : QString()) + line + u'\n').toUtf8());
    }
    return true;
}

QString History::older(const QString& shown) {
    if (stepsBack_ == lines_.size()) {
        return shown;
    }
    draft_ = stepsBack_ == 0 ? shown : draft_;
    return lines_[lines_.size() - ++stepsBack_];
}

QString History::newer(const QString& shown) {
    if (stepsBack_ == 0) {
        return shown;
    }
    return --stepsBack_ == 0 ? draft_ : lines_[lines_.size() - stepsBack_];
}

} // namespace mshell
