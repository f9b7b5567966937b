#include "app/ide/panels/record_change.h"

namespace mshell {

bool carryOver(const Message& from, const Message& to, Message& current) {
    bool isWhole = true;
    const auto carry = [&](auto... members) {
        ((isWhole = carryOver(from.*members, to.*members, current.*members) && isWhole), ...);
    };
    carry(&Message::folder, &Message::address, &Message::text, &Message::time, &Message::isUnread, &Message::bits,
          &Message::parts, &Message::origin);
    return isWhole;
}

bool carryOver(const Contact& from, const Contact& to, Contact& current) {
    bool isWhole = true;
    for (const FieldKey key : FieldKey::all()) {
        const auto valueIn = [key](const Contact& contact) {
            return contact.contains(key) ? std::optional(contact.at(key)) : std::nullopt;
        };
        std::optional<ContactValue> value = valueIn(current);
        isWhole = carryOver(valueIn(from), valueIn(to), value) && isWhole;
        if (value) {
            current[key] = *value;
        } else {
            current.erase(key);
        }
    }
    return isWhole;
}

} // namespace mshell
