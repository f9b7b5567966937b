#pragma once

#include "emulator/store/database.h"

namespace mshell {

/// What the stores of contacts, messages and cells share: each announces a change only once it has been saved, and
/// all changes of one transaction together. The database must outlive the store.
class Store : public QObject {
    Q_OBJECT

Q_SIGNALS:
    /// These records may have been added, changed or removed. The ids ascend.
    void changed(const QList<mshell::RecordId>& ids);

protected:
    explicit Store(Database& database);

    Database& database() const { return database_; }
    void announce(RecordId id);

private:
    void emitPending();

    Database& database_;
    QList<RecordId> pending_;
};

/// A digest of a record's contents that is the same on every machine, by which an import knows what is already there.
qint64 fingerprintOf(const QByteArrayList& contents);

} // namespace mshell
