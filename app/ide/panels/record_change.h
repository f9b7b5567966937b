#pragma once

#include "emulator/store/contact.h"
#include "emulator/store/message_store.h"

#include <optional>

namespace mshell {

/// What a store holds: Contact, Message or Cell.
template <class AnyStore>
using RecordOf = decltype(std::declval<const AnyStore&>().get(RecordId()));

// These make in `current` the changes that lead from `from` to `to`, except where somebody else has changed it since.
// They return whether all could be made.
bool carryOver(const Message& from, const Message& to, Message& current);
bool carryOver(const Contact& from, const Contact& to, Contact& current);

template <class Value>
bool carryOver(const Value& from, const Value& to, Value& current) {
    if (current == from) {
        current = to;
    }
    return from == to || current == to;
}

/// One record's way from one state to another. In a state with no value the record does not exist.
template <class AnyStore>
struct RecordChange {
    /// 0 for a record that has never been added.
    RecordId id = 0;
    std::optional<RecordOf<AnyStore>> from;
    std::optional<RecordOf<AnyStore>> to;

    /// Makes the change, and becomes the one that takes it back. A record is removed as it is now, so that it comes
    /// back like that. Returns false if something was left as a script had made it.
    bool applyAndReverse(AnyStore& store) {
        auto current = store.contains(id) ? std::optional(store.get(id)) : std::nullopt;
        bool isWhole = true;
        if (!to) {
            from = current;
            if (current) {
                store.remove(id);
            }
        } else if (id == 0) {
            id = store.add(*to);
        } else if (!from) {
            store.restore(id, *to);
        } else if (current) {
            isWhole = carryOver(*from, *to, *current);
            store.restore(id, *current);
        } else {
            isWhole = false;
        }
        std::swap(from, to);
        return isWhole;
    }
};

template <class AnyStore>
class RecordCommand;

} // namespace mshell
