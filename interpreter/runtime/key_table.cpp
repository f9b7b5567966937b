#include "interpreter/runtime/key_table.h"

#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace mshell {

KeyTable* KeyTable::create(Heap& heap, bool isFolded) {
    return heap.create<KeyTable>(0, isFolded);
}

KeyTable* KeyTable::unshared(Heap& heap) {
    return isShared_ ? copy(heap) : this;
}

KeyTable* KeyTable::copy(Heap& heap) const {
    KeyTable* table = create(heap, isFolded_);
    table->rebuildFrom(heap, *this, std::bit_ceil(std::max(leastCapacity, count_ + 1)));
    return table;
}

KeyTable* KeyTable::followedBy(Heap& heap, String* key) {
    constexpr std::uint32_t mostKeys = 32;
    constexpr int mostFollowers = 16;
    int followers = 0;
    for (KeyTable* follower = firstFollower_; follower != nullptr; follower = follower->nextFollower_, ++followers) {
        if (follower->keys_[count_] == key) {
            return follower;
        }
    }
    if (count_ >= mostKeys || followers == mostFollowers) {
        return nullptr;
    }
    KeyTable* follower = copy(heap);
    follower->add(heap, count_, key);
    follower->share();
    follower->nextFollower_ = std::exchange(firstFollower_, follower);
    return follower;
}

std::uint32_t KeyTable::hashOf(std::u16string_view key) const {
    return isFolded_ ? String::hashOf(folded(key)) : String::hashOf(key);
}

std::uint32_t KeyTable::placeOf(std::u16string_view key, std::uint32_t hash) const {
    if (count_ == 0) {
        return 0;
    }
    for (std::uint32_t slot = hash & slotMask(); slots_[slot].place != 0; slot = (slot + 1) & slotMask()) {
        if (slots_[slot].hash != hash) {
            continue;
        }
        const std::u16string_view candidate = storage()[slots_[slot].place - 1]->view();
        if (isFolded_ ? equalFolded(candidate, key) : areSameText(candidate, key)) {
            return slots_[slot].place;
        }
    }
    return 0;
}

void KeyTable::extend(Heap& heap, std::uint32_t count) {
    if (count > count_) {
        reserve(heap, count);
        std::fill(keys_ + count_, keys_ + count, nullptr);
        count_ = count;
    }
}

void KeyTable::add(Heap& heap, std::uint32_t position, String* key) {
    extend(heap, position + 1);
    keys_[position] = key;
    link({front_ + position + 1, hashOf(*key)});
}

void KeyTable::move(std::uint32_t from, std::uint32_t to) {
    if (keys_[from] != nullptr) {
        slots_[slotOf(from)].place = front_ + to + 1;
        keys_[to] = std::exchange(keys_[from], nullptr);
    }
}

void KeyTable::adopt(std::uint32_t position, String* key) {
    if (!isFolded_ || keys_[position]->view() == key->view()) {
        keys_[position] = key;
    }
}

void KeyTable::link(Slot entry) {
    std::uint32_t slot = entry.hash & slotMask();
    while (slots_[slot].place != 0) {
        slot = (slot + 1) & slotMask();
    }
    slots_[slot] = entry;
}

std::uint32_t KeyTable::slotOf(std::uint32_t position) const {
    std::uint32_t slot = hashOf(*keys_[position]) & slotMask();
    while (slots_[slot].place != front_ + position + 1) {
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
    for (std::uint32_t slot = (hole + 1) & mask; slots_[slot].place != 0; slot = (slot + 1) & mask) {
        if (((slot - slots_[slot].hash) & mask) >= ((slot - hole) & mask)) {
            slots_[hole] = slots_[slot];
            hole = slot;
        }
    }
    slots_[hole] = {};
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
    constexpr std::uint32_t slotsPerLookUp = 16;
    const std::uint32_t moved = count_ - from;
    const std::uint32_t distance = to - from;
    if (moved < capacity_ / slotsPerLookUp) {
        // In this order, no slot that has been changed can be taken for one that has not.
        for (std::uint32_t done = 0; done < moved; ++done) {
            if (const std::uint32_t position = to < from ? from + done : count_ - 1 - done;
                keys_[position] != nullptr) {
                slots_[slotOf(position)].place += distance;
            }
        }
    } else {
        const std::uint32_t lastUnmoved = front_ + from;
        // A fixed count lets the compiler use vector instructions.
        constexpr std::uint32_t batch = 2 * leastCapacity;
        for (Slot *first = slots_, *end = slots_ + 2 * std::size_t{capacity_}; first != end; first += batch) {
            for (std::uint32_t index = 0; index < batch; ++index) {
                first[index].place += first[index].place > lastUnmoved ? distance : 0;
            }
        }
    }
    std::memmove(keys_ + to, keys_ + from, moved * sizeof(void*));
    count_ += distance;
}

void KeyTable::reserve(Heap& heap, std::uint32_t count) {
    if (front_ + count > capacity_) {
        rebuildFrom(heap, *this, std::bit_ceil(std::max(leastCapacity, count + count / 2)));
    }
}

void KeyTable::rebuildFrom(Heap& heap, const KeyTable& model, std::uint32_t capacity) {
    auto* rebuilt = static_cast<String**>(heap.resizeStorage(nullptr, 0, storageBytes(capacity)));
    // The model may be this table.
    KeyTable former = *this;
    const KeyTable source = model;
    std::copy_n(source.keys_, source.count_, rebuilt);
    needsRelease = true;
    keys_ = rebuilt;
    slots_ = reinterpret_cast<Slot*>(rebuilt + capacity);
    front_ = 0;
    capacity_ = capacity;
    count_ = source.count_;
    std::fill_n(slots_, 2 * std::size_t{capacity}, Slot{});
    for (const Slot entry : std::span(source.slots_, 2 * std::size_t{source.capacity_})) {
        if (entry.place != 0) {
            link({entry.place - source.front_, entry.hash});
        }
    }
    former.release(heap);
}

void KeyTable::markContents(Heap& heap) {
    firstFollower_ = nullptr;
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
