#pragma once

#include <QCoreApplication>

namespace mshell {

class Database;

/// The numbers that tell one phone, and its SIM card, from all others.
struct Identity {
    Q_DECLARE_TR_FUNCTIONS(Identity)

public:
    QString imei = "355023001234567";
    QString imsi = "228011234567890";
    QString number = "+41791234567";

    /// That of a new phone, unless another has been saved.
    static Identity load(Database& database);
    /// Throws ErrArgument if it has a fault.
    void save(Database& database) const;
    /// Why no phone can have it, in words for the user. Empty for a valid one.
    QString fault() const;

    bool operator==(const Identity&) const = default;
};

} // namespace mshell
