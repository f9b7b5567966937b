#include "interpreter/basic/big_endian.h"
#include "interpreter/basic/number.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>
#include <charconv>

namespace mshell::basic {
namespace {

using namespace tokenised;

/// Entries in the order of their first use.
template <class Entry>
class IndexedTable {
public:
    std::size_t indexOf(const Entry& entry) {
        const auto [place, isNew] = indices_.try_emplace(entry, entries_.size());
        if (isNew) {
            entries_.push_back(entry);
        }
        return place->second;
    }
    const std::vector<Entry>& entries() const { return entries_; }

private:
    std::map<Entry, std::size_t> indices_;
    std::vector<Entry> entries_;
};

/// It goes on past what a file cannot hold, so that it can also measure, and notes the first such thing.
class TokenisedWriter {
public:
    explicit TokenisedWriter(Edition edition) : edition_(edition) {}

    /// Returns its size.
    std::size_t add(const Line& line) {
        number_ = line.number.value_or(0);
        const std::size_t start = code_.size();
        appendBigEndian(code_, number_, 2);
        appendBigEndian(code_, 0, 1);
        for (std::size_t index = 1; index < line.tokens.size(); ++index) {
            addToken(line, index);
        }
        appendBigEndian(code_, EndOfLine, 1);
        const std::size_t size = code_.size() - start;
        code_[start + 2] = static_cast<char>(size);
        refuseIf(size > mostLineBytes, Fault::OutOfMemory,
                 "line " + std::to_string(number_) + " takes " + std::to_string(size) + " bytes, and may take 255");
        return size;
    }

    /// Whether the classic edition lacks something that the program needs.
    bool outgrowsClassic() const { return needsLater_ || code_.size() > mostClassicBytes; }

    std::string finish() {
        refuseIf(variables_.entries().size() > mostVariables, Fault::OutOfMemory,
                 "a saved program may have 256 variables");
        refuseIf(floats_.entries().size() > mostVariables, Fault::OutOfMemory,
                 "a saved program may have 256 different floats");
        refuseIf(code_.size() > mostBytes, Fault::OutOfMemory, "a saved program may take 65535 bytes");
        if (refusal_) {
            fail(refusal_->first, refusal_->second);
        }
        std::string bytes(edition_ == Edition::Classic ? classicSignature : communitySignature);
        appendBigEndian(bytes, variables_.entries().size(), 2);
        for (const std::string& name : variables_.entries()) {
            appendBigEndian(bytes, name.size(), 2);
            bytes += name;
            appendBigEndian(bytes, static_cast<std::size_t>(typeOfName(name)), 1);
        }
        if (edition_ == Edition::Community) {
            appendBigEndian(bytes, floats_.entries().size(), 2);
            for (const float number : floats_.entries()) {
                appendBigEndian(bytes, std::bit_cast<std::uint32_t>(number), 4);
            }
        }
        appendBigEndian(bytes, code_.size(), 2);
        return bytes + code_;
    }

private:
    void refuseIf(bool condition, Fault fault, const std::string& detail) {
        if (condition && !refusal_) {
            refusal_.emplace(fault, detail);
        }
    }

    void addMarked(Mark mark, std::size_t value, int size) {
        appendBigEndian(code_, mark, 1);
        appendBigEndian(code_, value, size);
    }

    void addWord(Word word) {
        needsLater_ = needsLater_ || (word >= Word::Repaint && word != Word::Assign);
        appendBigEndian(code_, static_cast<std::size_t>(word), 1);
    }

    void addToken(const Line& line, std::size_t index) {
        const Token& token = line.tokens[index];
        const Token& previous = line.tokens[index - 1];
        if (token.kind == Token::Kind::Number) {
            if (previous.is(Word::Then)) {
                addWord(Word::Goto);
            }
            // The lowest integer is its own negative.
            const bool isLowest = previous.is(Word::Negate) && token.text == lowestIntegerDigits;
            addNumber(isLowest ? Number{0x1p31} : Number::parse(token.text).value_or(Number()));
        } else if (token.kind == Token::Kind::Name) {
            refuseIf(token.text.size() > mostBytes, Fault::OutOfMemory, "a name may have 65535 characters");
            addMarked(VariableIndex, variables_.indexOf(token.text), 1);
        } else if (token.kind != Token::Kind::Word) {
            addText(token);
        } else {
            if (token.is(Word::OpenBracket) && previous.kind == Token::Kind::Name) {
                appendBigEndian(code_, Subscript, 1);
            } else if (token.is(Word::CloseBracket) && previous.is(Word::OpenBracket)) {
                addNumber({});
            }
            addWord(grabsGel(line, token) ? Word::GelGrab : token.word);
        }
    }

    static bool grabsGel(const Line& line, const Token& token) {
        return token.is(Word::GelLoad) && std::ranges::any_of(line.statements, [&](const Statement& statement) {
                   return statement.span.begin == token.span.begin && statement.operands.size() > 2;
               });
    }

    void addText(const Token& token) {
        std::string bytes;
        try {
            bytes = encodeText(token.text, {Encoding::Latin1Cyrillic});
        } catch (const EncodingError& error) {
            refuseIf(true, Fault::Value, "line " + std::to_string(number_) + " cannot be tokenised: " + error.what());
            std::ranges::remove_copy_if(token.text, std::back_inserter(bytes), isUtf8Continuation);
        }
        if (token.kind == Token::Kind::String) {
            appendBigEndian(code_, Characters, 1);
        }
        appendBigEndian(code_, bytes.size(), 1);
        code_ += bytes;
    }

    /// A literal has no sign.
    void addNumber(Number number) {
        if (number.isFloat) {
            addFloat(static_cast<float>(number.value));
        } else if (const auto whole = static_cast<std::size_t>(number.value); whole <= UINT8_MAX) {
            addMarked(whole <= INT8_MAX ? SignedByte : UnsignedByte, whole, 1);
        } else {
            addMarked(whole <= UINT16_MAX ? UnsignedShort : Long, whole, whole <= UINT16_MAX ? 2 : 4);
        }
    }

    void addFloat(float number) {
        if (edition_ == Edition::Community) {
            addMarked(FloatConstant, floats_.indexOf(number), 1);
            return;
        }
        // As `d.dddddde+NN`.
        std::array<char, 16> buffer{};
        std::string text(buffer.data(),
                         std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::scientific, 6).ptr);
        needsLater_ = needsLater_ || Number::parse(text).value_or(Number()).value != number;
        const int exponent = std::stoi(text.substr(text.find('e') + 1));
        addMarked(FloatConstant, std::stoul(text.erase(1, 1)) << 7 | (exponent & 0x7f), 4);
    }

    Edition edition_;
    std::string code_;
    IndexedTable<std::string> variables_;
    IndexedTable<float> floats_;
    int number_ = 0;
    bool needsLater_ = false;
    std::optional<std::pair<Fault, std::string>> refusal_;
};

} // namespace

std::string tokenise(const Listing& listing, std::optional<Edition> edition) {
    TokenisedWriter writer(edition.value_or(Edition::Classic));
    for (const Line* line : listing.program()) {
        writer.add(*line);
    }
    return !edition && writer.outgrowsClassic() ? tokenise(listing, Edition::Community) : writer.finish();
}

std::size_t tokenisedSize(const Line& line) {
    return TokenisedWriter(Edition::Classic).add(line);
}

std::size_t tokenisedSize(const Listing& listing) {
    std::size_t size = 0;
    for (const Line* line : listing.program()) {
        size += tokenisedSize(*line);
    }
    return size;
}

} // namespace mshell::basic
