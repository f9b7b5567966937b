#include "interpreter/runtime/array.h"

#include <algorithm>

namespace mshell {

Array* Array::createLarge(Heap& heap, std::size_t capacity) {
    Array* array = heap.create<Array>(0, 0);
    array->resizeStorage(heap, capacity);
    return array;
}

Array* Array::filled(Heap& heap, std::size_t length, Value value) {
    Array* array = create(heap, length);
    std::fill_n(array->items_, length, value);
    array->length_ = static_cast<std::uint32_t>(length);
    return array;
}

Array* Array::withFoldedKeys(Heap& heap, std::size_t capacity) {
    Array* array = create(heap, capacity);
    array->keys_ = KeyTable::create(heap, true);
    return array;
}

void Array::reserve(Heap& heap, std::size_t length) {
    if (length <= capacity_) {
        return;
    }
    if (front_ > 0) {
        std::copy_n(items_, length_, items_ - front_);
        items_ -= front_;
        capacity_ += front_;
        front_ = 0;
        // Without real room to spare, a full queue would be moved at every step.
        if (length + length / 4 <= capacity_) {
            return;
        }
    }
    const std::size_t spare = heap.spare(length * sizeof(Value)) / sizeof(Value);
    resizeStorage(heap, std::max<std::size_t>(length + spare, capacity_));
}

void Array::resizeStorage(Heap& heap, std::size_t capacity) {
    if (needsRelease) {
        items_ = static_cast<Value*>(heap.resizeStorage(items_, storageBytes(), capacity * sizeof(Value)));
    } else {
        auto* storage = static_cast<Value*>(heap.resizeStorage(nullptr, 0, capacity * sizeof(Value)));
        std::copy_n(items_, length_, storage);
        items_ = storage;
        needsRelease = true;
    }
    capacity_ = static_cast<std::uint32_t>(capacity);
}

KeyTable& Array::ownKeys(Heap& heap) {
    keys_ = keys_ != nullptr ? keys_->unshared(heap) : KeyTable::create(heap, false);
    return *keys_;
}

void Array::insert(Heap& heap, std::uint32_t position, std::span<const Value> values) {
    const auto count = static_cast<std::uint32_t>(values.size());
    reserve(heap, std::size_t{length_} + count);
    if (keys_ != nullptr && position < length_) {
        ownKeys(heap).insertGap(heap, position, count);
    }
    std::copy_backward(items_ + position, items_ + length_, items_ + length_ + count);
    std::copy(values.begin(), values.end(), items_ + position);
    length_ += count;
}

void Array::remove(Heap& heap, std::uint32_t position, std::uint32_t count) {
    if (count == 0) {
        return;
    }
    if (keys_ != nullptr) {
        ownKeys(heap).erase(position, count);
    }
    length_ -= count;
    if (position < length_ - position) {
        std::copy_backward(items_, items_ + position, items_ + position + count);
        items_ += count;
        front_ += count;
        capacity_ -= count;
    } else {
        std::copy_n(items_ + position + count, length_ - position, items_ + position);
    }
}

void Array::permute(Heap& heap, std::span<const std::uint32_t> order) {
    if (keys_ != nullptr) {
        KeyTable* permuted = KeyTable::create(heap, keys_->isFolded());
        for (std::uint32_t position = 0; position < length_; ++position) {
            if (String* key = keys_->at(order[position])) {
                permuted->add(heap, position, key);
            }
        }
        keys_ = permuted;
    }
    const std::vector<Value> before(items_, items_ + length_);
    std::transform(order.begin(), order.end(), items_, [&](std::uint32_t position) { return before[position]; });
}

std::uint32_t Array::set(Heap& heap, String* key, Value value) {
    if (const auto position = find(*key)) {
        items_[*position] = value;
        return *position;
    }
    append(heap, value);
    ownKeys(heap).add(heap, length_ - 1, key);
    return length_ - 1;
}

void Array::appendWithKey(Heap& heap, String* key, Value value) {
    if (key == nullptr) {
        append(heap, value);
        return;
    }
    if (const auto position = find(*key)) {
        ownKeys(heap).clear(*position);
    }
    set(heap, key, value);
}

} // namespace mshell
