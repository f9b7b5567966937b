#include "interpreter/runtime/string.h"

#include <algorithm>

namespace mshell {
namespace {

/// Below this, copying costs less than a buffer does.
constexpr std::size_t shortestBuffered = 64;

} // namespace

String* String::create(Heap& heap, std::u16string_view text) {
    String* string = createUnfilled(heap, text.size());
    std::copy(text.begin(), text.end(), string->data());
    return string;
}

String* String::createUnfilled(Heap& heap, std::size_t length) {
    return heap.create<String>(length * sizeof(char16_t), length);
}

String* String::extend(Heap& heap, const String& head, std::size_t extra) {
    const std::size_t length = head.length_ + extra;
    const bool endsItsBuffer = head.origin_ == Origin::Buffer && head.buffer()->used == head.length_;
    // Only a second append in a row earns spare room, so a single `a+b` wastes none.
    if (length < shortestBuffered || !(endsItsBuffer || head.origin_ == Origin::Appended)) {
        String* string = createUnfilled(heap, length);
        string->origin_ = Origin::Appended;
        std::copy_n(head.characters_, head.length_, string->characters_);
        return string;
    }
    StringBuffer* buffer = endsItsBuffer ? head.buffer() : nullptr;
    if (buffer == nullptr || buffer->capacity < length) {
        const std::size_t capacity = length + heap.spare(length) / sizeof(char16_t);
        buffer = heap.create<StringBuffer>(capacity * sizeof(char16_t), static_cast<std::uint32_t>(capacity));
        std::copy_n(head.characters_, head.length_, buffer->characters());
    }
    buffer->used = static_cast<std::uint32_t>(length);
    return heap.create<String>(0, length, buffer->characters(), Origin::Buffer);
}

std::uint32_t String::hashOf(std::u16string_view text) {
    // FNV-1a. Its low bits, which choose the slot, are weak until the high ones are folded in.
    std::uint32_t hash = 2166136261U;
    for (const char16_t unit : text) {
        hash = (hash ^ unit) * 16777619U;
    }
    return std::max(1U, hash ^ (hash >> 15));
}

} // namespace mshell
