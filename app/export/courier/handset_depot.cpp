#include "app/export/courier/depot.h"
#include "app/export/courier/obex_session.h"

#include <QHash>

namespace mshell {
namespace {

/// OBEX cannot rename, so a file is written in its place. If that fails, the file is put back as it was.
class HandsetDepot : public Depot {
    Q_DECLARE_TR_FUNCTIONS(HandsetDepot)

public:
    HandsetDepot(Destination destination, Progress progress)
        : destination_(std::move(destination)), progress_(std::move(progress)) {
        connect();
    }

    void read(Parcel& parcel) override {
        pathAtHand_ = parcel.path;
        if (const std::optional<QByteArray> bytes = fetch(parcel.path)) {
            parcel.bytes = originals_[parcel.path] = *bytes;
            parcel.presence = Parcel::Presence::Read;
        }
    }

    void write(const QList<Parcel>& parcels) override {
        total_ = totalBytes(parcels);
        for (qsizetype index = 0; index < parcels.size(); ++index) {
            const Parcel& parcel = parcels[index];
            pathAtHand_ = parcel.path;
            try {
                store(parcel.path, parcel.bytes);
            } catch (const UserError& error) {
                const QString count =
                    tr("%1 of %2 files were sent.").arg(QString::number(index), QString::number(parcels.size()));
                throw UserError(QString("%1\n%2 %3").arg(error.what(), count, restore(parcel.path)).trimmed());
            }
            done_ += static_cast<double>(parcel.bytes.size());
        }
    }

private:
    void connect() {
        session_.reset();
        session_.emplace(destination_, [this](qint64 sent) {
            return progress_(pathAtHand_, std::min((done_ + static_cast<double>(sent)) / total_, 1.0)) || isRestoring_;
        });
        current_.reset();
        listings_.clear();
        drive_.clear();
        // Symbian shows its drives as folders. A handset that shows none has only one to offer.
        goTo({}, false);
        QStringList drives;
        for (const ObexEntry& entry : listing()) {
            if (entry.isFolder && entry.name.size() == 2 && entry.name.endsWith(u':')) {
                drives << entry.name.toUpper();
            }
        }
        const QString wanted = destination_.drive.toUpper() + QString(":");
        if (!drives.isEmpty() && !drives.contains(wanted)) {
            throw UserError(tr("%1 has no drive %2, only %3").arg(destination_.text(), wanted, drives.join(u' ')));
        }
        drive_ = drives.isEmpty() ? QStringList() : QStringList{wanted};
    }

    QList<ObexEntry>& listing() {
        const QString key = current_->join(u'/').toCaseFolded();
        if (!listings_.contains(key)) {
            listings_.insert(key, session_->list());
        }
        return listings_[key];
    }

    /// The name as the current folder has it. Empty if it has none like it.
    QString storedName(const QString& name, bool isFolder) {
        for (const ObexEntry& entry : listing()) {
            if (entry.name.compare(name, Qt::CaseInsensitive) != 0) {
                continue;
            }
            if (entry.isFolder != isFolder) {
                const QString complaint = entry.isFolder ? tr("cannot write %1 on %2: `%3` is a folder")
                                                         : tr("cannot write %1 on %2: `%3` is a file");
                throw UserError(complaint.arg(pathAtHand_, destination_.text(), entry.name));
            }
            return entry.name;
        }
        return {};
    }

    /// False if a folder is missing.
    bool goTo(const QStringList& folders, bool creates) {
        if (!current_ || folders.mid(0, current_->size()) != *current_) {
            session_->goToRoot();
            current_.emplace();
        }
        for (const QString& folder : folders.mid(current_->size())) {
            const QString stored = storedName(folder, true);
            if (stored.isEmpty() && !creates) {
                return false;
            }
            session_->enter(stored.isEmpty() ? folder : stored, stored.isEmpty());
            if (stored.isEmpty()) {
                listing().push_back({folder, true});
            }
            current_->append(folder);
        }
        return true;
    }

    QStringList foldersOf(const QString& path) const { return drive_ + path.section(u'/', 0, -2).split(u'/'); }

    /// Goes to the file's folder, and returns its name there. Empty if it is missing.
    QString find(const QString& path, bool createsFolders) {
        return goTo(foldersOf(path), createsFolders) ? storedName(path.section(u'/', -1), false) : QString();
    }

    std::optional<QByteArray> fetch(const QString& path) {
        const QString name = find(path, false);
        if (name.isEmpty()) {
            return std::nullopt;
        }
        QByteArray bytes = session_->get(name);
        // OpenOBEX drops a body that is not ended properly, and what is read here is merged with and put back.
        if (const qint64 size = std::ranges::find(listing(), name, &ObexEntry::name)->size; bytes.size() < size) {
            throw UserError(tr("cannot read %1 on %2: only %3 of its %4 bytes came")
                                .arg(path, destination_.text(), QString::number(bytes.size()), QString::number(size)));
        }
        return bytes;
    }

    void store(const QString& path, const QByteArray& bytes) {
        const QString name = find(path, true);
        hasTouchedFile_ = true;
        session_->put(name.isEmpty() ? path.section(u'/', -1) : name, bytes);
        hasTouchedFile_ = false;
    }

    /// Returns what the user must know of it.
    QString restore(const QString& path) {
        if (!hasTouchedFile_) {
            return {};
        }
        isRestoring_ = true;
        try {
            listings_.clear();
            if (!session_->isIntact()) {
                connect();
            }
            if (!originals_.contains(path)) {
                if (const QString name = find(path, false); !name.isEmpty()) {
                    session_->remove(name);
                }
            } else if (fetch(path) != originals_[path]) {
                store(path, originals_[path]);
            }
        } catch (const UserError&) {
            return tr("%1 may be incomplete on the handset: export again.").arg(path);
        }
        return {};
    }

    Destination destination_;
    Progress progress_;
    QStringList drive_;
    /// The session's folder. None if that is not known.
    std::optional<QStringList> current_;
    /// By the folded path of their folder.
    QHash<QString, QList<ObexEntry>> listings_;
    QHash<QString, QByteArray> originals_;
    QString pathAtHand_;
    double done_ = 0;
    double total_ = 1;
    bool hasTouchedFile_ = false;
    bool isRestoring_ = false;
    std::optional<ObexSession> session_;
};

} // namespace

std::unique_ptr<Depot> openHandset(const Destination& destination, Progress progress) {
    return std::make_unique<HandsetDepot>(destination, std::move(progress));
}

} // namespace mshell
