#include "emulator/modules/format_pattern.h"

#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace mshell {
namespace {

struct Conversion {
    bool alignsLeft = false;
    bool padsWithZeros = false;
    /// What stands before a number that is not negative, if it may be.
    std::optional<char> plusSign;
    std::int64_t width = 0;
    std::optional<std::int64_t> precision;
    char16_t type = 0;
};

/// Unlike `print`, it leaves a negative exponent as short as it is.
std::string exponentialText(double number, int digits) {
    std::string text = scientificText(number, digits);
    if (const std::size_t exponent = text.find("E-0"); exponent != std::string::npos) {
        text.erase(exponent + 2, 1);
    }
    return text;
}

std::string generalText(double number, int digits) {
    std::string text = exponentialText(number, digits);
    const std::size_t mark = text.find('E');
    if (mark == std::string::npos) {
        return text;
    }
    // As for `print`, fixed notation starts at a thousandth.
    constexpr int lowestFixedExponent = -3;
    std::string suffix = text.substr(mark);
    text.erase(mark);
    if (const int exponent = std::stoi(suffix.substr(1)); exponent >= lowestFixedExponent && exponent < digits) {
        text = fixedText(number, digits - 1 - exponent);
        suffix.clear();
    }
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        text.erase(text.find_last_not_of('.') + 1);
    }
    return text + suffix;
}

/// Its low 32 bits, as for the bitwise operators.
std::uint32_t lowBitsOf(double number) {
    return std::isfinite(number) ? static_cast<std::uint32_t>(static_cast<std::int64_t>(std::fmod(number, 0x1p32))) : 0;
}

std::string unsignedText(double number, char16_t type) {
    const int base = type == u'b' ? 2 : type == u'o' ? 8 : type == u'u' ? 10 : 16;
    std::array<char, 32> digits{};
    std::string text(digits.data(),
                     std::to_chars(digits.data(), digits.data() + digits.size(), lowBitsOf(number), base).ptr);
    for (char& digit : text) {
        digit = type == u'X' && digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
    }
    return text;
}

std::string signedText(double number, const Conversion& conversion) {
    constexpr std::int64_t mostDecimals = 64;
    const auto decimals = static_cast<int>(std::min(conversion.precision.value_or(6), mostDecimals));
    const auto digits =
        static_cast<int>(std::clamp<std::int64_t>(conversion.precision.value_or(7), 1, mostDecimals + 1));
    const std::string text = conversion.type == u'd'   ? fixedText(std::trunc(number), 0)
                             : conversion.type == u'e' ? exponentialText(number, decimals + 1)
                             : conversion.type == u'f' ? fixedText(number, decimals)
                                                       : generalText(number, digits);
    return conversion.plusSign && !text.starts_with('-') ? *conversion.plusSign + text : text;
}

bool isAmong(char16_t character, std::u16string_view set) {
    return set.find(character) != std::u16string_view::npos;
}

class PatternFiller {
public:
    PatternFiller(const Call& call, int index) : call_(call), rest_(call.text(index)), nextArgument_(index + 1) {}

    std::u16string fill() && {
        while (!rest_.empty()) {
            const std::u16string_view plain = rest_.substr(0, rest_.find(u'%'));
            result_ += plain;
            rest_.remove_prefix(plain.size());
            if (!rest_.empty()) {
                convert(readConversion());
            }
        }
        if (call_.has(nextArgument_)) {
            throw ScriptError(Error::ExcWrongParamCount, "the pattern has no use for the last " +
                                                             countOf(call_.count() - nextArgument_, "argument"));
        }
        call_.spend(result_.size());
        return std::move(result_);
    }

private:
    /// Takes the next character if it is one of these, and otherwise returns 0.
    char16_t take(std::u16string_view wanted) {
        const char16_t next = !rest_.empty() && isAmong(rest_.front(), wanted) ? rest_.front() : u'\0';
        rest_.remove_prefix(next != 0 ? 1 : 0);
        return next;
    }

