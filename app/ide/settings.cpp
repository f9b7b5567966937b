#include "app/ide/settings.h"

#include <QTemporaryFile>

#include <fcntl.h>

namespace mshell {

Settings::Settings(const QString& dataFolder)
    : dataFolder_(QDir(dataFolder).absolutePath()),
      file_(std::make_unique<QSettings>(dataFolder_.filePath("settings.ini"), QSettings::IniFormat)) {
    dataFolder_.mkpath(".");
    const int version = file_->value("format", formatVersion).toInt();
    if (file_->status() != QSettings::NoError || !file_->isWritable()) {
        trouble_ = tr("%1 is damaged or cannot be written, so settings are not kept.").arg(file_->fileName());
    } else if (version > formatVersion) {
        trouble_ = tr("%1 is from a later version of the IDE, so settings are not kept.").arg(file_->fileName());
    }
    if (!trouble_.isEmpty()) {
        scratch_ = std::make_unique<QTemporaryDir>();
        file_ = std::make_unique<QSettings>(scratch_->filePath("settings.ini"), QSettings::IniFormat);
    }
    setValue("format", formatVersion);
}

QVariant Settings::value(const QString& key, const QVariant& fallback) const {
    return waiting_.value(key, file_->value(key, fallback));
}

void Settings::setValue(const QString& key, const QVariant& value) {
    waiting_[key] = value;
    if (hasRoom()) {
        for (const auto [waitingKey, waitingValue] : waiting_.asKeyValueRange()) {
            file_->setValue(waitingKey, waitingValue);
        }
        waiting_.clear();
    }
}

/// QSettings of Qt 6.4 would replace the file with as much as fits, so the room is tried out first.
bool Settings::hasRoom() const {
    constexpr qint64 roomToGrow = 64 << 10;
    QTemporaryFile probe(file_->fileName());
    return probe.open() && ::posix_fallocate(probe.handle(), 0, QFileInfo(file_->fileName()).size() + roomToGrow) == 0;
}

} // namespace mshell
