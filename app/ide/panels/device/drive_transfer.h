#pragma once

#include "emulator/files/file_system.h"

#include <QCoreApplication>

namespace mshell {

/// What a person does to the phone's files. It needs no permission, but the rules for read-only and open files hold,
/// and each operation checks all that it will touch before it changes anything. Failures are ScriptErrors.
class DriveTransfer : private PathGuard {
    Q_DECLARE_TR_FUNCTIONS(DriveTransfer)

public:
    // Of one copy, during which the window waits.
    static constexpr qsizetype mostEntries = 20'000;
    static constexpr qint64 mostMebibytes = 256;

    /// A file or a directory on its way.
    struct Item {
        QString hostPath;
        PhonePath path;
        bool isDirectory = false;
        bool replacesFile = false;
    };
    using Plan = std::vector<Item>;

    explicit DriveTransfer(FileSystem& files) : files_(files) {}

    /// Folders come with all in them, except links and names that start with a dot.
    Plan planCopyIn(const QStringList& hostPaths, const PhonePath& directory);
    void copyIn(const Plan& plan);
    /// Each entry becomes the host path beside it.
    Plan planCopyOut(const std::vector<std::pair<PhonePath, QString>>& entries);
    void copyOut(const Plan& plan);
    void makeDirectory(const PhonePath& directory, const QString& name);
    void remove(const std::vector<PhonePath>& paths);

private:
    void requireRead(const PhonePath& /*path*/) override {}
    void requireWrite(const PhonePath& /*path*/) override {}

    void collectIn(const QFileInfo& source, const PhonePath& directory, Plan& plan);
    void collectOut(const DriveEntry& entry, const QString& hostPath, Plan& plan);
    void requireRemovableTree(const DriveEntry& entry);
    void count(const Plan& plan, qint64 size);

    FileSystem& files_;
    qint64 plannedBytes_ = 0;
};

} // namespace mshell
