#pragma once

#include <QtPlugin>

#include <memory>
#include <span>
#include <vector>

namespace mshell {

/// A stream to the host's loudspeakers, which falls silent when it is destroyed. It takes stereo frames, left first.
class SoundOutput {
public:
    static constexpr int channels = 2;

    virtual ~SoundOutput() = default;
    /// The number of frames that `write` can take now.
    virtual qint64 room() const = 0;
    virtual void write(std::span<const float> samples) = 0;
};

/// A mono stream from the host's microphone, which is open for as long as this object lives.
class SoundInput {
public:
    virtual ~SoundInput() = default;
    /// What has arrived since the last call.
    virtual std::vector<float> read() = 0;
};

/// The host's sound hardware. It only carries samples, which range from -1 to 1: it never decides when a sound ends,
/// and its streams never wait. They must not outlive it.
class SoundDevice {
public:
    /// Frames a second, in both directions.
    static constexpr int rate = 48000;

    virtual ~SoundDevice() = default;
    /// Null if the host has no loudspeakers.
    virtual std::unique_ptr<SoundOutput> openOutput() = 0;
    /// Null if the host has no microphone.
    virtual std::unique_ptr<SoundInput> openInput() = 0;
};

} // namespace mshell

#define MSHELL_SOUND_DEVICE_IID "mshell.SoundDevice/1"
Q_DECLARE_INTERFACE(mshell::SoundDevice, MSHELL_SOUND_DEVICE_IID)
