#pragma once

#include "emulator/phone/clock.h"
#include "emulator/sound/resampler.h"
#include "emulator/sound/sound_device.h"

#include <optional>

namespace mshell {

class SoundFile;

/// Adds to a file as time passes. Time alone decides how much: the microphone only supplies the content, and what it
/// fails to supply is silence.
class Recording {
public:
    /// Throws if the file cannot be recorded to. `gain` multiplies the microphone's samples.
    Recording(SoundFile& file, float gain);

    /// Null closes the microphone.
    void listenTo(std::unique_ptr<SoundInput> microphone);

    /// How long it takes until the file is full.
    Uptime capacity() const;
    /// The length that the file has if the recording ends after that time.
    qint64 framesAfter(Uptime elapsed) const;

    void advance(Uptime elapsed);
    /// Throws ErrDiskFull, with the file complete, if the capacity has been reached.
    void finish(Uptime elapsed);

private:
    /// Appends what was heard up to frame `due`, and makes sure with silence that frame `overdue` is reached.
    void write(qint64 due, qint64 overdue);

    SoundFile& file_;
    float gain_;
    qint64 firstFrame_;
    std::unique_ptr<SoundInput> microphone_;
    std::optional<Resampler> resampler_;
    /// Samples at the file's rate that wait for their time.
    std::vector<float> heard_;
};

} // namespace mshell
