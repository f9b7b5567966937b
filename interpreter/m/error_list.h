#pragma once

#include "interpreter/vm/diagnostic.h"

#include <map>

namespace mshell::m {

/// The compile errors of one file. It keeps the first of each line, since the others mostly follow from it.
class ErrorList {
public:
    static constexpr std::size_t mostErrors = 100;

    explicit ErrorList(std::shared_ptr<const Source> source) : source_(std::move(source)) {}

    void add(Span span, std::string message, std::string note = {}) {
        if (accepts(span)) {
            byLine_.emplace(lineOf(span), Diagnostic{{source_, span}, std::move(message), std::move(note)});
        }
    }
    /// Worth asking before a costly search for a remedy.
    bool accepts(Span span) const { return !isFull() && !byLine_.contains(lineOf(span)); }
    bool isFull() const { return byLine_.size() >= mostErrors; }
    bool isEmpty() const { return byLine_.empty(); }
    int lineOf(Span span) const { return source_->lineOf(span.begin); }

    void appendTo(std::vector<Diagnostic>& diagnostics) const {
        for (const auto& entry : byLine_) {
            diagnostics.push_back(entry.second);
        }
    }

private:
    std::shared_ptr<const Source> source_;
    std::map<int, Diagnostic> byLine_;
};

inline std::string code(std::string_view text) {
    return "`" + std::string(text) + "`";
}

} // namespace mshell::m
