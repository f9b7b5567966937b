#include "interpreter/runtime/string.h"

#include <algorithm>

namespace mshell {
namespace {

/// Below this, copying costs less than borrowing does.
constexpr std::size_t shortestBorrowed = 64;
constexpr char16_t tinyCharacters = 256;

std::size_t capacityOf(const Object& owner) {
    return owner.kind == ObjectKind::String ? static_cast<const String&>(owner).length()
                                            : static_cast<const StringBuffer&>(owner).capacity;
}

} // namespace

/// A string outside any heap. It is marked and hashed from the start, so nothing ever writes to it.
struct String::Tiny {
    void fill(std::u16string_view text) {
        copyText(text, &character);
        string.length_ = static_cast<std::uint32_t>(text.size());
        string.isMarked = true;
        string.hash();
    }

    String string;
    char16_t character = 0;
};

String::String(Object* owner, const char16_t* characters, std::size_t length)
    : Object(ObjectKind::String), origin_(Origin::Borrowed), length_(static_cast<std::uint32_t>(length)),
      characters_(const_cast<char16_t*>(characters)),
      ownerDistance_(static_cast<std::uint32_t>(reinterpret_cast<const char*>(characters) -
                                                reinterpret_cast<const char*>(owner))) {}

String* String::tiny(std::u16string_view text) {
    struct Table {
        Table() {
            for (char16_t character = 0; character < tinyCharacters; ++character) {
                strings[character].fill({&character, 1});
            }
            strings.back().fill({});
        }
        std::array<Tiny, tinyCharacters + 1> strings;
    };
    static Table table;
    return &table.strings[text.empty() ? tinyCharacters : text.front()].string;
}

String* String::create(Heap& heap, std::u16string_view text) {
    if (text.empty() || (text.size() == 1 && text.front() < tinyCharacters)) {
        return tiny(text);
    }
    String* string = createUnfilled(heap, text.size());
    copyText(text, string->data());
    return string;
}

String* String::partOf(Heap& heap, const String& whole, std::u16string_view text) {
    // A small part must not keep a large owner alive.
    if (text.size() < shortestBorrowed || 2 * text.size() < capacityOf(*whole.owner())) {
        return create(heap, text);
    }
    return heap.create<String>(0, whole.owner(), text.data(), text.size());
}

String* String::around(Heap& heap, const String& core, std::size_t before, std::size_t after) {
    const std::size_t length = before + core.length_ + after;
    StringBuffer* buffer = nullptr;
    // Only growing twice in a row earns spare room, so a single `a+b` wastes none.
    bool earnsRoom = core.origin_ != Origin::Plain && length >= shortestBorrowed;
    std::size_t start = 0;
    if (earnsRoom && core.owner()->kind == ObjectKind::StringBuffer) {
        buffer = static_cast<StringBuffer*>(core.owner());
        start = core.characters_ - buffer->characters();
        earnsRoom = (before == 0 || start == buffer->begin) && (after == 0 || start + core.length_ == buffer->end);
    }
    if (!earnsRoom) {
        String* string = createUnfilled(heap, length);
        string->origin_ = Origin::Grown;
        copyText(core.view(), string->characters_ + before);
        return string;
    }
    if (buffer == nullptr || start < before || buffer->capacity < start + core.length_ + after) {
        const std::size_t spare = heap.spare(length) / sizeof(char16_t);
        buffer = heap.create<StringBuffer>((length + spare) * sizeof(char16_t), length + spare);
        start = before + (before > 0 ? spare / 2 : 0);
        buffer->begin = buffer->end = static_cast<std::uint32_t>(start);
        copyText(core.view(), buffer->characters() + start);
    }
    buffer->begin = std::min<std::uint32_t>(buffer->begin, start - before);
    buffer->end = std::max<std::uint32_t>(buffer->end, start - before + length);
    return heap.create<String>(0, buffer, buffer->characters() + start - before, length);
}

std::uint32_t String::hashOf(std::u16string_view text) {
    constexpr std::size_t unitsPerWord = 4;
    std::uint64_t hash = text.size();
    const auto mix = [&hash](std::uint64_t word) {
        constexpr std::uint64_t goldenRatio = 0x9e37'79b9'7f4a'7c15;
        hash = (hash ^ word) * goldenRatio;
        // Multiplying carries each bit upward only.
        hash ^= hash >> 32;
    };
    for (; text.size() >= unitsPerWord; text.remove_prefix(unitsPerWord)) {
        std::uint64_t word = 0;
        std::memcpy(&word, text.data(), sizeof word);
        mix(word);
    }
    std::uint64_t rest = 0;
    for (const char16_t unit : text) {
        rest = rest << 16 | unit;
    }
    mix(rest << 8);
    return std::max(1U, static_cast<std::uint32_t>(hash >> 32));
}

} // namespace mshell