    int takeArgument() {
        if (!call_.has(nextArgument_)) {
            throw ScriptError(Error::ExcWrongParamCount, "the pattern needs more arguments");
        }
        return nextArgument_++;
    }

    std::optional<std::int64_t> readCount() {
        if (take(u"*") != 0) {
            return call_.integer(takeArgument());
        }
        std::optional<std::int64_t> count;
        while (const char16_t digit = take(u"0123456789")) {
            count = std::min<std::int64_t>(count.value_or(0) * 10 + (digit - u'0'), INT32_MAX);
        }
        return count;
    }

    Conversion readConversion() {
        const std::u16string_view start = rest_;
        take(u"%");
        Conversion conversion;
        while (const char16_t flag = take(u" +-0")) {
            conversion.alignsLeft |= flag == u'-';
            conversion.padsWithZeros |= flag == u'0';
            if (flag == u'+' || (flag == u' ' && !conversion.plusSign)) {
                conversion.plusSign = static_cast<char>(flag);
            }
        }
        // Counts that come from negative arguments mean what they do in C.
        const std::int64_t width = readCount().value_or(0);
        conversion.width = std::abs(width);
        conversion.alignsLeft |= width < 0;
        const bool hasPoint = take(u".") != 0;
        const std::optional<std::int64_t> precision = hasPoint ? readCount() : std::nullopt;
        conversion.precision = precision >= 0 ? precision : std::nullopt;
        conversion.type = hasPoint && !precision ? u'\0' : take(u"bcdefgmosuxX%");
        if (conversion.type == 0) {
            constexpr std::size_t longestShown = 20;
            throw ScriptError(Error::ErrArgument,
                              "`" + toUtf8(start.substr(0, std::min(start.size() - rest_.size() + 1, longestShown))) +
                                  "` is no conversion; one ends in b, c, d, e, f, g, m, o, s, u, x, X or %");
        }
        return conversion;
    }

    void convert(Conversion conversion) {
        const char16_t type = conversion.type;
        if (isAmong(type, u"cms%")) {
            conversion.padsWithZeros = false;
        }
        if (type == u'%') {
            append(u"%", conversion);
        } else if (type == u'c') {
            append(std::u16string(1, static_cast<char16_t>(lowBitsOf(call_.number(takeArgument())))), conversion);
        } else if (type == u's') {
            append(call_.text(takeArgument()), conversion);
        } else if (type == u'm') {
            append(ValueText(call_[takeArgument()], call_.heap().textStyle()).view(), conversion);
        } else if (const double number = call_.number(takeArgument()); isAmong(type, u"defg")) {
            conversion.padsWithZeros &= std::isfinite(number);
            append(toUtf16(signedText(number, conversion)), conversion);
        } else {
            append(toUtf16(unsignedText(number, type)), conversion);
        }
    }

    void append(std::u16string_view text, const Conversion& conversion) {
        if (conversion.precision && !isAmong(conversion.type, u"efg")) {
            text = text.substr(0, *conversion.precision);
        }
        const auto padding = static_cast<std::size_t>(std::max<std::int64_t>(conversion.width - std::ssize(text), 0));
        call_.heap().requirePossible(2.0 * static_cast<double>(result_.size() + text.size() + padding));
        if (conversion.alignsLeft) {
            result_.append(text).append(padding, u' ');
        } else if (conversion.padsWithZeros) {
            const std::size_t signs = !text.empty() && isAmong(text.front(), u"+- ") ? 1 : 0;
            result_.append(text.substr(0, signs)).append(padding, u'0').append(text.substr(signs));
        } else {
            result_.append(padding, u' ').append(text);
        }
    }

    const Call& call_;
    std::u16string_view rest_;
    int nextArgument_;
    std::u16string result_;
};

} // namespace

std::u16string fillPattern(const Call& call, int index) {
    return PatternFiller(call, index).fill();
}

} // namespace mshell
