#include "app/ide/settings.h"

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
    file_->setValue("format", formatVersion);
}

} // namespace mshell
