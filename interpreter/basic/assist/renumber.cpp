#include "interpreter/basic/assist/renumber.h"

#include "interpreter/basic/listing.h"

#include <algorithm>
#include <utility>

namespace mshell::basic {
namespace {

class Renumberer {
public:
    explicit Renumberer(const std::shared_ptr<const Source>& source) : listing_(source) {}

    Formatting run(const Renumbering& wanted) && {
        if (!listing_.errors.empty()) {
            return {{}, listing_.errors};
        }
        if (std::optional<Diagnostic> error = plan(wanted)) {
            return {{}, {std::move(*error)}};
        }
        for (const Line& line : listing_.lines) {
            if (line.number) {
                replace(line.tokens.front().span, *line.number);
            }
            for (const Statement& statement : line.statements) {
                for (const Expression& operand : lineOperandsOf(statement)) {
                    if (!meansStartOfData(statement)) {
                        follow(operand, line);
                    }
                }
            }
        }
        result_.bytes += listing_.source->text().substr(copied_);
        return std::move(result_);
    }

private:
    struct Change {
        const Line* line = nullptr;
        int number = 0;
        bool isWanted = false;
    };

    /// Lines that are replaced or removed further down take part too, so that they stay so.
    std::optional<Diagnostic> plan(const Renumbering& wanted) {
        for (const Line& line : listing_.lines) {
            if (line.number) {
                Change& change = changes_.try_emplace(*line.number, Change{&line, *line.number}).first->second;
                change.isWanted |= line.span.end > wanted.lines.begin && line.span.begin < wanted.lines.end;
            }
        }
        int next = wanted.first;
        const Change* before = nullptr;
        for (auto& [old, change] : changes_) {
            change.number = change.isWanted ? std::exchange(next, next + wanted.step) : old;
            const Location location{listing_.source, change.line->span};
            if (change.number > Line::highestNumber) {
                return Diagnostic{location, "its number would be above " + std::to_string(Line::highestNumber)};
            }
            if (before != nullptr && change.number <= before->number) {
                return Diagnostic{location, "it would have the number " + std::to_string(change.number) +
                                                ", and the line before it " + std::to_string(before->number)};
            }
            before = &change;
        }
        return std::nullopt;
    }

    bool meansStartOfData(const Statement& statement) const {
        const Expression& operand = statement.operands.front();
        return statement.word == Word::Restore && operand.kind == Expression::Kind::Number && operand.number == 0 &&
               !changes_.contains(0);
    }

    void follow(const Expression& operand, const Line& line) {
        const bool isNumber = operand.kind == Expression::Kind::Number;
        // -1 names no line: it cancels a TRAP, or rewinds the DATA.
        if (isNumber ? operand.number < 0
                     : operand.is(Word::Negate) && operand.operands.front().kind == Expression::Kind::Number) {
            return;
        }
        if (!isNumber) {
            warn(operand, "it computes the number of a line");
        } else if (operand.number > Line::highestNumber || !changes_.contains(static_cast<int>(operand.number))) {
            warn(operand, "it names a line that is not there");
        } else {
            // The operand may have brackets around its digits.
            const auto digits = std::ranges::find_if(line.tokens, [&](const Token& token) {
                return token.kind == Token::Kind::Number && token.span.begin >= operand.span.begin;
            });
            replace(digits->span, static_cast<int>(operand.number));
        }
    }

    void warn(const Expression& operand, std::string message) {
        result_.errors.push_back({.location = {listing_.source, operand.span},
                                  .message = std::move(message),
                                  .severity = Severity::Warning});
    }

    void replace(Span digits, int old) {
        if (const int number = changes_.at(old).number; number != old) {
            result_.bytes.append(listing_.source->text({copied_, digits.begin})).append(std::to_string(number));
            copied_ = digits.end;
        }
    }

    Listing listing_;
    /// By the old numbers.
    std::map<int, Change> changes_;
    Formatting result_;
    std::uint32_t copied_ = 0;
};

} // namespace

Formatting renumber(const std::shared_ptr<const Source>& source, const Renumbering& wanted) {
    return Renumberer(source).run(wanted);
}

} // namespace mshell::basic
