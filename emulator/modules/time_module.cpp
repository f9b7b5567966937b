#include "emulator/modules/binding.h"
#include "interpreter/library/calendar.h"
#include "interpreter/library/time_text.h"

namespace mshell {
namespace {

double timeArgument(const Call& call) {
    return checkedTime(call.has(0) ? call.number(0) : call.host().localTime());
}

Value setTime(Call& call) {
    Clock& clock = phoneOf(call).clock();
    clock.setLocal(timeArgument(call), clock.zone());
    return {};
}

Value num(Call& call) {
    const std::u16string_view text = call.text(0);
    call.spend(text.size());
    return parseTime(text, call.text(1));
}

Value str(Call& call) {
    const double seconds = call.number(0);
    return call.newString(formatTime(seconds, call.text(1)));
}

} // namespace

NativeModule timeModule() {
    return {"time",
            languageVersion,
            "The phone's clock. A time is the number of seconds since the start of year 0.",
            {
                {"dayofweek(secs=time.get())", "From 0 for Monday to 6 for Sunday.",
                 [](Call& call) -> Value { return dayOfWeek(timeArgument(call)); }},
                {"get()", "The local time.", [](Call& call) -> Value { return call.host().localTime(); }},
                {"num(text, format=\"YMDhms\")",
                 "Reads a time whose parts come in the order of these letters. `t` is the fraction of a second.", num},
                {"set(secs)", "Sets the phone's local time, and leaves the computer's alone.", setTime},
                {"str(secs, format=\"YYYY-MM-DD hh:mm:ss\")",
                 "Writes a time, with a digit for each of the letters `YMDhmst`.", str},
                {"utc()", "The time in UTC.", [](Call& call) -> Value { return phoneOf(call).clock().utc(); }},
                {"weekofyear(secs=time.get())", "The week's number. The first is the one with four days in its year.",
                 [](Call& call) -> Value { return weekOfYear(timeArgument(call)); }},
            }};
}

} // namespace mshell
