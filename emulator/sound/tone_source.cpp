#include "emulator/sound/tone_source.h"

#include "emulator/sound/frames.h"
#include "emulator/sound/sound_device.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace mshell {
namespace {

using namespace std::chrono_literals;

// A key sounds the frequencies of its row and its column (ITU-T Q.23).
constexpr QStringView dtmfKeys = u"123A456B789C*0#D";
constexpr std::array<double, 4> dtmfRows{697, 770, 852, 941};
constexpr std::array<double, 4> dtmfColumns{1209, 1336, 1477, 1633};
constexpr Uptime dtmfLength = 100ms;
constexpr Uptime dtmfPause = 50ms;

constexpr double amplitude = 0.8;
/// A tone that starts or ends at full strength clicks.
constexpr double fadeFrames = 0.003 * SoundDevice::rate;

double sine(double hertz, qint64 frame) {
    const double cyclesPerFrame = hertz / SoundDevice::rate;
    // A tone too high for the device would come out as a wrong, lower one.
    return cyclesPerFrame < 0.5 ? std::sin(2 * std::numbers::pi * cyclesPerFrame * static_cast<double>(frame)) : 0;
}

} // namespace

std::unique_ptr<ToneSource> ToneSource::beep(double hertz, Uptime length) {
    return std::make_unique<ToneSource>(std::vector{Tone{hertz, hertz}}, length, 0ms);
}

std::unique_ptr<ToneSource> ToneSource::dtmf(QStringView digits) {
    std::vector<Tone> tones;
    for (const QChar digit : digits) {
        if (const qsizetype key = dtmfKeys.indexOf(digit); key >= 0) {
            tones.push_back({dtmfRows[key / dtmfColumns.size()], dtmfColumns[key % dtmfColumns.size()]});
        }
    }
    return std::make_unique<ToneSource>(std::move(tones), dtmfLength, dtmfPause);
}

ToneSource::ToneSource(std::vector<Tone> tones, Uptime length, Uptime pause)
    : tones_(std::move(tones)), length_(length), pause_(pause) {}

void ToneSource::render(qint64 first, std::span<float> samples) {
    qint64 frame = first;
    for (auto sample = samples.begin(); sample != samples.end(); ++frame) {
        sample = std::fill_n(sample, SoundOutput::channels, sampleAt(frame));
    }
}

float ToneSource::sampleAt(qint64 frame) const {
    const qint64 period = framesIn(length_ + pause_, SoundDevice::rate);
    if (frame >= period * std::ssize(tones_)) {
        return 0;
    }
    const Tone& tone = tones_[frame / period];
    const qint64 offset = frame % period;
    const qint64 toNearerEnd = std::min(offset, framesIn(length_, SoundDevice::rate) - offset);
    const double fade = std::clamp(static_cast<double>(toNearerEnd) / fadeFrames, 0.0, 1.0);
    return static_cast<float>(amplitude * fade * (sine(tone.low, offset) + sine(tone.high, offset)) / 2);
}

} // namespace mshell
