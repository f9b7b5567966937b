#include "interpreter/library/builtins.h"
#include "interpreter/library/random_numbers.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/vm/call.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mshell {
namespace {

/// Symbian's generator, so that a seed gives the same numbers as on a phone.
class RandomNumbers {
public:
    explicit RandomNumbers(Host& host) { seed(host.localTime() * 1e6); }

    void seed(double number) {
        const double magnitude = std::isfinite(number) ? std::fmod(std::abs(number), 0x1p64) : 0;
        state_ = number < 0 ? -static_cast<std::uint64_t>(magnitude) : static_cast<std::uint64_t>(magnitude);
    }

    double next() {
        constexpr std::uint32_t largest = 0x7fffffff;
        std::uint32_t drawn = largest;
        while (drawn == largest) {
            state_ = state_ * 214013 + 2531011;
            drawn = (state_ >> 16) & largest;
        }
        return static_cast<double>(drawn) / largest;
    }

private:
    std::uint64_t state_ = 0;
};

double argumentIn(const Call& call, double low, double high) {
    const double x = call.number(0);
    if (x < low || x > high) {
        call.throwBadArgument(0, Error::ErrArgument);
    }
    return x;
}

/// For a function that takes every number.
template <class Compute>
NativeFunction ofAnyNumber(std::string_view signature, std::string_view help, Compute /*compute*/) {
    const auto quickly = [](Value x, Value /*none*/) {
        return x.isNumber() ? Value(Compute()(x.asNumber())) : Value();
    };
    return NativeFunction(signature, help, [](Call& call) -> Value { return Compute()(call.number(0)); })
        .withShortcut({1, quickly});
}

Value quickRoot(Value x, Value /*none*/) {
    return x.asNumber() >= 0 ? Value::ordinary(std::sqrt(x.asNumber())) : Value();
}

Value log(Call& call) {
    const double x = argumentIn(call, 0, HUGE_VAL);
    if (x == 0) {
        call.throwBadArgument(0, Error::ErrOverflow);
    }
    return std::log(x);
}

Value pow(Call& call) {
    const double x = call.number(0);
    const double y = call.number(1);
    if (x < 0 && y != std::trunc(y)) {
        throw ScriptError(Error::ErrArgument, "a negative number has only whole powers");
    }
    if (x == 0 && y < 0) {
        throw ScriptError(Error::ErrOverflow, "zero has no negative powers");
    }
    return std::pow(x, y);
}

Value random(Call& call) {
    auto& numbers = call.process().moduleState<RandomNumbers>(call.host());
    if (call.has(0)) {
        numbers.seed(call.number(0));
    }
    return numbers.next();
}

Value round(Call& call) {
    // No double has digits further from the point than this.
    constexpr std::int64_t farthest = 400;
    const double x = call.number(0);
    return roundToDecimals(x, static_cast<int>(std::clamp(call.integer(1), -farthest, farthest)));
}

} // namespace

double drawRandomNumber(Process& process) {
    return process.moduleState<RandomNumbers>(process.host()).next();
}

void seedRandomNumbers(Process& process, Host& host, double seed) {
    process.moduleState<RandomNumbers>(host).seed(seed);
}

NativeModule mathModule() {
    constexpr double version = 1.08;
    return {"math",
            version,
            "Mathematical functions. Angles are in radians.",
            {
                ofAnyNumber("abs(x)", "`x` without its sign.", [](double x) { return std::abs(x); }),
                {"acos(x)", "The angle whose cosine is `x`.",
                 [](Call& call) -> Value { return std::acos(argumentIn(call, -1, 1)); }},
                {"asin(x)", "The angle whose sine is `x`.",
                 [](Call& call) -> Value { return std::asin(argumentIn(call, -1, 1)); }},
                ofAnyNumber("atan(x)", "The angle whose tangent is `x`.", [](double x) { return std::atan(x); }),
                ofAnyNumber("ceil(x)", "Rounds up to an integer.", [](double x) { return std::ceil(x); }),
                ofAnyNumber("cos(x)", "The cosine.", [](double x) { return std::cos(x); }),
                ofAnyNumber("exp(x)", "e to the power `x`.", [](double x) { return std::exp(x); }),
                ofAnyNumber("floor(x)", "Rounds down to an integer.", [](double x) { return std::floor(x); }),
                {"log(x)", "The logarithm to the base e.", log},
                {"pow(x, y)", "`x` to the power `y`.", pow},
                {"random() | random(seed)", "A random number from 0 to below 1. A seed first restarts the sequence.",
                 random},
                {"round(x, decimals=0)", "Rounds half away from zero. `decimals` may be negative.", round},
                ofAnyNumber("sin(x)", "The sine.", [](double x) { return std::sin(x); }),
                NativeFunction("sqrt(x)", "The square root.",
                               [](Call& call) -> Value { return std::sqrt(argumentIn(call, 0, HUGE_VAL)); })
                    .withShortcut({1, quickRoot}),
                ofAnyNumber("tan(x)", "The tangent.", [](double x) { return std::tan(x); }),
                ofAnyNumber("trunc(x)", "Drops the fraction.", [](double x) { return std::trunc(x); }),
            },
            {
                {"e", std::numbers::e, "The base of the natural logarithm."},
                {"pi", std::numbers::pi, "Half a turn."},
            }};
}

} // namespace mshell
