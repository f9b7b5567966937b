#include "emulator/modules/binding.h"
#include "emulator/sound/sound_session.h"

namespace mshell {
namespace {

SoundSession& sessionOf(const Call& call) {
    return call.process().moduleState<SoundSession>(phoneOf(call).sound());
}

/// For the functions that take two numbers and return nothing.
template <void (SoundSession::*Function)(double, double)>
Value withTwoNumbers(Call& call) {
    const double first = call.number(0);
    (sessionOf(call).*Function)(first, call.number(1));
    return {};
}

template <void (SoundSession::*Function)()>
Value withNothing(Call& call) {
    (sessionOf(call).*Function)();
    return {};
}

Value dtmf(Call& call) {
    sessionOf(call).dtmf(textArgument(call, 0));
    return {};
}

Value open(Call& call) {
    const PhonePath path = readablePath(call, 0);
    const int flags = intArgument(call, 1);
    const int rate = intArgument(call, 2);
    auto mode = FileSystem::Mode::Read;
    if (sound_flags::writes(flags)) {
        Script::of(call).requireWrite(path);
        mode = sound_flags::creates(flags) ? FileSystem::Mode::WriteOrCreate : FileSystem::Mode::Write;
    }
    Phone& phone = phoneOf(call);
    const OpenedFile file = phone.files().open(path, mode);
    const double length = sessionOf(call).open(file.entry.target, flags, rate, file.lease);
    phone.drives().noteCreated(file.entry);
    return length;
}

Value play(Call& call) {
    if (!call.has(0)) {
        sessionOf(call).play();
        return {};
    }
    const OpenedFile file = phoneOf(call).files().open(readablePath(call, 0), FileSystem::Mode::Read);
    sessionOf(call).play(file.entry.target, file.lease);
    return {};
}

Value record(Call& call) {
    sessionOf(call).record(call.number(0));
    return {};
}

Value pos(Call& call) {
    return call.has(0) ? sessionOf(call).setPosition(call.number(0)) : sessionOf(call).position();
}

Value volume(Call& call) {
    return call.has(0) ? sessionOf(call).setVolume(call.number(0)) : sessionOf(call).volume();
}

Value awaitSilence(Call& call) {
    const auto end = sessionOf(call).playingUntil();
    return end ? Script::of(call).waitFor(call, {Wait::tr("the end of its sound"), end}, awaitSilence) : Value();
}

void foreseeCut(CallSite& site) {
    site.limitedIf(site.isOnSonyEricsson() && site[0].mayBe<double>([](double start) { return start != 0; }),
                   "Sony Ericsson phones throw ErrNotSupported unless `start` is 0");
}

void foreseeAudioOpen(CallSite& site) {
    site.reads(0, site[1].mayBe<double>([](double flags) { return flags != sound_flags::readOnly; }));
}

void foreseeRecord(CallSite& site) {
    site.limitedIf(site.isOnSonyEricsson(),
                   "Sony Ericsson phones throw ErrInUse during a phone call, and may record at "
                   "another rate than the file's");
}

} // namespace

NativeModule audioModule() {
    return {"audio",
            languageVersion,
            "Tones, playing and recording. Times are in milliseconds, and a sound goes on while the script does.",
            {
                {"beep(hz=880, ms=800)", "Starts a tone.", withTwoNumbers<&SoundSession::beep>},
                {"busy()", "Whether this script is playing or recording.",
                 [](Call& call) { return Value::boolean(sessionOf(call).busy()); }},
                {"close()", "Closes the open file.", withNothing<&SoundSession::close>},
                {"cut(start, end=0)",
                 "Takes that much off each end of the open file.",
                 withTwoNumbers<&SoundSession::cut>,
                 {.forecast = foreseeCut}},
                {"dtmf(digits)", "Starts the dialling tones of `0` to `9`, `A` to `D`, `*` and `#`.", dtmf},
                {"len()", "The length of the open file.", [](Call& call) -> Value { return sessionOf(call).length(); }},
                {"open(file, flags=0, rate=8000)",
                 "Opens a file, or creates one with a format and a codec. Returns its length.", open,
                 withForecast(readsAndWritesFile, foreseeAudioOpen)},
                {"play() | play(file)", "Starts the open file at its position, or another file at its start.", play,
                 readsFile},
                {"pos() | pos(ms)", "Returns the position in the open file, and with `ms` then changes it.", pos},
                {"record(gain=100)",
                 "Starts recording onto the end of the open file.",
                 record,
                 {.forecast = foreseeRecord}},
                {"stop()", "Ends the sound or the recording.", withNothing<&SoundSession::stop>},
                {"volume() | volume(percent)", "Returns the volume, from 0 to 100, and with `percent` then changes it.",
                 volume},
                {"wait()", "Waits until this script's sound has ended.", awaitSilence},
            },
            {
                {"rw", double{sound_flags::rw}, "Opens a file for recording too."},
                {"wav", double{sound_flags::wav}, "Creates a WAV file."},
                {"au", double{sound_flags::au}, "Creates an AU file."},
                {"alaw", double{sound_flags::alaw}, "The codec A-law."},
                {"mulaw", double{sound_flags::mulaw}, "The codec µ-law."},
                {"pcm8", double{sound_flags::pcm8}, "Plain samples of 8 bits."},
                {"pcm16", double{sound_flags::pcm16}, "Plain samples of 16 bits."},
                {"ima", double{sound_flags::ima}, "The codec ADPCM, with 4 bits."},
            }};
}

} // namespace mshell
