#pragma once

#include "interpreter/runtime/script_error.h"

#include <QList>
#include <QObject>
#include <QVariant>

#include <initializer_list>
#include <memory>

class QSqlError;
class QSqlQuery;

namespace mshell {

/// Names a contact, a message or a cell. Ids start at 1, rise, and are never given out twice.
using RecordId = qint64;

class Rows;

/// A phone's SQLite database, which opens at first use. Every failure is a ScriptError whose detail names the cause.
/// Nothing is written to a file until it is known to be ours, whole, and of a version that we understand.
class Database : public QObject {
    Q_OBJECT

public:
    using Parameters = std::initializer_list<QVariant>;

    /// With no path the database lives in memory.
    explicit Database(QString path = {});
    ~Database() override;

    /// Opens the file now if it exists, so that an unusable one is reported before a script starts. Creates nothing.
    void check();

    // Each `sql` is prepared once. Strings among the parameters come back from `Rows::text` unit for unit.
    Rows query(const char* sql, Parameters parameters = {});
    /// Returns the number of rows that it changed.
    int execute(const char* sql, Parameters parameters = {});
    RecordId insert(const char* sql, Parameters parameters);
    /// The first column of the first row, or 0.
    qint64 integer(const char* sql, Parameters parameters = {});
    /// The first column of all rows.
    QList<RecordId> ids(const char* sql, Parameters parameters = {});

    bool isInTransaction() const { return depth_ > 0; }

Q_SIGNALS:
    /// The outermost transaction has been saved.
    void committed();
    /// A transaction, at any depth, has been undone.
    void rolledBack();

private:
    friend class Rows;
    friend class Transaction;
    class Connection;

    void open();
    int inspect();
    void migrateFrom(int version);
    void begin();
    void commit();
    void rollBack() noexcept;
    [[noreturn]] void fail(const QSqlError& error);
    [[noreturn]] void fail(Error error, const QString& reason) const;

    QString path_;
    std::unique_ptr<Connection> connection_;
    int depth_ = 0;
    /// Set when SQLite may have given up the whole transaction by itself. What follows must not be saved without it.
    std::exception_ptr abandonedBy_;
};

/// A cursor over the result of a query. It starts before the first row, and must not outlive its database.
class Rows {
public:
    ~Rows();
    Q_DISABLE_COPY_MOVE(Rows)

    bool next();
    qint64 integer(int column) const;
    double real(int column) const;
    QString text(int column) const;
    QByteArray bytes(int column) const;

private:
    friend class Database;
    Rows(Database& database, std::shared_ptr<QSqlQuery> query) : database_(database), query_(std::move(query)) {}

    Database& database_;
    std::shared_ptr<QSqlQuery> query_;
};

/// Undoes what was written during its life unless it is committed. Transactions nest, and the outermost one saves.
class Transaction {
public:
    explicit Transaction(Database& database);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database& database_;
    bool isOpen_ = true;
};

} // namespace mshell
