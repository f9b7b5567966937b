#include "interpreter/basic/number.h"

#include "interpreter/basic/lexer.h"
#include "interpreter/runtime/array.h"
#include "interpreter/runtime/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace mshell::basic {
namespace {

std::string charsOf(float number, std::chars_format format) {
    std::array<char, 64> buffer{};
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), number, format).ptr};
}

std::string withDecimal(std::string digits) {
    return digits.find('.') == std::string::npos ? digits + ".0" : std::move(digits);
}

std::optional<float> parseUnsignedFloat(std::string_view text) {
    float number = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (end != text.end() || text.find_first_of("0123456789.") != 0) {
        return std::nullopt;
    }
    if (error == std::errc::result_out_of_range) {
        const std::string whole = "0" + std::string(text);
        return parseNumberLiteral(whole).value_or(HUGE_VAL) < 1 ? 0 : HUGE_VALF;
    }
    return number;
}

} // namespace

Number Number::unwrapped(Value wrapped) {
    return wrapped.isArray() ? Number{(*wrapped.asArray())[0].asNumber(), true} : Number{wrapped.asNumber()};
}

std::optional<Number> Number::parse(std::string_view text) {
    text = trimmed(text);
    const std::string_view digits = text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const std::optional<float> magnitude = parseUnsignedFloat(digits);
    if (!magnitude) {
        return std::nullopt;
    }
    const bool isNegative = text.starts_with('-');
    std::int32_t whole = 0;
    const auto [end, error] = std::from_chars((isNegative ? text : digits).begin(), text.end(), whole);
    return end == text.end() && error == std::errc() ? integer(whole) : single(isNegative ? -*magnitude : *magnitude);
}

Value Number::wrapped(Heap& heap) const {
    const Value plain = value;
    return isFloat ? Array::of(heap, {&plain, 1}) : plain;
}

std::string Number::text() const {
    if (!isFloat) {
        return std::to_string(static_cast<std::int32_t>(value));
    }
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity";
    }
    const auto number = static_cast<float>(value);
    if (number == 0 || (std::abs(number) >= 1e-3F && std::abs(number) < 1e7F)) {
        return withDecimal(charsOf(number, std::chars_format::fixed));
    }
    const std::string scientific = charsOf(number, std::chars_format::scientific);
    const std::size_t mark = scientific.find('e');
    return withDecimal(scientific.substr(0, mark)) + "E" + std::to_string(std::stoi(scientific.substr(mark + 1)));
}

std::string Number::literal() const {
    std::string spelled = text();
    if (const std::size_t mark = spelled.find('E'); mark != std::string::npos && spelled[mark + 1] != '-') {
        spelled.insert(mark + 1, 1, '+');
    }
    return spelled;
}

} // namespace mshell::basic
