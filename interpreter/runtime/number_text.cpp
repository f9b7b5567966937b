#include "interpreter/runtime/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace mshell {
namespace {

constexpr int printedWidth = 12;
constexpr int trustedDigits = 15;

/// A finite number as 0.DIGITS times ten to the power `point`. There are no trailing zeros, and zero has no digits.
struct Decimal {
    /// With no count, takes the fewest digits that tell the number from its neighbours.
    Decimal(double number, std::optional<int> digitCount) : isNegative(number < 0) {
        std::array<char, 32> buffer{};
        constexpr auto format = std::chars_format::scientific;
        char* begin = buffer.data();
        char* end = digitCount
                        ? std::to_chars(begin, begin + buffer.size(), std::abs(number), format, *digitCount - 1).ptr
                        : std::to_chars(begin, begin + buffer.size(), std::abs(number), format).ptr;
        char* exponent = std::find(begin, end, 'e');
        std::remove_copy(begin, exponent, std::back_inserter(digits), '.');
        std::from_chars(exponent + (exponent[1] == '+' ? 2 : 1), end, point);
        ++point;
        trim();
    }

    void trim() {
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.empty()) {
            isNegative = false;
            point = 1;
        }
    }

    Decimal rounded(int digitCount) const {
        Decimal result = *this;
        if (digitCount >= std::ssize(digits)) {
            return result;
        }
        result.digits.resize(std::max(0, digitCount));
        if (digitCount >= 0 && digits[digitCount] >= '5') {
            result.digits.erase(result.digits.find_last_not_of('9') + 1);
            if (result.digits.empty()) {
                result.digits = "0";
                ++result.point;
            }
            ++result.digits.back();
        }
        result.trim();
        return result;
    }

    /// Writes the digits with `whole` of them before the point and `decimals` after it.
    std::string layout(int whole, int decimals) const {
        std::string text = isNegative ? "-" : "";
        if (whole <= 0) {
            text += '0';
        }
        for (int index = std::min(0, whole); index < whole + decimals; ++index) {
            if (index == whole) {
                text += '.';
            }
            text += index >= 0 && index < std::ssize(digits) ? digits[index] : '0';
        }
        return text;
    }

    std::string exponentText() const {
        const int magnitude = std::abs(point - 1);
        return (point >= 1 ? "E+" : "E-") + std::string(magnitude < 10 ? "0" : "") + std::to_string(magnitude);
    }

    int digitCount() const { return static_cast<int>(digits.size()); }

    bool isNegative;
    std::string digits;
    int point = 0;
};

constexpr std::array powersOfTen{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11};

/// What Decimal would give, for the usual numbers that are so far from a tie that a product in doubles settles it.
std::optional<std::string> quickFixedText(double number, int decimals) {
    constexpr double safeDistance = 1e-3;
    const double scaled = decimals < std::ssize(powersOfTen) ? std::abs(number) * powersOfTen[decimals] : HUGE_VAL;
    if (!(scaled < powersOfTen.back())) {
        return std::nullopt;
    }
    auto digits = static_cast<std::uint64_t>(scaled);
    const double fraction = scaled - static_cast<double>(digits);
    if (std::abs(fraction - 0.5) < safeDistance) {
        return std::nullopt;
    }
    digits += fraction > 0.5 ? 1 : 0;
    const bool isNegative = number < 0 && digits > 0;
    std::array<char, 16> buffer{};
    char* first = buffer.end();
    for (int written = 0; digits > 0 || written <= decimals; ++written, digits /= 10) {
        if (written == decimals && decimals > 0) {
            *--first = '.';
        }
        *--first = static_cast<char>('0' + digits % 10);
    }
    if (isNegative) {
        *--first = '-';
    }
    return std::string(first, buffer.end());
}

std::optional<std::string> quickPrintedFraction(double number) {
    const double magnitude = std::abs(number);
    if (!(magnitude >= 0.001 && magnitude < 1e9)) {
        return std::nullopt;
    }
    const auto wholeDigits = std::max<int>(1, std::ranges::upper_bound(powersOfTen, magnitude) - powersOfTen.begin());
    auto text = quickFixedText(number, printedWidth - (number < 0 ? 1 : 0) - wholeDigits - 1);
    if (text) {
        const std::size_t last = text->find_last_not_of('0');
        text->erase((*text)[last] == '.' ? last : last + 1);
    }
    return text;
}

std::string nonFiniteText(double number) {
    if (std::isnan(number)) {
        return "NaN";
    }
    return number < 0 ? "-Inf" : "Inf";
}

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

bool isHexDigit(char character) {
    return isDigit(character) || ((character | 0x20) >= 'a' && (character | 0x20) <= 'f');
}

std::size_t skip(std::string_view text, std::size_t position, bool (*belongs)(char)) {
    return std::find_if_not(text.begin() + position, text.end(), belongs) - text.begin();
}

