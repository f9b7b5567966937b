#include "interpreter/runtime/key_table.h"

#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <cstring>

namespace mshell {

KeyTable* KeyTable::create(Heap& heap, bool isFolded) {
    return heap.create<KeyTable>(0, isFolded);
}

KeyTable* KeyTable::unshared(Heap& heap) {
    if (!isShared_) {
        return this;
    }
    KeyTable* copy = create(heap, isFolded_);
    copy->rebuild(heap, {keys_, count_}, std::bit_ceil(std::max(leastCapacity, count_ + 1)));
    return copy;
}

std::uint32_t KeyTable::hashOf(const String& key) const {
    return isFolded_ ? String::hashOf(folded(key.view())) : key.hash();
}

std::optional<std::uint32_t> KeyTable::find(std::u16string_view key) const {
    return findHashed(key, isFolded_ ? String::hashOf(folded(key)) : String::hashOf(key));
}

std::optional<std::uint32_t> KeyTable::findHashed(std::u16string_view key, std::uint32_t hash) const {
    if (count_ == 0) {
        return std::nullopt;
    }
    for (std::uint32_t slot = hash & slotMask(); slots_[slot] != 0; slot = (slot + 1) & slotMask()) {
        const String& candidate = *storage()[slots_[slot] - 1];
        if (isFolded_ ? equalFolded(candidate.view(), key) : candidate.hash() == hash && candidate.view() == key) {
            return slots_[slot] - 1 - front_;
        }
    }
    return std::nullopt;
}

void KeyTable::add(Heap& heap, std::uint32_t position, String* key) {
    if (position >= count_) {
        reserve(heap, position + 1);
        std::fill(keys_ + count_, keys_ + position, nullptr);
        count_ = position + 1;
    }
    keys_[position] = key;
    link(position);
}

void KeyTable::adopt(std::uint32_t position, String* key) {
    if (!isFolded_ || keys_[position]->view() == key->view()) {
        keys_[position] = key;
    }
}

void KeyTable::link(std::uint32_t position) {
    std::uint32_t slot = hashOf(*keys_[position]) & slotMask();
    while (slots_[slot] != 0) {
        slot = (slot + 1) & slotMask();
    }
    slots_[slot] = front_ + position + 1;
}

std::uint32_t KeyTable::slotOf(std::uint32_t position) const {
    std::uint32_t slot = hashOf(*keys_[position]) & slotMask();
    while (slots_[slot] != front_ + position + 1) {
        slot = (slot + 1) & slotMask();
    }
    return slot;
}

void KeyTable::clear(std::uint32_t position) {
    if (at(position) == nullptr) {
        return;
    }
    const std::uint32_t mask = slotMask();
    std::uint32_t hole = slotOf(position);
    // Later entries of the same run move up if the hole would cut them off from their home slot.
    for (std::uint32_t slot = (hole + 1) & mask; slots_[slot] != 0; slot = (slot + 1) & mask) {
        const std::uint32_t home = hashOf(*storage()[slots_[slot] - 1]);
        if (((slot - home) & mask) >= ((slot - hole) & mask)) {
            slots_[hole] = slots_[slot];
            hole = slot;
        }
    }
    slots_[hole] = 0;
    keys_[position] = nullptr;
}

void KeyTable::insertGap(Heap& heap, std::uint32_t position, std::uint32_t length) {
    if (position < count_) {
        reserve(heap, count_ + length);
        shift(position, position + length);
        std::fill_n(keys_ + position, length, nullptr);
    }
}

void KeyTable::erase(std::uint32_t position, std::uint32_t length) {
    const std::uint32_t end = std::min(position + length, count_);
    for (std::uint32_t erased = position; erased < end; ++erased) {
        clear(erased);
    }
    if (end == count_) {
        count_ = std::min(position, count_);
    } else if (position == 0) {
        keys_ += length;
        front_ += length;
        count_ -= length;
    } else {
        shift(end, position);
    }
}

void KeyTable::shift(std::uint32_t from, std::uint32_t to) {
    // A few keys are looked up one by one. For many, one pass over all slots is quicker.
    constexpr std::uint32_t slotsPerLookUp = 64;
    const std::uint32_t moved = count_ - from;
    const std::uint32_t distance = to - from;
    if (moved < capacity_ / slotsPerLookUp) {
        // In this order, no slot that has been changed can be taken for one that has not.
        for (std::uint32_t done = 0; done < moved; ++done) {
            if (const std::uint32_t position = to < from ? from + done : count_ - 1 - done;
                keys_[position] != nullptr) {
                slots_[slotOf(position)] += distance;
            }
        }
    } else {
        const std::uint32_t lastUnmoved = front_ + from;
        // A fixed count lets the compiler use vector instructions.
        constexpr std::uint32_t batch = 2 * leastCapacity;
        for (std::uint32_t *first = slots_, *end = slots_ + 2 * std::size_t{capacity_}; first != end; first += batch) {
            for (std::uint32_t index = 0; index < batch; ++index) {
                first[index] += first[index] > lastUnmoved ? distance : 0;
            }
        }
    }
    std::memmove(keys_ + to, keys_ + from, moved * sizeof(void*));
    count_ += distance;
}

void KeyTable::reserve(Heap& heap, std::uint32_t count) {
    if (front_ + count > capacity_) {
        rebuild(heap, {keys_, count_}, std::bit_ceil(std::max(leastCapacity, count + count / 2)));
    }
}

void KeyTable::rebuild(Heap& heap, std::span<String* const> keys, std::uint32_t capacity) {
    auto* rebuilt = static_cast<String**>(heap.resizeStorage(nullptr, 0, storageBytes(capacity)));
    std::copy(keys.begin(), keys.end(), rebuilt);
    release(heap);
    needsRelease = true;
    keys_ = rebuilt;
    slots_ = reinterpret_cast<std::uint32_t*>(rebuilt + capacity);
    front_ = 0;
    capacity_ = capacity;
    count_ = static_cast<std::uint32_t>(keys.size());
    std::fill_n(slots_, 2 * std::size_t{capacity}, 0);
    for (std::uint32_t position = 0; position < count_; ++position) {
        if (keys_[position] != nullptr) {
            link(position);
        }
    }
}

void KeyTable::markContents(Heap& heap) const {
    for (String* key : std::span(keys_, count_)) {
        if (key != nullptr) {
            heap.mark(key);
        }
    }
}

void KeyTable::release(Heap& heap) {
    heap.freeStorage(storage(), storageBytes(capacity_));
}

} // namespace mshell
