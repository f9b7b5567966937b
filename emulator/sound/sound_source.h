#pragma once

#include "emulator/phone/clock.h"

#include <span>

namespace mshell {

/// Something to play. Its duration is known from the start, and no sample is made unless there is a device to hear it.
class SoundSource {
public:
    virtual ~SoundSource() = default;

    virtual Uptime duration() const = 0;
    /// Fills `samples` as a SoundOutput takes them, from frame `first` on, with silence past the end. Calls may leave
    /// frames out, but never go back.
    virtual void render(qint64 first, std::span<float> samples) = 0;
};

} // namespace mshell
