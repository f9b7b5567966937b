#pragma once

#include "interpreter/runtime/key_table.h"

namespace mshell {

/// A growing sequence of values, any of which may also have a key. Short arrays keep their elements behind the object,
/// which makes a pair or a small record one allocation. Callers check positions.
///
/// Removing by key leaves a vacancy and moves nothing, so an array that serves as a dictionary takes constant time for
/// everything. Vacancies never show: they are closed before anything but the first or last element is reached by
/// position. A *place* is an index into the storage, and so counts them.
class Array : public Object {
public:
    static Array* create(Heap& heap, std::size_t capacity = 0) {
        if (capacity > mostInlineElements) {
            return createLarge(heap, capacity);
        }
        // Cells grow in steps of two values, and an empty array is usually about to be filled.
        const std::size_t room = capacity == 0 ? 2 : (capacity + 1) & ~std::size_t{1};
        return heap.create<Array>(room * sizeof(Value), static_cast<std::uint32_t>(room));
    }
    /// `sharedKeys`, if given, names the elements.
    static Array* of(Heap& heap, std::span<const Value> elements, KeyTable* sharedKeys = nullptr) {
        Array* array = create(heap, elements.size());
        for (const Value element : elements) {
            array->items_[array->length_++] = element;
        }
        array->keys_ = sharedKeys;
        return array;
    }
    static Array* filled(Heap& heap, std::size_t length, Value value);
    /// An empty array whose keys ignore letter case.
    static Array* withFoldedKeys(Heap& heap, std::size_t capacity = 0);

    std::uint32_t length() const { return hasVacancies_ ? keys_->count() - keys_->vacancies : length_; }
    Value& operator[](std::size_t position) { return items_[placeOf(position)]; }
    Value operator[](std::size_t position) const { return items_[placeOf(position)]; }
    std::span<Value> elements() {
        closeVacancies();
        return {items_, length_};
    }
    std::span<const Value> elements() const { return const_cast<Array*>(this)->elements(); }
    /// Whether `atPlace(position)` is that element. False if there is none, or finding it takes more.
    bool isAtHand(std::uint32_t position) const { return position < length_; }
    bool hasKeyAtPlace(std::uint32_t place, const String* key) const {
        if (keys_ == nullptr) [[unlikely]] {
            return false;
        }
        return keys_->hasAt(place, key);
    }
    Value& atPlace(std::uint32_t place) { return items_[place]; }

    /// Whether `append` will allocate nothing.
    bool hasRoom() const { return length_ < capacity_ && !hasVacancies_; }
    void append(Heap& heap, Value value) {
        if (hasRoom()) {
            items_[length_++] = value;
        } else {
            appendSlowly(heap, value);
        }
    }
    void insert(Heap& heap, std::uint32_t position, std::span<const Value> values);
    void remove(Heap& heap, std::uint32_t position, std::uint32_t count);
    /// Returns the work that it causes, in elements, or nothing if there is no such key.
    std::optional<std::size_t> remove(Heap& heap, const String& key);
    /// Puts the element at `order[i]`, with its key, at position i.
    void permute(Heap& heap, std::span<const std::uint32_t> order);

    /// By place.
    KeyTable* keys() const { return keys_; }
    bool hasFoldedKeys() const { return keys_ != nullptr && keys_->isFolded(); }
    String* keyAt(std::uint32_t position) const { return keys_ != nullptr ? keys_->at(placeOf(position)) : nullptr; }
    /// Returns a position. `key` is a String or a view of text.
    template <class Key>
    std::optional<std::uint32_t> find(const Key& key) const {
        const_cast<Array*>(this)->closeVacancies();
        return findPlace(key);
    }
    template <class Key>
    std::optional<std::uint32_t> findPlace(const Key& key) const {
        return keys_ != nullptr ? keys_->find(key) : std::nullopt;
    }
    /// Null if there is no such key.
    template <class Key>
    Value get(const Key& key) const {
        const auto place = findPlace(key);
        return place ? items_[*place] : Value();
    }
    /// Appends the element if the key is new. Returns its place. For a key that many arrays will get, `noKeys` is an
    /// empty shared table, from which their common one is found.
    std::uint32_t set(Heap& heap, String* key, Value value, KeyTable* noKeys = nullptr);
    /// Appends an element. If `key` is not null, an earlier element that has it loses it.
    void appendWithKey(Heap& heap, String* key, Value value);

    void markContents(Heap& heap) const {
        for (const Value element : std::span(items_, placeCount())) {
            heap.mark(element);
        }
        if (keys_ != nullptr) {
            heap.mark(keys_);
        }
    }
    void release(Heap& heap) { heap.freeStorage(items_ - front_, storageBytes()); }
    std::size_t bytes() const { return sizeof(Array) + storageBytes(); }

private:
    friend class Heap;

    static constexpr std::size_t mostInlineElements = 16;

    explicit Array(std::uint32_t inlineCapacity)
        : Object(ObjectKind::Array), items_(reinterpret_cast<Value*>(this + 1)), capacity_(inlineCapacity) {}

    static Array* createLarge(Heap& heap, std::size_t capacity);
    std::size_t storageBytes() const { return (std::size_t{front_} + capacity_) * sizeof(Value); }
    void reserve(Heap& heap, std::size_t length);
    void resizeStorage(Heap& heap, std::size_t capacity);
    void makeRoomInFront(Heap& heap, std::uint32_t count);
    void appendSlowly(Heap& heap, Value value);
    KeyTable& ownKeys(Heap& heap);

    std::uint32_t placeCount() const { return hasVacancies_ ? keys_->count() : length_; }
    std::uint32_t placeOf(std::size_t position) const {
        return hasVacancies_ ? const_cast<Array*>(this)->placeAmongVacancies(position) : position;
    }
    std::uint32_t placeAmongVacancies(std::uint32_t position);
    void vacate(Heap& heap, std::uint32_t place);
    void closeVacancies() {
        if (hasVacancies_) {
            compact();
        }
    }
    void compact();
    void dropFront(std::uint32_t count);

    /// The key table then has a position for each place, and the first and the last place are not vacant.
    bool hasVacancies_ = false;
    /// 0 while there are vacancies, so that `isAtHand` needs no second test.
    std::uint32_t length_ = 0;
    Value* items_;
    KeyTable* keys_ = nullptr;
    /// Counted from `items_`.
    std::uint32_t capacity_;
    /// Elements dropped from the start of the storage. Taking from the front thus moves nothing.
    std::uint32_t front_ = 0;
};

} // namespace mshell
