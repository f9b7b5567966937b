#include "interpreter/vm/source.h"

#include <algorithm>

namespace mshell {

Source::Source(std::string path, std::string text) : path_(std::move(path)), text_(std::move(text)), lineStarts_{0} {
    for (std::uint32_t offset = 0; offset < text_.size(); ++offset) {
        if (text_[offset] == '\n' || (text_[offset] == '\r' && text_[offset + 1] != '\n')) {
            lineStarts_.push_back(offset + 1);
        }
    }
}

int Source::lineOf(std::uint32_t offset) const {
    return static_cast<int>(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin());
}

Position Source::positionOf(std::uint32_t offset) const {
    const int line = lineOf(offset);
    const std::string_view before = text({lineStarts_[line - 1], offset});
    return {line, 1 + static_cast<int>(std::ssize(before) - std::ranges::count_if(before, isUtf8Continuation))};
}

Span Source::lineSpan(int line) const {
    const std::uint32_t begin = lineStarts_.at(line - 1);
    return {begin, static_cast<std::uint32_t>(std::min(text_.find_first_of("\r\n", begin), text_.size()))};
}

std::string Location::text() const {
    return source->path() + ":" + std::to_string(source->lineOf(span.begin));
}

} // namespace mshell
