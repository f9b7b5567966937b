#include "emulator/store/database.h"

#include "emulator/store/schema.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QtEndian>

#include <algorithm>
#include <map>

namespace mshell {
namespace {

/// SQLite's primary result codes, which Qt passes on as text.
enum class ResultCode {
    Permission = 3,
    Busy = 5,
    Locked = 6,
    NoMemory = 7,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    TooBig = 18,
    Constraint = 19,
    NotADatabase = 26,
};

/// SQLite drops a leading byte-order mark and replaces what is not well formed, and its tools stop at a NUL.
bool survivesAsText(const QString& text) {
    const auto isFragile = [](QChar unit) { return unit.isNull() || unit == u'\ufeff' || unit.unicode() >= 0xfffe; };
    return text.isValidUtf16() && std::none_of(text.begin(), text.end(), isFragile);
}

/// Text that SQLite would alter is kept as a blob of UTF-16. Qt would bind a null string or byte array as NULL.
QVariant bindable(const QVariant& value) {
    if (value.typeId() == QMetaType::QByteArray && value.toByteArray().isNull()) {
        return QByteArray("");
    }
    if (value.typeId() != QMetaType::QString) {
        return value;
    }
    const QString text = value.toString();
    if (survivesAsText(text)) {
        return text.isNull() ? QString("") : text;
    }
    QByteArray units(text.size() * 2, Qt::Uninitialized);
    qToLittleEndian<quint16>(text.constData(), text.size(), units.data());
    return units;
}

} // namespace

/// Owns an entry in Qt's list of named connections, and the statements that were prepared on it.
class Database::Connection {
public:
    Connection() : name_(QString("mshell-%1").arg(reinterpret_cast<quintptr>(this))) {}
    ~Connection() {
        statements_.clear();
        handle_ = {};
        QSqlDatabase::removeDatabase(name_);
    }
    Q_DISABLE_COPY_MOVE(Connection)

    QSqlError open(const QString& path, bool isReadOnly) {
        handle_ = QSqlDatabase::addDatabase("QSQLITE", name_);
        handle_.setDatabaseName(path.isEmpty() ? ":memory:" : QFileInfo(path).absoluteFilePath());
        handle_.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=250") + (isReadOnly ? ";QSQLITE_OPEN_READONLY" : ""));
        return handle_.open() ? QSqlError() : handle_.lastError();
    }

