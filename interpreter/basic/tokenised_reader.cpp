#include "interpreter/basic/big_endian.h"
#include "interpreter/basic/number.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>
#include <cmath>

namespace mshell::basic {
namespace {

using namespace tokenised;

/// Reads big-endian numbers from a part of a file.
class ByteCursor {
public:
    /// `part` completes "it ends inside".
    ByteCursor(std::string_view bytes, std::string part) : rest_(bytes), part_(std::move(part)) {}

    std::size_t left() const { return rest_.size(); }
    void enter(std::string part) { part_ = std::move(part); }

    std::string_view bytes(std::size_t count) {
        if (count > rest_.size()) {
            fail(Fault::IncompatibleFile, "the file is damaged: it breaks off in " + part_);
        }
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }

    std::uint32_t number(std::size_t size) { return fromBigEndian(bytes(size)); }

    [[noreturn]] void refuse(const std::string& fault) const {
        fail(Fault::IncompatibleFile, "the file is damaged: " + part_ + " " + fault);
    }

private:
    std::string_view rest_;
    std::string part_;
};

/// Puts blanks between the tokens of a line, as a person would.
class LineSpeller {
public:
    void addOperand(std::string_view operand) {
        // The lowest integer is its own negative, and would gain a sign each time that it is saved and loaded.
        if (endsInNegation_ && operand.starts_with('-') && operand.substr(1) == lowestIntegerDigits) {
            operand = lowestIntegerDigits;
        }
        add(operand, !text_.empty() && (isNameCharacter(text_.back()) || endsInOperand_));
        endsInOperand_ = true;
    }

    void addWord(Word word) {
        const Keyword& keyword = keywordOf(word);
        const bool isSpelled = isNameCharacter(keyword.name.front());
        const bool standsApart = isSpelled && keyword.kind != Keyword::Kind::Function;
        const bool wouldFuse = (isSpelled && (endsInOperand_ || isNameCharacter(text_.back()))) ||
                               (keyword.name.find_first_of("=>") == 0 && (text_.back() == '<' || text_.back() == '>'));
        wantsBlank_ = wantsBlank_ && word != Word::Colon;
        add(keyword.name, wouldFuse || (standsApart && word != Word::Not));
        wantsBlank_ = standsApart || word == Word::Colon;
        endsInOperand_ = word == Word::CloseBracket;
        endsInNegation_ = word == Word::Negate;
    }

    void addApart(const std::string& text) {
        add(text, !text_.empty() && !text.empty());
        wantsBlank_ = true;
    }

    std::string finish() && { return text_.erase(text_.find_last_not_of(' ') + 1) + '\n'; }

private:
    void add(std::string_view token, bool needsBlank) {
        text_.append(needsBlank || wantsBlank_ ? " " : "").append(token);
        wantsBlank_ = false;
        endsInNegation_ = false;
    }

    std::string text_;
    bool wantsBlank_ = false;
    bool endsInOperand_ = false;
    bool endsInNegation_ = false;
};

class TokenisedReader {
public:
    TokenisedReader(std::string_view bytes, Edition edition)
        : file_(bytes.substr(classicSignature.size()), "its table of variables"), edition_(edition) {}

    std::string read() {
        readVariables();
        if (edition_ == Edition::Community) {
            file_.enter("its table of floats");
            floats_.resize(file_.number(2));
            std::ranges::generate(floats_, [this] { return std::bit_cast<float>(file_.number(4)); });
        }
        file_.enter("the length of its program");
        const std::size_t length = file_.number(2);
        if (length > file_.left() && !isProtected_) {
            file_.enter("its program");
            file_.refuse("should have " + std::to_string(length) + " bytes, and has " + std::to_string(file_.left()));
        }
        ByteCursor code(file_.bytes(std::min(length, file_.left())), "its first line");
        std::string text;
        while (code.left() > 0) {
            text += readLine(code);
        }
        return text;
    }

private:
    void readVariables() {
        std::vector<std::pair<std::string, std::string_view>> declared(file_.number(2));
        for (auto& [name, suffix] : declared) {
            name = upperCase(file_.bytes(file_.number(2)));
            const std::uint32_t type = file_.number(1);
            if (type > 2) {
                file_.refuse("has the unknown type " + std::to_string(type));
            }
            suffix = std::array{"%", "", "$"}.at(type);
            isProtected_ = isProtected_ || name.find_first_not_of(' ') == std::string::npos;
        }
        NameSet taken;
        for (const auto& [name, suffix] : declared) {
            const std::vector<Token> tokens = lexLine(name + "=");
            const bool isUsable = tokens.size() == 2 && tokens.front().kind == Token::Kind::Name &&
                                  tokens.front().text == name && typeOfName(name) == typeOfName(suffix);
            names_.push_back(isUsable && taken.insert(name).second ? name : "");
        }
        // Protection has wiped the names out, or a later edition has made one a keyword.
        for (std::size_t index = 0, serial = 0; index < names_.size(); ++index) {
            while (names_[index].empty()) {
                const std::string invented = "V" + std::to_string(serial++) + std::string(declared[index].second);
                names_[index] = taken.contains(invented) ? "" : invented;
            }
        }
    }

