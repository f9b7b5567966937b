#include "app/export/courier/depot.h"

#include <QDir>
#include <QHash>

#include <zip.h>

namespace mshell {
namespace {

/// Updates an archive, and keeps its other entries. libzip writes a new file, which then replaces the old in one step.
class ZipDepot : public Depot {
    Q_DECLARE_TR_FUNCTIONS(ZipDepot)

public:
    ZipDepot(QString path, Progress progress) : path_(std::move(path)), progress_(std::move(progress)) {
        const QFileInfo file(path_);
        if (file.exists() && !file.isFile()) {
            throw UserError(tr("cannot write %1: it is no file").arg(path_));
        }
        if (!file.dir().exists()) {
            throw UserError(tr("cannot write %1: there is no folder %2").arg(path_, file.path()));
        }
        int code = open(file.size() == 0 ? ZIP_TRUNCATE : 0);
        if (code == ZIP_ER_NOZIP || code == ZIP_ER_INCONS) {
            conflict_ = tr("%1 is there, and is no zip archive").arg(path_);
            code = open(ZIP_TRUNCATE);
        }
        if (!archive_) {
            zip_error_t error;
            zip_error_init_with_code(&error, code);
            const QString cause = zip_error_strerror(&error);
            zip_error_fini(&error);
            throw UserError(tr("cannot read %1: %2").arg(path_, cause));
        }
        for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
            entries_.insert(QString(zip_get_name(archive_.get(), index, 0)).toCaseFolded(), index);
        }
    }

    QString conflict() const override { return conflict_; }

    void read(Parcel& parcel) override {
        const zip_int64_t index = indexOf(parcel);
        if (index < 0) {
            return;
        }
        parcel.presence = Parcel::Presence::TooLarge;
        zip_stat_t facts;
        if (zip_stat_index(archive_.get(), index, 0, &facts) != 0 ||
            facts.size > static_cast<zip_uint64_t>(parcel.limit)) {
            return;
        }
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(zip_fopen_index(archive_.get(), index, 0),
                                                                       zip_fclose);
        parcel.bytes.resize(static_cast<qsizetype>(facts.size));
        // An entry that cannot be read counts as different.
        if (entry && zip_fread(entry.get(), parcel.bytes.data(), facts.size) == parcel.bytes.size()) {
            parcel.presence = Parcel::Presence::Read;
        }
    }

    void write(const QList<Parcel>& parcels) override {
        for (const Parcel& parcel : parcels) {
            put(parcel);
        }
        constexpr double step = 0.01;
        zip_register_progress_callback_with_state(
            archive_.get(), step,
            [](zip_t* /*archive*/, double fraction, void* self) { static_cast<ZipDepot*>(self)->fraction_ = fraction; },
            nullptr, this);
        zip_register_cancel_callback_with_state(
            archive_.get(),
            [](zip_t* /*archive*/, void* self) {
                const auto& depot = *static_cast<ZipDepot*>(self);
                return depot.progress_(depot.path_, depot.fraction_) ? 0 : 1;
            },
            nullptr, this);
        // Closing frees it only if it succeeds.
        zip_t* archive = archive_.release();
        if (zip_close(archive) != 0) {
            archive_.reset(archive);
            throw zip_error_code_zip(zip_get_error(archive)) == ZIP_ER_CANCELLED ? UserError({}) : failure();
        }
    }

private:
    int open(int flags) {
        int code = ZIP_ER_OK;
        archive_.reset(zip_open(QFile::encodeName(path_).constData(), ZIP_CREATE | flags, &code));
        return code;
    }

    zip_int64_t indexOf(const Parcel& parcel) const { return entries_.value(parcel.path.toCaseFolded(), -1); }

    UserError failure() const { return UserError(tr("cannot write %1: %2").arg(path_, zip_strerror(archive_.get()))); }

    void put(const Parcel& parcel) {
        if (indexOf(parcel) >= 0 && zip_delete(archive_.get(), indexOf(parcel)) != 0) {
            throw failure();
        }
        zip_source_t* source = zip_source_buffer(archive_.get(), parcel.bytes.constData(), parcel.bytes.size(), 0);
        if (source == nullptr ||
            zip_file_add(archive_.get(), parcel.path.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) < 0) {
            zip_source_free(source);
            throw failure();
        }
    }

    QString path_;
    Progress progress_;
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive_{nullptr, zip_discard};
    /// By their folded names.
    QHash<QString, zip_int64_t> entries_;
    QString conflict_;
    double fraction_ = 0;
};

} // namespace

std::unique_ptr<Depot> openZip(const QString& path, Progress progress) {
    return std::make_unique<ZipDepot>(path, std::move(progress));
}

} // namespace mshell