/// For a decimal literal that no double can hold: whether it is too large, and not too small.
bool isHuge(std::string_view literal) {
    const std::string_view mantissa = literal.substr(0, literal.find_first_of("eE"));
    const auto point = static_cast<double>(std::min(mantissa.find('.'), mantissa.size()));
    double exponent = 0;
    for (const char character : literal.substr(mantissa.size())) {
        exponent = isDigit(character) ? exponent * 10 + (character - '0') : 0;
    }
    const double sign = literal.find('-') == std::string_view::npos ? 1 : -1;
    return point - static_cast<double>(mantissa.find_first_not_of("0.")) + sign * exponent > 0;
}

} // namespace

std::string printedNumber(double number) {
    if (number > -1e11 && number < 1e12) {
        if (const auto whole = static_cast<long long>(number); static_cast<double>(whole) == number) {
            return std::to_string(whole);
        }
    } else if (!std::isfinite(number)) {
        return nonFiniteText(number);
    }
    if (auto text = quickPrintedFraction(number)) {
        return std::move(*text);
    }
    const Decimal decimal(number, trustedDigits);
    const int room = printedWidth - (decimal.isNegative ? 1 : 0);
    if (constexpr int pointOfAThousandth = -2; decimal.point >= pointOfAThousandth) {
        const Decimal shown = decimal.rounded(decimal.point + std::max(0, room - std::max(1, decimal.point) - 1));
        if (shown.point <= room) {
            return shown.layout(shown.point, std::max(0, shown.digitCount() - shown.point));
        }
    }
    const Decimal shown = decimal.rounded(room - 1 - static_cast<int>(decimal.exponentText().size()));
    return shown.layout(1, shown.digitCount() - 1) + shown.exponentText();
}

std::u16string_view printNumber(double number, NumberBuffer& buffer) {
    if (constexpr double manyDigits = 1e9; number >= 0 && number < manyDigits) {
        if (auto whole = static_cast<std::uint32_t>(number); whole == number) {
            char16_t* first = buffer.end();
            do {
                *--first = static_cast<char16_t>(u'0' + whole % 10);
                whole /= 10;
            } while (whole > 0);
            return {first, buffer.end()};
        }
    }
    const std::string text = printedNumber(number);
    return {buffer.data(), std::copy(text.begin(), text.end(), buffer.data())};
}

std::string fixedText(double number, int decimals) {
    if (!std::isfinite(number)) {
        return nonFiniteText(number);
    }
    if (auto text = quickFixedText(number, decimals)) {
        return std::move(*text);
    }
    const Decimal decimal(number, trustedDigits);
    const Decimal shown = decimal.rounded(decimal.point + decimals);
    return shown.layout(shown.point, decimals);
}

std::string scientificText(double number, int significantDigits) {
    if (!std::isfinite(number)) {
        return nonFiniteText(number);
    }
    const Decimal shown = Decimal(number, trustedDigits).rounded(significantDigits);
    return shown.layout(1, significantDigits - 1) + shown.exponentText();
}

std::string hexText(double number) {
    std::string text;
    double rest = std::trunc(std::abs(number));
    do {
        text += "0123456789abcdef"[static_cast<int>(std::fmod(rest, 16))];
        rest = std::floor(rest / 16);
    } while (rest > 0);
    if (number <= -1) {
        text += '-';
    }
    return {text.rbegin(), text.rend()};
}

double roundToDecimals(double number, int decimals) {
    if (decimals == 0 || !std::isfinite(number)) {
        return std::round(number);
    }
    const Decimal decimal(number, std::nullopt);
    const Decimal shown = decimal.rounded(decimal.point + decimals);
    const double magnitude = parseNumberLiteral("0." + shown.digits + "e" + std::to_string(shown.point)).value();
    return shown.isNegative ? -magnitude : magnitude;
}

std::size_t numberLiteralLength(std::string_view text) {
    if (text.starts_with("0x") && text.size() > 2 && isHexDigit(text[2])) {
        return skip(text, 2, isHexDigit);
    }
    std::size_t end = skip(text, 0, isDigit);
    if (end == 0) {
        return 0;
    }
    if (end < text.size() && text[end] == '.') {
        end = skip(text, end + 1, isDigit);
    }
    if (end + 1 < text.size() && (text[end] | 0x20) == 'e') {
        const std::size_t firstDigit = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
        if (const std::size_t exponentEnd = skip(text, firstDigit, isDigit); exponentEnd > firstDigit) {
            return exponentEnd;
        }
    }
    return end;
}

std::optional<double> parseNumberLiteral(std::string_view text) {
    if (text.empty() || numberLiteralLength(text) != text.size()) {
        return std::nullopt;
    }
    if (text.starts_with("0x")) {
        return parseHexDigits(text.substr(2));
    }
    double number = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc::result_out_of_range) {
        return isHuge(text) ? std::numeric_limits<double>::infinity() : 0;
    }
    return number;
}

std::optional<double> parseHexDigits(std::string_view digits) {
    if (digits.empty() || skip(digits, 0, isHexDigit) != digits.size()) {
        return std::nullopt;
    }
    double number = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::hex);
    return result.ec == std::errc() ? number : std::numeric_limits<double>::infinity();
}

} // namespace mshell