    std::shared_ptr<QSqlQuery> prepare(std::string_view sql, Database& owner) {
        // A statement whose rows are still being read cannot run again, so a nested use gets one of its own.
        const auto cached = statements_.find(sql);
        if (cached != statements_.end() && cached->second.use_count() == 1) {
            return cached->second;
        }
        auto statement = std::make_shared<QSqlQuery>(handle_);
        statement->setForwardOnly(true);
        if (!statement->prepare(QString::fromUtf8(sql.data(), static_cast<qsizetype>(sql.size())))) {
            owner.fail(statement->lastError());
        }
        statements_.emplace(sql, statement);
        return statement;
    }

private:
    QString name_;
    QSqlDatabase handle_;
    std::map<std::string, std::shared_ptr<QSqlQuery>, std::less<>> statements_;
};

Database::Database(QString path) : path_(std::move(path)) {}

Database::~Database() = default;

void Database::check() {
    if (!connection_ && QFileInfo::exists(path_)) {
        open();
    }
}

void Database::open() {
    const auto connectTo = [this](bool isReadOnly) {
        connection_ = std::make_unique<Connection>();
        if (const QSqlError error = connection_->open(path_, isReadOnly); error.isValid()) {
            fail(error);
        }
    };
    try {
        // Closing a writable connection folds the log of a killed program into the file, even one that we refuse.
        const bool hasLog = !path_.isEmpty() && QFileInfo(path_).size() > 0 && QFileInfo::exists(path_ + "-wal");
        connectTo(hasLog);
        const int version = inspect();
        if (hasLog) {
            connectTo(false);
        }
        migrateFrom(version);
        // With a write-ahead log a commit need not wait for the disk, and still survives a kill.
        execute("PRAGMA journal_mode = WAL");
        execute("PRAGMA synchronous = NORMAL");
        execute("PRAGMA foreign_keys = ON");
        execute("PRAGMA cache_size = -32768");
    } catch (const ScriptError&) {
        connection_.reset();
        throw;
    }
}

/// Returns the schema's version, and throws if the file must be left alone.
int Database::inspect() {
    // SQLite takes a file of one byte for an empty one, so the file's own size is asked too.
    if (integer("PRAGMA page_count") == 0 && QFileInfo(path_).size() == 0) {
        return 0;
    }
    const auto version = static_cast<int>(integer("PRAGMA user_version"));
    if (integer("PRAGMA application_id") != schema::applicationId || version < 1) {
        fail(Error::ErrCorrupt, tr("this is not the database of an mShell phone"));
    }
    if (version > std::ssize(schema::migrations())) {
        fail(Error::ErrNotSupported,
             tr("a newer version of mShell wrote this phone (format %1; this one reads up to %2)")
                 .arg(version)
                 .arg(schema::migrations().size()));
    }
    Rows verdict = query("PRAGMA quick_check(1)");
    if (verdict.next() && verdict.text(0) != "ok") {
        fail(Error::ErrCorrupt, tr("the phone's database is damaged (%1)").arg(verdict.text(0).section('\n', -1)));
    }
    return version;
}

void Database::migrateFrom(int version) {
    const auto migrations = schema::migrations();
    if (version == std::ssize(migrations)) {
        return;
    }
    // On a failure `open` closes the connection, which rolls back.
    execute("BEGIN IMMEDIATE");
    for (const schema::Migration migration : migrations.subspan(version)) {
        for (const char* sql : migration) {
            execute(sql);
        }
    }
    execute(qPrintable(QString("PRAGMA application_id = %1").arg(schema::applicationId)));
    execute(qPrintable(QString("PRAGMA user_version = %1").arg(migrations.size())));
    execute("COMMIT");
}

Rows Database::query(const char* sql, Parameters parameters) {
    if (abandonedBy_) {
        std::rethrow_exception(abandonedBy_);
    }
    if (!connection_) {
        open();
    }
    std::shared_ptr<QSqlQuery> statement = connection_->prepare(sql, *this);
    int position = 0;
    for (const QVariant& parameter : parameters) {
        statement->bindValue(position++, bindable(parameter));
    }
    if (!statement->exec()) {
        fail(statement->lastError());
    }
    return {*this, std::move(statement)};
}

int Database::execute(const char* sql, Parameters parameters) {
    return query(sql, parameters).query_->numRowsAffected();
}

RecordId Database::insert(const char* sql, Parameters parameters) {
    return query(sql, parameters).query_->lastInsertId().toLongLong();
}

qint64 Database::integer(const char* sql, Parameters parameters) {
    Rows rows = query(sql, parameters);
    return rows.next() ? rows.integer(0) : 0;
}

QList<RecordId> Database::ids(const char* sql, Parameters parameters) {
    QList<RecordId> ids;
    for (Rows rows = query(sql, parameters); rows.next();) {
        ids.append(rows.integer(0));
    }
    return ids;
}

void Database::begin() {
    execute(depth_ == 0 ? "BEGIN" : "SAVEPOINT nested");
    ++depth_;
}

void Database::commit() {
    execute(depth_ == 1 ? "COMMIT" : "RELEASE nested");
    --depth_;
}

void Database::rollBack() noexcept {
    if (--depth_ == 0) {
        abandonedBy_ = nullptr;
    }
    try {
        if (depth_ == 0) {
            execute("ROLLBACK");
        } else {
            execute("ROLLBACK TO nested");
            execute("RELEASE nested");
        }
    } catch (const ScriptError&) {
        // SQLite has already rolled back everything, and the error that made it do so is on its way to the caller.
        if (depth_ > 0) {
            abandonedBy_ = std::current_exception();
        }
    }
    Q_EMIT rolledBack();
}

void Database::fail(const QSqlError& error) {
    const auto code = static_cast<ResultCode>(error.nativeErrorCode().toInt() & 0xff);
    const auto [tag, reason] = [code]() -> std::pair<Error, QString> {
        switch (code) {
        case ResultCode::Full:
            return {Error::ErrDiskFull, tr("the disk is full")};
        case ResultCode::Corrupt:
        case ResultCode::NotADatabase:
            return {Error::ErrCorrupt, tr("the phone's database is damaged")};
        case ResultCode::Busy:
        case ResultCode::Locked:
            return {Error::ErrInUse, tr("another program is using the phone's database")};
        case ResultCode::Permission:
        case ResultCode::ReadOnly:
        case ResultCode::CannotOpen:
            return {Error::ErrAccessDenied, tr("the phone's database cannot be opened for writing")};
        case ResultCode::InputOutput:
            return {Error::ErrWrite, tr("the disk failed, or has no room left")};
        case ResultCode::NoMemory:
            return {Error::ErrNoMemory, tr("there is not enough memory")};
        case ResultCode::TooBig:
            return {Error::ErrTooBig, tr("the value is too big to store")};
        case ResultCode::Constraint:
            return {Error::ErrAlreadyExists, tr("the entry conflicts with another")};
        }
        return {Error::ErrGeneral, tr("the phone's database failed")};
    }();
    try {
        fail(tag, QString("%1 (%2)").arg(reason, error.databaseText().isEmpty() ? error.text() : error.databaseText()));
    } catch (const ScriptError&) {
        if (isInTransaction() && code != ResultCode::Constraint) {
            abandonedBy_ = std::current_exception();
        }
        throw;
    }
}

void Database::fail(Error error, const QString& reason) const {
    throw ScriptError(error, (path_.isEmpty() ? reason : path_ + ": " + reason).toStdString());
}

Rows::~Rows() {
    query_->finish();
}

bool Rows::next() {
    if (query_->next()) {
        return true;
    }
    if (query_->lastError().isValid()) {
        database_.fail(query_->lastError());
    }
    return false;
}

qint64 Rows::integer(int column) const {
    return query_->value(column).toLongLong();
}

double Rows::real(int column) const {
    return query_->value(column).toDouble();
}

QString Rows::text(int column) const {
    const QVariant value = query_->value(column);
    if (value.typeId() != QMetaType::QByteArray) {
        return value.toString();
    }
    const QByteArray units = value.toByteArray();
    QString text(units.size() / 2, Qt::Uninitialized);
    qFromLittleEndian<quint16>(units.constData(), text.size(), text.data());
    return text;
}

QByteArray Rows::bytes(int column) const {
    return query_->value(column).toByteArray();
}

Transaction::Transaction(Database& database) : database_(database) {
    database_.begin();
}

Transaction::~Transaction() {
    if (isOpen_) {
        database_.rollBack();
    }
}

void Transaction::commit() {
    database_.commit();
    isOpen_ = false;
    if (!database_.isInTransaction()) {
        Q_EMIT database_.committed();
    }
}

} // namespace mshell
