#include "interpreter/library/time_text.h"

#include "interpreter/library/calendar.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

int* partOf(CivilTime& time, char16_t letter) {
    switch (letter) {
    case u'Y':
        return &time.year;
    case u'M':
        return &time.month;
    case u'D':
        return &time.day;
    case u'h':
        return &time.hour;
    case u'm':
        return &time.minute;
    case u's':
        return &time.second;
    default:
        return nullptr;
    }
}

bool isDigit(char16_t unit) {
    return unit >= u'0' && unit <= u'9';
}

} // namespace

double checkedTime(double seconds) {
    if (!isInCalendar(seconds)) {
        throw ScriptError(Error::ErrArgument, printedNumber(seconds) + " is no time in the years 0 to 9999");
    }
    return seconds;
}

double parseTime(std::u16string_view text, std::u16string_view format) {
    CivilTime time;
    double fraction = 0;
    const char16_t* next = text.begin();
    for (const char16_t letter : format) {
        int* part = partOf(time, letter);
        if (part == nullptr && letter != u't') {
            throw ScriptError(Error::ErrArgument, "the format may have only the letters YMDhmst, one for each part");
        }
        next = std::find_if(next, text.end(), isDigit);
        const int mostDigits = letter == u'Y' ? 4 : (letter == u't' ? 3 : 2);
        int digits = 0;
        int number = 0;
        for (; digits < mostDigits && next != text.end() && isDigit(*next); ++digits) {
            number = number * 10 + (*next++ - u'0');
        }
        if (part == nullptr) {
            fraction = number / std::pow(10, digits);
        } else if (digits > 0) {
            *part = letter == u'Y' && digits <= 2 ? 2000 + number : number;
        }
    }
    if (!isValid(time)) {
        throw ScriptError(Error::ErrArgument, "there is no such time as `" + toUtf8(text.substr(0, 40)) + "`");
    }
    return secondsFromCivil(time) + fraction;
}

std::u16string formatTime(double seconds, std::u16string_view format) {
    constexpr int stepsPerSecond = 10'000;
    const std::int64_t steps = std::llround(checkedTime(seconds) * stepsPerSecond);
    const std::int64_t whole = steps / stepsPerSecond;
    CivilTime time = civilFromSeconds(checkedTime(static_cast<double>(whole)));
    std::u16string text(format);
    for (std::size_t offset = text.size(); offset-- > 0;) {
        if (int* part = partOf(time, text[offset])) {
            text[offset] = static_cast<char16_t>(u'0' + *part % 10);
            *part /= 10;
        }
    }
    std::int64_t fraction = steps % stepsPerSecond;
    for (char16_t& letter : text) {
        if (letter == u't') {
            letter = static_cast<char16_t>(u'0' + fraction * 10 / stepsPerSecond);
            fraction = fraction * 10 % stepsPerSecond;
        }
    }
    return text;
}

} // namespace mshell
