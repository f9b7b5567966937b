#pragma once

#include "interpreter/runtime/heap.h"

#include <cstring>
#include <string_view>

namespace mshell {

/// Characters that several strings share, with room to spare before `begin` and after `end`.
struct StringBuffer : Object {
    explicit StringBuffer(std::uint32_t room) : Object(ObjectKind::StringBuffer), capacity(room) {}

    char16_t* characters() { return reinterpret_cast<char16_t*>(this + 1); }
    std::size_t bytes() const { return sizeof(StringBuffer) + capacity * sizeof(char16_t); }

    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t capacity;
};

/// Immutable, contiguous UTF-16 text. The characters lie behind the object, or in an owner: a longer string that this
/// is most of, or a StringBuffer. Growing a string writes into the buffer's spare room, which older strings cannot see.
/// So loops around `s=s+x`, `s=x+s` and `s=substr(s,1)` all take linear time.
class String : public Object {
public:
    /// Strings of one Latin-1 character, and the empty one, are shared by all heaps and take none of their memory.
    static String* create(Heap& heap, std::u16string_view text);
    /// The caller fills `data()` before anything else sees the string.
    static String* createUnfilled(Heap& heap, std::size_t length) {
        return heap.create<String>(length * sizeof(char16_t), length);
    }
    /// Returns a string with `core` inside. The caller fills the characters before and after it.
    static String* around(Heap& heap, const String& core, std::size_t before, std::size_t after);
    /// `text` lies within `whole`.
    static String* partOf(Heap& heap, const String& whole, std::u16string_view text);

    std::u16string_view view() const { return {characters_, length_}; }
    std::uint32_t length() const { return length_; }
    char16_t* data() { return characters_; }
    std::uint32_t hash() const { return hash_ != 0 ? hash_ : (hash_ = hashOf(view())); }
    /// Never 0.
    static std::uint32_t hashOf(std::u16string_view text);

    void markContents(Heap& heap) const {
        if (origin_ == Origin::Borrowed) {
            heap.mark(owner());
        }
    }
    std::size_t bytes() const {
        return sizeof(String) + (origin_ == Origin::Borrowed ? 0 : length_ * sizeof(char16_t));
    }

private:
    friend class Heap;
    struct Tiny;

    enum class Origin : std::uint8_t { Plain, Grown, Borrowed };

    explicit String(std::size_t length = 0)
        : Object(ObjectKind::String), length_(static_cast<std::uint32_t>(length)),
          characters_(reinterpret_cast<char16_t*>(this + 1)) {}
    String(Object* owner, const char16_t* characters, std::size_t length);

    static String* tiny(std::u16string_view text);
    Object* owner() const { return reinterpret_cast<Object*>(reinterpret_cast<char*>(characters_) - ownerDistance_); }

    Origin origin_ = Origin::Plain;
    std::uint32_t length_;
    char16_t* characters_;
    mutable std::uint32_t hash_ = 0;
    /// In bytes, back from the characters.
    std::uint32_t ownerDistance_ = sizeof(String);
};

/// Copies short texts, which most are, without a call. Returns the end of the copy.
inline char16_t* copyText(std::u16string_view text, char16_t* out) {
    constexpr std::size_t word = 4;
    const std::size_t length = text.size();
    if (length > 2 * word) {
        std::char_traits<char16_t>::copy(out, text.data(), length);
    } else if (length >= word) {
        std::char_traits<char16_t>::copy(out, text.data(), word);
        std::char_traits<char16_t>::copy(out + length - word, text.data() + length - word, word);
    } else if (length > 0) {
        out[0] = text[0];
        out[length / 2] = text[length / 2];
        out[length - 1] = text[length - 1];
    }
    return out + length;
}

/// Unlike `==`, it compares many characters at a time.
inline bool areSameText(std::u16string_view left, std::u16string_view right) {
    return left.size() == right.size() &&
           (left.empty() || (left.back() == right.back() &&
                             std::memcmp(left.data(), right.data(), left.size() * sizeof(char16_t)) == 0));
}

} // namespace mshell
