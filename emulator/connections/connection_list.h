#pragma once

#include "emulator/connections/connection.h"
#include "emulator/phone/phone_error.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace mshell {

/// The live connections that a part of the phone has handed out. Their holders own them.
template <class Kind>
class ConnectionList {
public:
    static constexpr std::size_t most = 64;

    /// Throws ErrInUse if one more would be too many.
    void requireRoom() {
        prune();
        if (entries_.size() >= most) {
            throwError(Error::ErrInUse, QString("%1 connections are open, which is the limit").arg(most));
        }
    }

    void add(const std::shared_ptr<Kind>& connection) { entries_.push_back(connection); }

    template <class Visit>
    void forEach(Visit visit) const {
        for (const auto& entry : entries_) {
            if (const auto connection = entry.lock(); connection && connection->isLive()) {
                visit(*connection);
            }
        }
    }

    void breakOff(const QString& reason) {
        forEach([&](Connection& connection) { connection.breakOff(reason); });
        prune();
    }

private:
    void prune() {
        std::erase_if(entries_, [](const auto& entry) { return entry.expired() || !entry.lock()->isLive(); });
    }

    std::vector<std::weak_ptr<Kind>> entries_;
};

} // namespace mshell