    std::string readLine(ByteCursor& code) {
        const auto number = static_cast<int>(code.number(2));
        const std::string name = "line " + std::to_string(number);
        code.enter(name);
        if (number <= lastNumber_) {
            code.refuse("stands after line " + std::to_string(lastNumber_));
        }
        lastNumber_ = number;
        constexpr std::size_t headerBytes = 3;
        const std::size_t length = code.number(1);
        if (length < headerBytes + 2) {
            code.refuse("has the impossible length " + std::to_string(length));
        }
        ByteCursor tokens(code.bytes(length - headerBytes), name);
        code.enter("the line after " + std::to_string(number));

        LineSpeller line;
        line.addApart(std::to_string(number));
        for (std::uint32_t token = tokens.number(1); token != EndOfLine; token = tokens.number(1)) {
            readToken(token, tokens, line);
        }
        if (tokens.left() > 0) {
            tokens.refuse("goes on after its end");
        }
        return std::move(line).finish();
    }

    void readToken(std::uint32_t token, ByteCursor& tokens, LineSpeller& line) const {
        if (token > Subscript) {
            line.addOperand(readOperand(token, tokens));
        } else if (const auto word = static_cast<Word>(token); token < keywords().size() || word == Word::Assign) {
            line.addWord(word);
            if (word == Word::Rem || word == Word::Data) {
                line.addApart(readText(tokens));
            }
        } else if (token != Subscript) {
            tokens.refuse("has the unknown token " + std::to_string(token));
        }
    }

    std::string readOperand(std::uint32_t mark, ByteCursor& tokens) const {
        switch (mark) {
        case SignedByte:
            return std::to_string(static_cast<std::int8_t>(tokens.number(1)));
        case UnsignedByte:
            return std::to_string(tokens.number(1));
        case UnsignedShort:
            return std::to_string(tokens.number(2));
        case Long:
            return std::to_string(static_cast<std::int32_t>(tokens.number(4)));
        case VariableIndex:
            return entryOf(names_, tokens, "variable");
        case Characters:
            return stringLiteral(readText(tokens));
        default:
            return readFloat(tokens);
        }
    }

    template <class Entry>
    static Entry entryOf(const std::vector<Entry>& table, ByteCursor& tokens, const std::string& kind) {
        const std::uint32_t index = tokens.number(1);
        if (index >= table.size()) {
            tokens.refuse("uses " + kind + " " + std::to_string(index) + ", and the file has " +
                          std::to_string(table.size()));
        }
        return table[index];
    }

    std::string readFloat(ByteCursor& tokens) const {
        Number number;
        if (edition_ == Edition::Community) {
            number = Number::single(entryOf(floats_, tokens, "float"));
        } else {
            // Seven decimal digits in the upper 25 bits, and the power of ten of the first in the lower 7.
            const auto bits = static_cast<std::int32_t>(tokens.number(4));
            const int exponent = static_cast<std::int8_t>(bits << 1) >> 1;
            number = Number::parse(std::to_string(bits >> 7) + "E" + std::to_string(exponent - 6)).value_or(number);
        }
        if (!std::isfinite(number.value)) {
            tokens.refuse("has a float that is out of range");
        }
        return number.literal();
    }

    static std::string readText(ByteCursor& tokens) {
        const std::string_view bytes = tokens.bytes(tokens.number(1));
        if (bytes.find_first_of("\r\n") != std::string_view::npos) {
            tokens.refuse("has a line end inside a text");
        }
        return decodeText(bytes, {Encoding::Latin1Cyrillic});
    }

    ByteCursor file_;
    Edition edition_;
    std::vector<std::string> names_;
    std::vector<float> floats_;
    bool isProtected_ = false;
    int lastNumber_ = -1;
};

} // namespace

std::optional<Edition> editionOf(std::string_view bytes) {
    if (bytes.starts_with(classicSignature)) {
        return Edition::Classic;
    }
    return bytes.starts_with(communitySignature) ? std::optional(Edition::Community) : std::nullopt;
}

std::string detokenise(std::string_view bytes) {
    const std::optional<Edition> edition = editionOf(bytes);
    if (!edition) {
        fail(Fault::IncompatibleFile, "the file lacks the signature of a tokenised program");
    }
    return TokenisedReader(bytes, *edition).read();
}

} // namespace mshell::basic
