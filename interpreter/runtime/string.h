#pragma once

#include "interpreter/runtime/heap.h"

#include <string_view>

namespace mshell {

/// Characters that several strings share, each seeing a longer prefix than the one before.
struct StringBuffer : Object {
    explicit StringBuffer(std::uint32_t room) : Object(ObjectKind::StringBuffer), capacity(room) {}

    char16_t* characters() { return reinterpret_cast<char16_t*>(this + 1); }
    std::size_t bytes() const { return sizeof(StringBuffer) + capacity * sizeof(char16_t); }

    std::uint32_t used = 0;
    std::uint32_t capacity;
};

/// Immutable UTF-16 text. The characters lie behind the object or, for a string that is built up piece by piece, in a
/// StringBuffer with room to spare. Appending then writes past the end of the older string, which cannot see that, so
/// `s=s+x` in a loop takes linear time and every string stays contiguous.
class String : public Object {
public:
    static String* create(Heap& heap, std::u16string_view text);
    /// The caller fills `data()` before anything else sees the string.
    static String* createUnfilled(Heap& heap, std::size_t length);
    /// Returns a string that starts with `head`. The caller fills the `extra` characters after it.
    static String* extend(Heap& heap, const String& head, std::size_t extra);

    std::u16string_view view() const { return {characters_, length_}; }
    std::uint32_t length() const { return length_; }
    char16_t* data() { return characters_; }
    std::uint32_t hash() const { return hash_ != 0 ? hash_ : (hash_ = hashOf(view())); }
    /// Never 0.
    static std::uint32_t hashOf(std::u16string_view text);

    void markContents(Heap& heap) const {
        if (origin_ == Origin::Buffer) {
            heap.mark(buffer());
        }
    }
    std::size_t bytes() const { return sizeof(String) + (origin_ == Origin::Buffer ? 0 : length_ * sizeof(char16_t)); }

private:
    friend class Heap;

    enum class Origin : std::uint8_t { Plain, Appended, Buffer };

    explicit String(std::size_t length) : String(length, reinterpret_cast<char16_t*>(this + 1), Origin::Plain) {}
    String(std::size_t length, char16_t* characters, Origin origin)
        : Object(ObjectKind::String), origin_(origin), length_(static_cast<std::uint32_t>(length)),
          characters_(characters) {}

    StringBuffer* buffer() const { return reinterpret_cast<StringBuffer*>(characters_) - 1; }

    Origin origin_;
    std::uint32_t length_;
    char16_t* characters_;
    mutable std::uint32_t hash_ = 0;
};

} // namespace mshell
