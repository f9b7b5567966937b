#include "interpreter/basic/machine.h"
#include "interpreter/basic/number.h"
#include "interpreter/basic/support.h"
#include "interpreter/library/random_numbers.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/call.h"

#include <cmath>
#include <numbers>

namespace mshell::basic {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

Value singleOf(double number) {
    return Number::single(number).value;
}

template <class Operand>
Operand calculated(Word word, Operand left, Operand right) {
    if (word == Word::Divide && right == 0) {
        throw ScriptError(Error::ErrDivideByZero);
    }
    switch (word) {
    case Word::Plus:
        return left + right;
    case Word::Minus:
        return left - right;
    case Word::Times:
        return left * right;
    default:
        return left / right;
    }
}

Value calculate(Call& call) {
    const auto word = static_cast<Word>(call.integer(0));
    const Number left = Number::unwrapped(call[1]);
    const Number right = Number::unwrapped(call[2]);
    const Number result =
        left.isFloat || right.isFloat
            ? Number::single(calculated(word, static_cast<float>(left.value), static_cast<float>(right.value)))
            : Number::integer(calculated(word, Call::truncated(left.value), Call::truncated(right.value)));
    return result.wrapped(call.heap());
}

Value absolute(Call& call) {
    const Number number = Number::unwrapped(call[0]);
    const double magnitude = std::abs(number.value);
    return (number.isFloat ? Number::single(magnitude) : Number::integer(Call::truncated(magnitude)))
        .wrapped(call.heap());
}

Value numberIn(const Call& call, Fault fault) {
    call.spend(call.text(0).size());
    const std::optional<Number> number = Number::parse(toUtf8(call.text(0)));
    if (!number) {
        constexpr std::size_t longestShown = 40;
        fail(fault, literalText(call[0], longestShown) + " is no number");
    }
    return number->wrapped(call.heap());
}

Value valueOfText(Call& call) {
    const bool isBlank = std::ranges::all_of(call.text(0), [](char16_t unit) { return unit <= u' '; });
    call.spend(call.text(0).size());
    return isBlank ? Number::single(0).wrapped(call.heap()) : numberIn(call, Fault::FloatExpected);
}

double requireDomain(const Call& call, bool isInside, const char* domain) {
    if (!isInside) {
        fail(Fault::Value, std::string(domain) + ", not " + Number::single(call.number(0)).text());
    }
    return call.number(0);
}

/// Both are exact for a right angle in degrees.
std::pair<double, double> sineAndCosine(const Call& call) {
    double angle = call.number(0);
    if (!Machine::of(call.process()).usesDegrees()) {
        return {std::sin(angle), std::cos(angle)};
    }
    const bool isRight = std::fmod(angle, 90) == 0;
    angle = std::fmod(angle, 360) * radiansPerDegree;
    // Adding 0 makes a negative zero positive.
    const auto settled = [isRight](double ratio) { return isRight ? std::round(ratio) + 0.0 : ratio; };
    return {settled(std::sin(angle)), settled(std::cos(angle))};
}

Value tangent(Call& call) {
    const auto [sine, cosine] = sineAndCosine(call);
    return singleOf(sine / cosine + 0.0);
}

Value angleOf(const Call& call, double radians) {
    return singleOf(Machine::of(call.process()).usesDegrees() ? radians / radiansPerDegree : radians);
}

double ratioArgument(const Call& call) {
    return requireDomain(call, std::abs(call.number(0)) <= 1, "a sine or cosine is from -1 to 1");
}

template <bool UsesDegrees>
Value setAngleUnit(Call& call) {
    Machine::of(call.process()).setUsesDegrees(UsesDegrees);
    return {};
}

std::uint32_t randomBits(const Call& call) {
    const auto half = [&call] { return static_cast<std::uint32_t>(drawRandomNumber(call.process()) * 0x10000); };
    const std::uint32_t high = half();
    return high << 16 | half();
}

Value randomBetween(Call& call) {
    const std::int64_t count = call.integer(1) - call.integer(0);
    if (count <= 0) {
        fail(Fault::Value, "RAND's second argument must be greater than its first");
    }
    return call.integer(0) + static_cast<std::int64_t>(static_cast<std::uint64_t>(count) * randomBits(call) >> 32);
}

/// `first` counts from 0.
Value substring(const Call& call, std::int64_t first, std::int64_t count) {
    const std::u16string_view text = call.text(0);
    if (first < 0 || count < 0 || first + count > std::ssize(text)) {
        throw ScriptError(Error::ExcStringPosOutOfRange, "the string has " +
                                                             countOf(static_cast<int>(text.size()), "character") +
                                                             ", and this takes " + std::to_string(count) +
                                                             " from position " + std::to_string(first + 1));
    }
    call.spend(count);
    return String::partOf(call.heap(), call.string(0), text.substr(first, count));
}

Value firstCode(Call& call) {
    if (call.text(0).empty()) {
        throw ScriptError(Error::ExcStringPosOutOfRange, "ASC needs a string that is not empty");
    }
    return call.text(0).front();
}

Value character(Call& call) {
    const auto unit = static_cast<char16_t>(call.integer(0));
    return call.newString({&unit, 1});
}

Value freshArray(Call& call) {
    const std::int64_t count = call.integer(0);
    if (count < 1) {
        fail(Fault::ArrayBounds, "an array needs at least 1 element, not " + std::to_string(count));
    }
    call.heap().requirePossible(static_cast<double>(count) * sizeof(Value));
    call.spend(count);
    return Array::filled(call.heap(), count, call[1]);
}

} // namespace

