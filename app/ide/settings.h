#pragma once

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QTemporaryDir>

#include <memory>

namespace mshell {

/// What the IDE remembers, in `settings.ini` of its data folder. A file that a later version wrote, or that cannot be
/// understood, is left as it is, and nothing is remembered until the IDE ends.
class Settings {
    Q_DECLARE_TR_FUNCTIONS(Settings)

public:
    static constexpr int formatVersion = 1;

    explicit Settings(const QString& dataFolder);

    /// Where the IDE keeps the user's phone, the copies of examples and unsaved work.
    const QDir& dataFolder() const { return dataFolder_; }
    /// Why nothing is remembered, or empty.
    const QString& trouble() const { return trouble_; }

    QVariant value(const QString& key, const QVariant& fallback = {}) const;
    /// While the disk is full, changes wait in memory and the file stays as it is.
    void setValue(const QString& key, const QVariant& value);

private:
    bool hasRoom() const;

    QDir dataFolder_;
    QString trouble_;
    std::unique_ptr<QTemporaryDir> scratch_;
    std::unique_ptr<QSettings> file_;
    QVariantMap waiting_;
};

} // namespace mshell
