#include "emulator/sound/sound_unit.h"

#include "emulator/sound/frames.h"
#include "emulator/sound/recording.h"
#include "emulator/sound/sound_device.h"
#include "emulator/sound/sound_source.h"

#include <QCoreApplication>
#include <QPluginLoader>

#include <algorithm>

namespace mshell {
namespace {

using namespace std::chrono_literals;

constexpr Uptime feedingInterval = 20ms;
constexpr Uptime recordingInterval = 50ms;
constexpr Uptime toleratedLag = 100ms;
constexpr Uptime fadingTime = 400ms;
/// Sound servers limit the number of streams, and a script can end hundreds of beeps within the fading time.
constexpr std::size_t mostFadingOutputs = 8;

/// Loudness follows amplitude far from linearly. The square spreads it more evenly over the scale.
float amplitudeOf(double volume) {
    return static_cast<float>(volume * volume / (100 * 100));
}

} // namespace

SoundDevice* SoundUnit::hostDevice() {
    QPluginLoader plugin(QCoreApplication::applicationDirPath() + "/../lib/mshell/sound");
    return qobject_cast<SoundDevice*>(plugin.instance());
}

SoundUnit::SoundUnit(const Clock& clock) : SoundUnit(clock, Options{}) {}

SoundUnit::SoundUnit(const Clock& clock, Options options) : clock_(clock), options_(std::move(options)) {}

SoundUnit::~SoundUnit() = default;

void SoundUnit::setMicrophoneAllowed(bool allowed) {
    microphoneAllowed_ = allowed;
    if (!allowed && recording_) {
        recording_->listenTo(nullptr);
    }
}

std::optional<Uptime> SoundUnit::nextDeadline() const {
    if (due_ == never) {
        return std::nullopt;
    }
    // Nobody sees a file between two jumps of the virtual clock, so a recording need not hold it up.
    return clock_.isVirtual() ? end_ : due_;
}

void SoundUnit::requireFree() const {
    if (client_ != nullptr) {
        throw ScriptError(Error::ErrInUse,
                          recording_ ? "the sound unit is recording" : "the sound unit is still playing another sound");
    }
}

void SoundUnit::play(Client& client, std::unique_ptr<SoundSource> source, SoundStart::Kind kind,
                     const QString& subject) {
    const Uptime duration = source->duration();
    if (duration <= 0us) {
        return;
    }
    output_ = device() != nullptr ? device()->openOutput() : nullptr;
    framesFed_ = 0;
    source_ = std::move(source);
    occupy(client, duration);
    Q_EMIT soundStarted({kind, subject, duration});
}

void SoundUnit::record(Client& client, std::unique_ptr<Recording> recording, const QString& subject) {
    if (microphoneAllowed_ && device() != nullptr) {
        recording->listenTo(device()->openInput());
    }
    recording_ = std::move(recording);
    occupy(client, recording_->capacity());
    Q_EMIT soundStarted({SoundStart::Kind::Recording, subject});
}

void SoundUnit::stop() noexcept {
    end_ = std::min(end_, clock_.now());
    output_.reset();
    catchUp();
}

Uptime SoundUnit::elapsed() const {
    return std::min(clock_.now(), end_) - start_;
}

SoundDevice* SoundUnit::device() {
    if (!device_) {
        device_ = clock_.isVirtual() ? nullptr : options_.findDevice();
    }
    return *device_;
}

void SoundUnit::occupy(Client& client, Uptime duration) {
    client_ = &client;
    start_ = clock_.now();
    end_ = start_ + std::min(duration, never - 1us - start_);
    catchUp();
}

void SoundUnit::catchUp() noexcept {
    if (client_ != nullptr) {
        try {
            advance();
        } catch (const ScriptError& failure) {
            client_->failure = failure;
            release();
        } catch (const std::bad_alloc&) {
            client_->failure = ScriptError(Error::ErrNoMemory);
            release();
        }
    }
    while (!fading_.empty() && (fading_.front().until <= clock_.now() || fading_.size() > mostFadingOutputs)) {
        fading_.pop_front();
    }
    schedule();
}

void SoundUnit::advance() {
    if (clock_.now() >= end_) {
        if (recording_) {
            recording_->finish(elapsed());
        }
        if (output_) {
            fading_.push_back({std::move(output_), clock_.now() + fadingTime});
        }
        release();
    } else if (recording_) {
        recording_->advance(elapsed());
    } else if (output_) {
        feedOutput();
    }
}

void SoundUnit::feedOutput() {
    // After a stall, the sound goes on from where the clock is. A smaller lag is the device's own latency.
    const qint64 clockFrame = framesIn(elapsed(), SoundDevice::rate);
    if (framesFed_ > 0 && clockFrame - framesFed_ > framesIn(toleratedLag, SoundDevice::rate)) {
        framesFed_ = clockFrame;
    }
    // The buffer is filled even past the end of the sound, because a device may not start until it is full.
    const qint64 frames = output_->room();
    if (frames <= 0) {
        return;
    }
    std::vector<float> samples(frames * SoundOutput::channels);
    source_->render(framesFed_, samples);
    const float amplitude = amplitudeOf(client_->volume);
    for (float& sample : samples) {
        sample = std::clamp(sample * amplitude, -1.0F, 1.0F);
    }
    output_->write(samples);
    framesFed_ += frames;
}

void SoundUnit::release() {
    client_ = nullptr;
    source_.reset();
    recording_.reset();
    output_.reset();
}

void SoundUnit::schedule() {
    due_ = client_ != nullptr ? end_ : never;
    if (recording_ || output_) {
        due_ = std::min(due_, clock_.now() + (recording_ ? recordingInterval : feedingInterval));
    }
    if (!fading_.empty()) {
        due_ = std::min(due_, fading_.front().until);
    }
}

} // namespace mshell