NativeModule valueFunctions() {
    return {
        "",
        0,
        "",
        {
            {"calculate(word, left, right)", "", calculate},
            {"unwrap(number)", "", [](Call& call) -> Value { return Number::unwrapped(call[0]).value; }},
            {"parseNumber(text)", "", [](Call& call) { return numberIn(call, Fault::Value); }},
            {"asArray(value)", "",
             [](Call& call) { return call[0].isArray() ? call[0] : Array::of(call.heap(), call.from(0)); }},
            {"DIM(count, empty)", "", freshArray},
            {"^(base, exponent)", "", [](Call& call) { return singleOf(std::pow(call.number(0), call.number(1))); }},
            {"ABS(number)", "", absolute},
            {"EXP(x)", "", [](Call& call) { return singleOf(std::exp(call.number(0))); }},
            {"LOG(x)", "",
             [](Call& call) {
                 return singleOf(std::log(requireDomain(call, call.number(0) > 0, "LOG takes more than 0")));
             }},
            {"SQR(x)", "",
             [](Call& call) {
                 return singleOf(std::sqrt(requireDomain(call, call.number(0) >= 0, "SQR takes 0 or more")));
             }},
            {"SIN(angle)", "", [](Call& call) { return singleOf(sineAndCosine(call).first); }},
            {"COS(angle)", "", [](Call& call) { return singleOf(sineAndCosine(call).second); }},
            {"TAN(angle)", "", tangent},
            {"ASIN(x)", "", [](Call& call) { return angleOf(call, std::asin(ratioArgument(call))); }},
            {"ACOS(x)", "", [](Call& call) { return angleOf(call, std::acos(ratioArgument(call))); }},
            {"ATAN(x)", "", [](Call& call) { return angleOf(call, std::atan(call.number(0))); }},
            {"DEG()", "", setAngleUnit<true>},
            {"RAD()", "", setAngleUnit<false>},
            {"RND()", "", [](Call& call) -> Value { return static_cast<std::int32_t>(randomBits(call)); }},
            {"RAND(min, max)", "", randomBetween},
            {"LEN(text)", "", [](Call& call) -> Value { return call.text(0).size(); }},
            {"LEFT$(text, count)", "", [](Call& call) { return substring(call, 0, call.integer(1)); }},
            {"MID$(text, start, count)", "",
             [](Call& call) { return substring(call, call.integer(1) - 1, call.integer(2)); }},
            {"RIGHT$(text, count)", "",
             [](Call& call) { return substring(call, std::ssize(call.text(0)) - call.integer(1), call.integer(1)); }},
            {"ASC(text)", "", firstCode},
            {"CHR$(code)", "", character},
            {"STR$(number)", "",
             [](Call& call) -> Value { return call.newString(toUtf16(Number::unwrapped(call[0]).text())); }},
            {"VAL(text)", "", valueOfText},
        }};
}

} // namespace mshell::basic
