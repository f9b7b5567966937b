#pragma once

#include "emulator/sound/sound_device.h"
#include "emulator/sound/sound_session.h"

#include <QFile>
#include <QTemporaryDir>

#include <sndfile.h>

#include <cmath>
#include <complex>
#include <numbers>
#include <utility>

namespace mshell::testing {

constexpr int pcmWav = SF_FORMAT_WAV | SF_FORMAT_PCM_16;

using Samples = std::vector<float>;

inline Samples sine(double hertz, int rate, int frames) {
    Samples samples(frames);
    for (int frame = 0; frame < frames; ++frame) {
        samples[frame] = static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * hertz * frame / rate));
    }
    return samples;
}

/// The amplitude of one frequency in mono samples.
inline double strength(std::span<const float> samples, double hertz, int rate = SoundDevice::rate) {
    std::complex<double> sum;
    for (std::size_t frame = 0; frame < samples.size(); ++frame) {
        sum += std::polar(1.0, 2 * std::numbers::pi * hertz * frame / rate) * static_cast<double>(samples[frame]);
    }
    return 2 * std::abs(sum) / static_cast<double>(samples.size());
}

inline void writeSound(const QString& path, int format, int rate, const Samples& samples, int channels = 1) {
    SF_INFO info{.samplerate = rate, .channels = channels, .format = format};
    SNDFILE* file = sf_open(qPrintable(path), SFM_WRITE, &info);
    sf_write_float(file, samples.data(), std::ssize(samples));
    sf_close(file);
}

inline Samples readSound(const QString& path) {
    SF_INFO info{};
    SNDFILE* file = sf_open(qPrintable(path), SFM_READ, &info);
    Samples samples(info.frames * info.channels);
    sf_read_float(file, samples.data(), std::ssize(samples));
    sf_close(file);
    return samples;
}

inline QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline void writeBytes(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
}

/// The tag of the ScriptError that the action throws, or nothing.
inline QString tagThrownBy(const std::function<void()>& action) {
    try {
        action();
    } catch (const ScriptError& error) {
        return QString(error.what()).section(':', 0, 0);
    }
    return {};
}

/// Takes as many frames as a test makes room for, and says what a test has it say.
struct FakeDevice : SoundDevice {
    struct Output : SoundOutput {
        explicit Output(FakeDevice& device) : device(device) { ++device.openStreams; }
        ~Output() override { --device.openStreams; }
        qint64 room() const override { return device.room; }
        void write(std::span<const float> samples) override {
            for (std::size_t index = 0; index < samples.size(); index += channels, --device.room) {
                device.left.push_back(samples[index]);
                device.right.push_back(samples[index + 1]);
            }
        }
        FakeDevice& device;
    };

    struct Input : SoundInput {
        explicit Input(FakeDevice& device) : device(device) { ++device.openStreams; }
        ~Input() override { --device.openStreams; }
        Samples read() override { return std::exchange(device.spoken, {}); }
        FakeDevice& device;
    };

    std::unique_ptr<SoundOutput> openOutput() override { return std::make_unique<Output>(*this); }
    std::unique_ptr<SoundInput> openInput() override { return std::make_unique<Input>(*this); }

    qint64 room = rate;
    int openStreams = 0;
    Samples left;
    Samples right;
    Samples spoken;
};

/// A sound unit with a fake device, one session and a folder.
struct SoundRig {
    explicit SoundRig(Clock::Kind kind = Clock::Kind::Virtual, bool cutsAtStart = true)
        : clock(kind), unit(clock, {.cutsAtStart = cutsAtStart, .findDevice = [this] { return &device; }}) {}

    void pass(Uptime span) {
        clock.advance(span);
        unit.update();
    }

    void record(Uptime span) {
        audio.record();
        pass(span);
        audio.stop();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("sound");
    FakeDevice device;
    Clock clock;
    SoundUnit unit;
    SoundSession audio{unit};
};

} // namespace mshell::testing

#define COMPARE_THROWN(statement, tag) QCOMPARE(mshell::testing::tagThrownBy([&] { statement; }), tag)
