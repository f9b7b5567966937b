#pragma once

#include "emulator/formats/transfer.h"
#include "emulator/phone/clock.h"
#include "emulator/store/cell_store.h"
#include "emulator/store/contact_store.h"
#include "emulator/store/message_store.h"

namespace mshell::testing {

/// The stores of a phone with nothing around them: in memory, or in the file at `path`.
struct StoredPhone {
    explicit StoredPhone(const QString& path = {}) : database(path) {}

    PhoneStores stores() { return {database, contacts, messages, cells}; }
    ImportReport import(const QByteArray& bytes) { return importBytes(stores(), "file", bytes); }

    Clock clock{Clock::Kind::Virtual};
    Database database;
    ContactStore contacts{database, clock};
    MessageStore messages{database};
    CellStore cells{database};
};

inline Contact contactWith(std::initializer_list<std::pair<QString, ContactValue>> fields) {
    Contact contact;
    for (const auto& [key, value] : fields) {
        contact[FieldKey::parse(key)] = value;
    }
    return contact;
}

/// `Tag: detail` of the ScriptError that `action` throws, or nothing.
inline QString failureOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const ScriptError& error) {
        return QString(error.what()).section(':', 0, 0) + ": " + QString::fromStdString(error.detail());
    }
    return {};
}

} // namespace mshell::testing

#define MSHELL_COMPARE_FAILURE(expression, start)                                                                      \
    QCOMPARE(mshell::testing::failureOf([&] { expression; }).left(QString(start).size()), QString(start))
