#include "emulator/scenario/folder_copy.h"

#include "emulator/files/drives.h"
#include "emulator/phone/phone_error.h"

#include <QDir>

#include <filesystem>

namespace mshell {
namespace {

class FolderCopier {
    Q_DECLARE_TR_FUNCTIONS(FolderCopier)

public:
    explicit FolderCopier(const QString& folder) : folder_(folder), drives_(unused_) { drives_.mountDocuments(folder); }

    void copyTo(const QString& destination) { copy(drives_.locate(PhonePath::documents()), destination); }

private:
    static constexpr qint64 mostEntries = 20'000;
    static constexpr qint64 mostBytes = qint64{1} << 30;

    void copy(const DriveEntry& directory, const QString& destination) {
        for (const DriveEntry& entry : drives_.list(directory)) {
            if (++entries_ > mostEntries || (bytes_ += entry.size) > mostBytes) {
                throw UserError(tr("each test gets a copy of its folder, and %1 has over %2 files or 1 GiB; "
                                   "give the tests and their scripts a folder of their own")
                                    .arg(folder_, QString::number(mostEntries)));
            }
            const QString path = destination + u'/' + entry.path.name();
            if (!entry.isDirectory()) {
                copyFile(entry, path);
            } else if (!isWithin(entry.target, directory.target) && QDir().mkdir(path)) {
                copy(entry, path);
            }
        }
    }

    /// Not with QFile::copy, which waits for the disk.
    static void copyFile(const DriveEntry& entry, const QString& path) {
        namespace fs = std::filesystem;
        const fs::path from = QFile::encodeName(entry.target).toStdString();
        const fs::path to = QFile::encodeName(path).toStdString();
        try {
            fs::copy_file(from, to);
            fs::permissions(to, fs::perms::owner_write, fs::perm_options::add);
            fs::last_write_time(to, fs::last_write_time(from));
        } catch (const fs::filesystem_error& error) {
            throw UserError(tr("cannot copy %1: %2").arg(entry.hostPath, qt_error_string(error.code().value())));
        }
    }

    QString folder_;
    PhoneFolder unused_;
    Drives drives_;
    qint64 entries_ = 0;
    qint64 bytes_ = 0;
};

} // namespace

void copyDocuments(const QString& folder, const QString& destination) {
    FolderCopier(folder).copyTo(destination);
}

} // namespace mshell
