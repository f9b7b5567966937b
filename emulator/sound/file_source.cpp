#include "emulator/sound/file_source.h"

#include "emulator/sound/frames.h"
#include "emulator/sound/sound_device.h"

#include <algorithm>
#include <cmath>

namespace mshell {
namespace {

constexpr int framesPerRead = 1024;

} // namespace

FileSource::FileSource(const QString& path, qint64 start, FileLease lease)
    : lease_(std::move(lease)), reader_(path), start_(std::min(start, reader_.frames())) {}

Uptime FileSource::duration() const {
    return spanOf(reader_.frames() - start_, reader_.format().rate);
}

void FileSource::render(qint64 first, std::span<float> samples) {
    const SoundFormat& format = reader_.format();
    if (!resampler_ || first != nextFrame_) {
        resampler_.emplace(format.rate, SoundDevice::rate, format.channels);
        ready_.clear();
        reader_.skipTo(start_ + first * format.rate / SoundDevice::rate);
    }
    const qint64 frames = std::ssize(samples) / SoundOutput::channels;
    while (std::ssize(ready_) < frames * format.channels) {
        std::vector<float> decoded(framesPerRead * format.channels);
        std::fill(decoded.begin() + reader_.read(decoded) * format.channels, decoded.end(), 0.0F);
        // A file of floating-point samples can hold anything.
        for (float& sample : decoded) {
            sample = std::isfinite(sample) ? std::clamp(sample, -1.0F, 1.0F) : 0;
        }
        resampler_->convert(decoded, ready_);
    }
    const int copies = SoundOutput::channels / format.channels;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        samples[index] = ready_[index / copies];
    }
    ready_.erase(ready_.begin(), ready_.begin() + frames * format.channels);
    nextFrame_ = first + frames;
}

} // namespace mshell
