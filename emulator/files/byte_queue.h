#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace mshell {

/// Bytes that are added at one end and taken from the other, and that lie in one piece.
class ByteQueue {
public:
    std::string_view bytes() const { return std::string_view(bytes_).substr(start_); }
    void append(std::string_view bytes) { bytes_ += bytes; }

    void skip(std::size_t count) {
        start_ += count;
        // Moving the rest only when it is the smaller part keeps the cost for each byte constant.
        if (start_ > bytes_.size() / 2) {
            bytes_.erase(0, std::exchange(start_, 0));
        }
    }

private:
    std::string bytes_;
    std::size_t start_ = 0;
};

} // namespace mshell
