#pragma once

#include "emulator/modules/binding.h"
#include "interpreter/basic/fault.h"

// What Mobile BASIC's bindings to the phone share.
namespace mshell::basic {

/// Fails with a value error that names the argument by its `meaning`.
int rangeArgument(const Call& call, int index, int least, int most, const char* meaning);

/// A moment as programs hold it: the days since 1970 and the milliseconds since midnight, both in UTC.
struct DayAndTime {
    static constexpr qint64 millisecondsPerDay = 86'400'000;

    static DayAndTime fromUnix(qint64 milliseconds) {
        const qint64 rest = (milliseconds % millisecondsPerDay + millisecondsPerDay) % millisecondsPerDay;
        return {(milliseconds - rest) / millisecondsPerDay, rest};
    }
    QDateTime local(const Clock& clock) const {
        return QDateTime::fromMSecsSinceEpoch(days * millisecondsPerDay + milliseconds, Qt::OffsetFromUTC,
                                              clock.zone());
    }

    qint64 days;
    qint64 milliseconds;
};

std::vector<NativeFunction> deviceFunctions();
std::vector<NativeFunction> formFunctions();
std::vector<NativeFunction> graphicsFunctions();
std::vector<NativeFunction> keyFunctions();

/// Lets the program wait for that long, while keys are noticed. At zero or less it only gives up its turn.
Value pauseFor(Call& call, double milliseconds, const QString& what);

} // namespace mshell::basic
