#pragma once

#include "interpreter/runtime/string.h"

#include <optional>

namespace mshell {

/// The keys of an array, by position and by text. Positions past `count` have no key. Arrays that get the same
/// constant keys in the same order share one table, until one of them changes its keys in another way.
class KeyTable : public Object {
public:
    static KeyTable* create(Heap& heap, bool isFolded);
    /// This table if only one array has it, otherwise a copy.
    KeyTable* unshared(Heap& heap);
    void share() { isShared_ = true; }
    bool isShared() const { return isShared_; }
    /// For a shared table: the shared one that has `key`, which is new, after its keys. Null if the keys are too many
    /// or too varied to be those of a record.
    KeyTable* followedBy(Heap& heap, String* key);

    bool isFolded() const { return isFolded_; }
    std::uint32_t count() const { return count_; }
    String* at(std::uint32_t position) const { return position < count_ ? keys_[position] : nullptr; }
    bool hasAt(std::uint32_t position, const String* key) const {
        if (position >= count_) [[unlikely]] {
            return false;
        }
        return keys_[position] == key;
    }
    std::optional<std::uint32_t> find(const String& key) const { return find(key.view(), hashOf(key)); }
    std::optional<std::uint32_t> find(std::u16string_view key) const { return find(key, hashOf(key)); }

    /// Gives `key`, which the table does not have, to a position that has none.
    void add(Heap& heap, std::uint32_t position, String* key);
    /// Makes `count` at least this, with positions that have no key.
    void extend(Heap& heap, std::uint32_t count);
    /// Swaps the key at `position` for an object with the very same text, so that comparing pointers finds it.
    void adopt(std::uint32_t position, String* key);
    void clear(std::uint32_t position);
    /// These two follow the array's elements as they move.
    void insertGap(Heap& heap, std::uint32_t position, std::uint32_t length);
    void erase(std::uint32_t position, std::uint32_t length);
    /// Moves a key, if there is one, to a position that has none.
    void move(std::uint32_t from, std::uint32_t to);

    void markContents(Heap& heap);
    void release(Heap& heap);
    std::size_t bytes() const { return sizeof(KeyTable) + storageBytes(capacity_); }

    /// Kept here for the one array that has the table, and has no room for it.
    std::uint32_t vacancies = 0;

private:
    friend class Heap;

    static constexpr std::uint32_t leastCapacity = 4;

    struct Slot {
        /// An index into the storage plus one, or 0 if the slot is empty.
        std::uint32_t place;
        std::uint32_t hash;
    };

    explicit KeyTable(bool isFolded) : Object(ObjectKind::KeyTable), isFolded_(isFolded) {}

    static std::size_t storageBytes(std::size_t capacity) { return capacity * (sizeof(void*) + 2 * sizeof(Slot)); }
    std::uint32_t slotMask() const { return 2 * capacity_ - 1; }
    String** storage() const { return keys_ - front_; }
    std::uint32_t hashOf(const String& key) const { return isFolded_ ? hashOf(key.view()) : key.hash(); }
    std::uint32_t hashOf(std::u16string_view key) const;
    std::optional<std::uint32_t> find(std::u16string_view key, std::uint32_t hash) const {
        const std::uint32_t place = placeOf(key, hash);
        return place != 0 ? std::optional(place - 1 - front_) : std::nullopt;
    }
    /// As a Slot has it. GCC would return an optional through memory, which stalls the processor.
    std::uint32_t placeOf(std::u16string_view key, std::uint32_t hash) const;
    void reserve(Heap& heap, std::uint32_t count);
    KeyTable* copy(Heap& heap) const;
    void rebuildFrom(Heap& heap, const KeyTable& model, std::uint32_t capacity);
    std::uint32_t slotOf(std::uint32_t position) const;
    void link(Slot entry);
    void shift(std::uint32_t from, std::uint32_t to);

    bool isFolded_;
    bool isShared_ = false;
    std::uint32_t count_ = 0;
    /// Positions dropped from the start of the storage. Taking from the front thus moves nothing.
    std::uint32_t front_ = 0;
    std::uint32_t capacity_ = 0;
    String** keys_ = nullptr;
    /// Open addressing, at most half full.
    Slot* slots_ = nullptr;
    /// What `followedBy` has made since the last collection, as a list. It keeps nothing alive.
    KeyTable* firstFollower_ = nullptr;
    KeyTable* nextFollower_ = nullptr;
};

} // namespace mshell
