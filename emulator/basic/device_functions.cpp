#include "emulator/basic/phone_functions.h"
#include "emulator/sound/sound_session.h"
#include "emulator/store/sms_coding.h"

namespace mshell::basic {
namespace {

DayAndTime presentMoment(const Call& call) {
    return DayAndTime::fromUnix(phoneOf(call).clock().unixMilliseconds());
}

QDateTime momentArguments(const Call& call) {
    return DayAndTime{intArgument(call, 0), intArgument(call, 1)}.local(phoneOf(call).clock());
}

Value playTone(Call& call) {
    constexpr int middleC = 60;
    constexpr int highestNote = 127;
    constexpr int concertA = 69;
    const int note = middleC + rangeArgument(call, 0, -middleC, highestNote - middleC, "the note");
    const int length = rangeArgument(call, 1, 0, INT_MAX, "the length");
    call.process().requireMayWait();
    auto& session = call.process().moduleState<SoundSession>(phoneOf(call).sound());
    session.stop();
    session.beep(440 * std::exp2((note - concertA) / 12.0), length);
    return pauseFor(call, length, Wait::tr("the end of its tone"));
}

Value sendSms(Call& call) {
    Phone& phone = phoneOf(call);
    if (!phone.network().reception().hasCoverage) {
        return 0;
    }
    const QString text = textArgument(call, 1);
    phone.messaging().send({textArgument(call, 0)}, text, bitsNeededFor(text));
    return 1;
}

Value systemProperty(Call& call) {
    const QHash<QString, QString> known{
        {"microedition.platform", phoneOf(call).screen().skin().deviceName},
        {"microedition.configuration", "CLDC-1.0"},
        {"microedition.profiles", "MIDP-1.0"},
        {"microedition.locale", "en"},
        {"microedition.encoding", "ISO-8859-1"},
    };
    return toValue(call, known.value(textArgument(call, 0)));
}

} // namespace

std::vector<NativeFunction> deviceFunctions() {
    return {
        {"SLEEP(ms)", "", [](Call& call) { return pauseFor(call, call.number(0), Wait::tr("the end of its sleep")); }},
        {"DAYS()", "", [](Call& call) -> Value { return presentMoment(call).days; }},
        {"MILLISECONDS()", "", [](Call& call) -> Value { return presentMoment(call).milliseconds; }},
        {"YEAR(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).date().year(); }},
        {"MONTH(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).date().month(); }},
        {"DAY(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).date().day(); }},
        {"HOUR(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).time().hour(); }},
        {"MINUTE(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).time().minute(); }},
        {"SECOND(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).time().second(); }},
        {"MILLISECOND(days, ms)", "", [](Call& call) -> Value { return momentArguments(call).time().msec(); }},
        {"PLAYTONE(note, ms)", "", playTone},
        {"SENDSMS(number, text)", "", sendSms, {CostComm}},
        {"PROPERTY$(name)", "", systemProperty},
    };
}

} // namespace mshell::basic
