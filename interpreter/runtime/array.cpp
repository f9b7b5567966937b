#include "interpreter/runtime/array.h"

#include <algorithm>
#include <utility>

namespace mshell {
namespace {

/// A null with a payload, which no script can make.
constexpr Value vacant = Value::fromBits(Value().bits() + 1);

} // namespace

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
        std::copy_n(items_, placeCount(), items_ - front_);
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
        std::copy_n(items_, placeCount(), storage);
        items_ = storage;
        needsRelease = true;
    }
    capacity_ = static_cast<std::uint32_t>(capacity);
}

void Array::makeRoomInFront(Heap& heap, std::uint32_t count) {
    if (front_ >= count) {
        return;
    }
    reserve(heap, std::size_t{length_} + count + heap.spare(length_ * sizeof(Value) / 2) / sizeof(Value));
    const std::uint32_t distance = count + (capacity_ - length_ - count) / 2;
    std::copy_backward(items_, items_ + length_, items_ + length_ + distance);
    dropFront(distance);
}

void Array::dropFront(std::uint32_t count) {
    items_ += count;
    front_ += count;
    capacity_ -= count;
}

void Array::appendSlowly(Heap& heap, Value value) {
    const std::uint32_t place = placeCount();
    reserve(heap, std::size_t{place} + 1);
    if (hasVacancies_) {
        keys_->extend(heap, place + 1);
    } else {
        ++length_;
    }
    items_[place] = value;
}

KeyTable& Array::ownKeys(Heap& heap) {
    keys_ = keys_ != nullptr ? keys_->unshared(heap) : KeyTable::create(heap, false);
    return *keys_;
}

void Array::insert(Heap& heap, std::uint32_t position, std::span<const Value> values) {
    closeVacancies();
    const auto count = static_cast<std::uint32_t>(values.size());
    const bool movesFront = position < length_ / 2 && length_ > mostInlineElements;
    if (movesFront) {
        makeRoomInFront(heap, count);
    } else {
        reserve(heap, std::size_t{length_} + count);
    }
    if (keys_ != nullptr && position < length_) {
        ownKeys(heap).insertGap(heap, position, count);
    }
    if (movesFront) {
        items_ -= count;
        front_ -= count;
        capacity_ += count;
        std::copy_n(items_ + count, position, items_);
    } else {
        std::copy_backward(items_ + position, items_ + length_, items_ + length_ + count);
    }
    std::copy(values.begin(), values.end(), items_ + position);
    length_ += count;
}

void Array::remove(Heap& heap, std::uint32_t position, std::uint32_t count) {
    if (count == 0) {
        return;
    }
    if (hasVacancies_ && count == 1 && (position == 0 || position == length() - 1)) {
        vacate(heap, placeOf(position));
        return;
    }
    closeVacancies();
    if (keys_ != nullptr) {
        ownKeys(heap).erase(position, count);
    }
    length_ -= count;
    if (position < length_ - position) {
        std::copy_backward(items_, items_ + position, items_ + position + count);
        dropFront(count);
    } else {
        std::copy_n(items_ + position + count, length_ - position, items_ + position);
    }
}

std::optional<std::size_t> Array::remove(Heap& heap, const String& key) {
    const auto place = findPlace(key);
    if (!place) {
        return std::nullopt;
    }
    const bool hadVacancies = hasVacancies_;
    vacate(heap, *place);
    // The first vacancy pays for closing them all.
    return hasVacancies_ && !hadVacancies ? length() : 1;
}

void Array::vacate(Heap& heap, std::uint32_t place) {
    KeyTable& keys = ownKeys(heap);
    keys.extend(heap, placeCount());
    keys.clear(place);
    items_[place] = vacant;
    ++keys.vacancies;
    for (; keys.vacancies > 0 && items_[keys.count() - 1].isSame(vacant); --keys.vacancies) {
        keys.erase(keys.count() - 1, 1);
    }
    for (; keys.vacancies > 0 && items_[0].isSame(vacant); --keys.vacancies) {
        keys.erase(0, 1);
        dropFront(1);
    }
    hasVacancies_ = keys.vacancies > 0;
    length_ = hasVacancies_ ? 0 : keys.count();
    if (keys.vacancies > keys.count() / 2) {
        compact();
    }
}

std::uint32_t Array::placeAmongVacancies(std::uint32_t position) {
    if (position == length() - 1) {
        return keys_->count() - 1;
    }
    if (position > 0) {
        compact();
    }
    return position;
}

void Array::compact() {
    const std::uint32_t count = keys_->count();
    const auto isVacant = [](Value value) { return value.isSame(vacant); };
    auto kept = static_cast<std::uint32_t>(std::find_if(items_, items_ + count, isVacant) - items_);
    length_ = count - keys_->vacancies;
    hasVacancies_ = false;
    if (std::exchange(keys_->vacancies, 0) == 1) {
        keys_->erase(kept, 1);
        std::copy(items_ + kept + 1, items_ + count, items_ + kept);
        return;
    }
    for (std::uint32_t place = kept; place < count; ++place) {
        if (!isVacant(items_[place])) {
            keys_->move(place, kept);
            items_[kept++] = items_[place];
        }
    }
    keys_->erase(length_, count - length_);
}

void Array::permute(Heap& heap, std::span<const std::uint32_t> order) {
    closeVacancies();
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

std::uint32_t Array::set(Heap& heap, String* key, Value value, KeyTable* noKeys) {
    if (const auto place = findPlace(*key)) {
        items_[*place] = value;
        return *place;
    }
    const std::uint32_t place = placeCount();
    append(heap, value);
    KeyTable* shared = noKeys != nullptr && keys_ != nullptr ? keys_ : noKeys;
    const bool isRecord = shared != nullptr && shared->isShared() && shared->count() == place;
    if (KeyTable* longer = isRecord ? shared->followedBy(heap, key) : nullptr) {
        keys_ = longer;
    } else {
        ownKeys(heap).add(heap, place, key);
    }
    return place;
}

void Array::appendWithKey(Heap& heap, String* key, Value value) {
    if (key == nullptr) {
        append(heap, value);
        return;
    }
    if (const auto place = findPlace(*key)) {
        ownKeys(heap).clear(*place);
    }
    set(heap, key, value);
}

} // namespace mshell
