#pragma once

#include <compare>
#include <memory>
#include <string>
#include <string_view>

struct UCollator;

// Scripts hold text as UTF-16. Sources, names and messages are UTF-8.
namespace mshell {

/// What is not well formed becomes U+FFFD, in both directions.
std::u16string toUtf16(std::string_view utf8);
std::string toUtf8(std::u16string_view utf16);

/// Folding maps texts that differ only in case to the same text.
enum class LetterCase { Upper, Lower, Folded };

/// Maps each character to exactly one, so positions stay as they are. `out` has room for `text.size()` units.
void mapCase(std::u16string_view text, LetterCase to, char16_t* out);
std::u16string folded(std::u16string_view text);
/// Compares as if both were folded first.
std::weak_ordering compareFolded(std::u16string_view left, std::u16string_view right);
inline bool equalFolded(std::u16string_view left, std::u16string_view right) {
    return left.size() == right.size() && std::is_eq(compareFolded(left, right));
}

/// Orders text as a dictionary does. The order is the same in every locale, so that runs repeat.
class Collator {
public:
    Collator();
    /// -1, 0 or 1.
    int compare(std::u16string_view left, std::u16string_view right) const;

private:
    std::unique_ptr<UCollator, void (*)(UCollator*)> collator_;
};

} // namespace mshell
