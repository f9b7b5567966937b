#include "emulator/store/store.h"

#include <QCryptographicHash>
#include <QtEndian>

#include <algorithm>
#include <utility>

namespace mshell {

Store::Store(Database& database) : database_(database) {
    connect(&database, &Database::committed, this, &Store::emitPending);
    connect(&database, &Database::rolledBack, this, [this] {
        if (!database_.isInTransaction()) {
            pending_.clear();
        }
    });
}

void Store::announce(RecordId id) {
    pending_.append(id);
    if (!database_.isInTransaction()) {
        emitPending();
    }
}

void Store::emitPending() {
    QList<RecordId> ids = std::exchange(pending_, {});
    if (!ids.isEmpty()) {
        std::sort(ids.begin(), ids.end());
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
        Q_EMIT changed(ids);
    }
}

qint64 fingerprintOf(const QByteArrayList& contents) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QByteArray& part : contents) {
        hash.addData(QByteArray::number(part.size()).append(':'));
        hash.addData(part);
    }
    return qFromLittleEndian<qint64>(hash.resultView().data());
}

} // namespace mshell
