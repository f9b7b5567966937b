#include "app/export/courier/depot.h"

#include <QDir>
#include <QRandomGenerator>
#include <QScopeGuard>

#include <fcntl.h>
#include <unistd.h>

namespace mshell {
namespace {

bool isOccupied(const QString& path) {
    return QFileInfo::exists(path) || QFileInfo(path).isSymLink();
}

/// Unlike QFile::rename, this replaces a file in one step.
bool moveOver(const QString& from, const QString& to) {
    return std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
}

/// A card is pulled out as soon as the export is said to be done, so its folders must be on it too.
void flushFolder(const QString& path) {
    if (const int folder = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY); folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

/// Writes every file under a passing name first, and gives them their names only when all are on the medium.
class FolderDepot : public Depot {
    Q_DECLARE_TR_FUNCTIONS(FolderDepot)

public:
    FolderDepot(const QString& root, Progress progress)
        : root_(QDir::cleanPath(root)), progress_(std::move(progress)) {}

    void read(Parcel& parcel) override {
        QFile file(locate(parcel.path));
        const QFileInfo info(file.fileName());
        if (!isOccupied(file.fileName())) {
            return;
        }
        if (info.isDir()) {
            throw UserError(tr("cannot write %1: it is a folder").arg(file.fileName()));
        }
        parcel.presence = Parcel::Presence::TooLarge;
        if (info.isFile() && info.size() <= parcel.limit) {
            if (!file.open(QIODevice::ReadOnly)) {
                throw UserError(tr("cannot read %1: %2").arg(file.fileName(), file.errorString()));
            }
            parcel.bytes = file.readAll();
            parcel.presence = Parcel::Presence::Read;
        }
    }

    void write(const QList<Parcel>& parcels) override {
        auto cleaning = qScopeGuard([this] { clean(); });
        total_ = totalBytes(parcels);
        for (const Parcel& parcel : parcels) {
            stage(parcel);
        }
        for (const auto& [passing, target, wanted] : staged_) {
            if (!moveOver(passing, target)) {
                throw UserError(tr("cannot write %1: %2").arg(target, qt_error_string(errno)));
            }
            // Only the case of its letters differs, so the export holds even if this fails.
            moveOver(target, wanted);
            flushFolder(QFileInfo(target).path());
        }
        cleaning.dismiss();
    }

private:
    struct Staged {
        QString passing;
        QString target;
        QString wanted;
    };

    /// The host's path, with each name spelled as it is there already.
    QString locate(const QString& path) const {
        QString found = root_;
        for (const QString& name : path.split(u'/')) {
            if (isOccupied(found) && !QFileInfo(found).isDir()) {
                throw UserError(tr("cannot write into %1: it is no folder").arg(found));
            }
            const QDir folder(found);
            found = folder.filePath(name);
            if (isOccupied(found)) {
                continue;
            }
            for (const QString& stored : folder.entryList(QDir::AllEntries | QDir::Hidden | QDir::System)) {
                found = stored.compare(name, Qt::CaseInsensitive) == 0 ? folder.filePath(stored) : found;
            }
        }
        return found;
    }

    void makeFolder(const QString& path) {
        if (isOccupied(path)) {
            return;
        }
        makeFolder(QFileInfo(path).path());
        if (!QDir().mkdir(path)) {
            throw UserError(tr("cannot make the folder %1: %2").arg(path, qt_error_string(errno)));
        }
        madeFolders_.prepend(path);
        flushFolder(QFileInfo(path).path());
    }

    void stage(const Parcel& parcel) {
        const QString target = locate(parcel.path);
        const QDir folder = QFileInfo(target).dir();
        makeFolder(folder.path());
        QFile file(folder.filePath(QString(".mshell-%1").arg(QRandomGenerator::global()->generate64(), 0, 16)));
        if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered)) {
            throw UserError(tr("cannot write %1: %2").arg(target, file.errorString()));
        }
        staged_.push_back({file.fileName(), target, folder.filePath(parcel.path.section(u'/', -1))});
        constexpr qsizetype chunkSize = 1 << 20;
        qsizetype offset = 0;
        do {
            if (!progress_(parcel.path, done_ / total_)) {
                throw UserError({});
            }
            const qint64 written =
                file.write(parcel.bytes.constData() + offset, std::min(chunkSize, parcel.bytes.size() - offset));
            if (written < 0 || ::fsync(file.handle()) != 0) {
                throw UserError(
                    tr("cannot write %1: %2").arg(target, written < 0 ? file.errorString() : qt_error_string(errno)));
            }
            offset += written;
            done_ += static_cast<double>(written);
        } while (offset < parcel.bytes.size());
    }

    void clean() {
        for (const Staged& file : staged_) {
            QFile::remove(file.passing);
        }
        for (const QString& folder : madeFolders_) {
            QDir().rmdir(folder);
        }
    }

    QString root_;
    Progress progress_;
    std::vector<Staged> staged_;
    /// The innermost first.
    QStringList madeFolders_;
    double done_ = 0;
    double total_ = 1;
};

} // namespace

std::unique_ptr<Depot> openFolder(const QString& path, Progress progress) {
    return std::make_unique<FolderDepot>(path, std::move(progress));
}

} // namespace mshell
