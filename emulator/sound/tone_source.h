#pragma once

#include "emulator/sound/sound_source.h"

#include <QStringView>

#include <memory>
#include <vector>

namespace mshell {

/// A row of synthetic tones of equal length, each followed by the same pause.
class ToneSource final : public SoundSource {
public:
    /// Two sines of equal strength, in hertz. A plain tone has the same frequency twice.
    struct Tone {
        double low;
        double high;
    };

    static std::unique_ptr<ToneSource> beep(double hertz, Uptime length);
    /// Characters that are no keys of a DTMF pad are left out.
    static std::unique_ptr<ToneSource> dtmf(QStringView digits);

    ToneSource(std::vector<Tone> tones, Uptime length, Uptime pause);

    Uptime duration() const override { return std::ssize(tones_) * (length_ + pause_); }
    void render(qint64 first, std::span<float> samples) override;

private:
    float sampleAt(qint64 frame) const;

    std::vector<Tone> tones_;
    Uptime length_;
    Uptime pause_;
};

} // namespace mshell
