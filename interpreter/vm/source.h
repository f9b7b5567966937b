#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace mshell {

/// A stretch of source text, in bytes of UTF-8.
struct Span {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    Span to(Span last) const { return {begin, last.end}; }
};

/// Both count from 1. A column counts characters.
struct Position {
    int line = 1;
    int column = 1;
};

/// The text of one file in any language, as UTF-8 with the file's own line ends.
class Source {
public:
    static constexpr std::size_t maxBytes = std::size_t{16} << 20;

    /// `path` is what messages call it.
    Source(std::string path, std::string text);

    const std::string& path() const { return path_; }
    std::string_view text() const { return text_; }
    std::string_view text(Span span) const { return text().substr(span.begin, span.end - span.begin); }
    int lineOf(std::uint32_t offset) const;
    Position positionOf(std::uint32_t offset) const;
    /// Without its line end.
    Span lineSpan(int line) const;

private:
    std::string path_;
    std::string text_;
    std::vector<std::uint32_t> lineStarts_;
};

struct Location {
    std::shared_ptr<const Source> source;
    Span span;

    Position position() const { return source->positionOf(span.begin); }
    /// `path:line`.
    std::string text() const;
};

inline bool isUtf8Continuation(char byte) {
    return (byte & 0xc0) == 0x80;
}

} // namespace mshell
