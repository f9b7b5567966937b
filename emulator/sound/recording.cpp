#include "emulator/sound/recording.h"

#include "emulator/sound/frames.h"
#include "emulator/sound/sound_file.h"
#include "interpreter/runtime/script_error.h"

#include <algorithm>

namespace mshell {
namespace {

/// A microphone delivers late and in bursts, by a clock of its own. This is how far it may be off, either way.
constexpr Uptime microphoneSlack = std::chrono::milliseconds(500);

ScriptError fileIsFull() {
    return ScriptError(Error::ErrDiskFull,
                       "a recording holds at most " + std::to_string(SoundFormat::mostRecordedSamples) + " samples");
}

} // namespace

Recording::Recording(SoundFile& file, float gain) : file_(file), gain_(gain), firstFrame_(file.frames()) {
    file.requireWritable();
    const SoundFormat& format = file.format();
    if (format.rate < SoundFormat::lowestRecordingRate || format.rate > SoundFormat::highestRecordingRate) {
        throw ScriptError(Error::ErrNotSupported, "the phone records at " +
                                                      std::to_string(SoundFormat::lowestRecordingRate) + " to " +
                                                      std::to_string(SoundFormat::highestRecordingRate) +
                                                      " Hz, not at " + std::to_string(format.rate));
    }
    if (firstFrame_ >= format.mostRecordedFrames()) {
        throw fileIsFull();
    }
    file.beginAppending();
}

void Recording::listenTo(std::unique_ptr<SoundInput> microphone) {
    microphone_ = std::move(microphone);
}

Uptime Recording::capacity() const {
    return spanOf(file_.format().mostRecordedFrames() - firstFrame_, file_.format().rate);
}

qint64 Recording::framesAfter(Uptime elapsed) const {
    return firstFrame_ + framesIn(std::min(elapsed, capacity()), file_.format().rate);
}

void Recording::advance(Uptime elapsed) {
    write(framesAfter(elapsed), framesAfter(microphone_ ? elapsed - microphoneSlack : elapsed));
}

void Recording::finish(Uptime elapsed) {
    write(framesAfter(elapsed), framesAfter(elapsed));
    file_.endAppending();
    if (elapsed >= capacity()) {
        throw fileIsFull();
    }
}

void Recording::write(qint64 due, qint64 overdue) {
    const int rate = file_.format().rate;
    if (microphone_) {
        if (!resampler_) {
            resampler_.emplace(SoundDevice::rate, rate, 1);
        }
        resampler_->convert(microphone_->read(), heard_);
    }
    const qint64 count = std::min<qint64>(due - file_.frames(), std::ssize(heard_));
    std::ranges::transform(heard_.begin(), heard_.begin() + count, heard_.begin(),
                           [this](float sample) { return sample * gain_; });
    std::vector<short> samples(count);
    src_float_to_short_array(heard_.data(), samples.data(), static_cast<int>(count));

    const qint64 surplus = std::ssize(heard_) - framesIn(microphoneSlack, rate);
    heard_.erase(heard_.begin(), heard_.begin() + std::max(count, surplus));
    file_.append(samples, std::max<qint64>(0, overdue - file_.frames() - count));
}

} // namespace mshell
