#include "interpreter/basic/warnings.h"

#include "interpreter/basic/tokenised.h"
#include "interpreter/basic/workspace.h"
#include "interpreter/runtime/unicode.h"

#include <algorithm>

namespace mshell::basic {
namespace {

class ListingReview {
public:
    ListingReview(const Listing& listing, std::vector<Diagnostic>& warnings) : listing_(listing), warnings_(warnings) {}

    void review() {
        replacedLines();
        for (const Line* line : listing_.program()) {
            size(*line);
            variables(*line);
            loops(*line);
            fileNames(*line);
        }
    }

private:
    void warn(Span span, std::string message, std::string note) {
        warnings_.push_back({{listing_.source, span}, std::move(message), std::move(note), {}, Severity::Warning});
    }

    void warnOfLimit(Span span, const std::string& message) {
        warn(span, message, "it runs here, but Mobile BASIC on a phone refuses it");
    }

    void replacedLines() {
        for (const Line& line : listing_.lines) {
            const Line* counted = line.number && !line.isRemoval() ? listing_.find(*line.number) : nullptr;
            if (counted != nullptr && counted != &line) {
                warn(line.tokens.front().span, "a later line has the same number, and replaces this one",
                     "it is at " + Location{listing_.source, counted->span}.text());
            }
        }
    }

    void size(const Line& line) {
        const Span number = line.tokens.front().span;
        const std::size_t size = tokenisedSize(line);
        if (size > tokenised::mostLineBytes) {
            warnOfLimit(number, "this line takes " + std::to_string(size) + " bytes, and the original allows 255");
        }
        const std::size_t before = std::exchange(bytes_, bytes_ + size);
        for (const auto& [limit, edition] : {std::pair(tokenised::mostClassicBytes, "the classic edition"),
                                             std::pair(tokenised::mostBytes, "edition 1.9.1")}) {
            if (before <= limit && bytes_ > limit) {
                warnOfLimit(number, "here the program outgrows the " + std::to_string(limit) + " bytes of " + edition);
            }
        }
    }

    void variables(const Line& line) {
        for (const Token& token : line.tokens) {
            if (token.kind == Token::Kind::Name && names_.insert(token.text).second &&
                names_.size() == tokenised::mostVariables + 1) {
                warnOfLimit(token.span, inBackquotes(token.text) + " is one more than the original's 256 variables");
            }
        }
    }

    void loops(const Line& line) {
        constexpr std::size_t mostNested = 32;
        for (const Statement& statement : line.statements) {
            if (statement.word == Word::For || statement.word == Word::Next) {
                openLoops_.erase(std::ranges::find(openLoops_, statement.operands[0].text), openLoops_.end());
            }
            if (statement.word == Word::For && openLoops_.size() <= mostNested) {
                openLoops_.push_back(statement.operands[0].text);
                if (openLoops_.size() > mostNested) {
                    warnOfLimit(statement.span, "this loop is inside 32 others, which fill the original's stack");
                }
            }
        }
    }

    void fileNames(const Line& line) {
        constexpr std::size_t longestName = 32;
        for (const Statement& statement : line.statements) {
            const Form* form = keywordOf(statement.word).formFor(statement.operands.size());
            for (std::size_t index = 0; form != nullptr && index < statement.operands.size(); ++index) {
                const Expression& name = statement.operands[index];
                const bool isLocal = name.kind == Expression::Kind::Text && name.text.find("://") == std::string::npos;
                if (form->at(index).name == "file$" && isLocal && toUtf16(name.text).size() > longestName) {
                    warnOfLimit(name.span, "the original allows a file's name 32 characters");
                }
            }
        }
    }

    const Listing& listing_;
    std::vector<Diagnostic>& warnings_;
    std::size_t bytes_ = 0;
    NameSet names_;
    std::vector<std::string> openLoops_;
};

} // namespace

std::vector<Diagnostic> check(const std::shared_ptr<const Listing>& listing, std::shared_ptr<const Library> library) {
    if (!listing->errors.empty()) {
        return listing->errors;
    }
    Workspace workspace(std::move(library), listing->source->path());
    workspace.firstProgram(listing);
    std::vector<Diagnostic> warnings = workspace.warnings();
    ListingReview(*listing, warnings).review();
    std::ranges::stable_sort(warnings, {}, [](const Diagnostic& warning) { return warning.location.span.begin; });
    warnings.resize(std::min(warnings.size(), Listing::mostErrors));
    return warnings;
}

} // namespace mshell::basic
