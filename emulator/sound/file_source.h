#pragma once

#include "emulator/sound/resampler.h"
#include "emulator/sound/sound_reader.h"
#include "emulator/sound/sound_source.h"

#include <optional>

namespace mshell {

/// Plays a file from some frame to its end, decoding as it goes. What cannot be decoded plays as silence, so that a
/// script behaves the same whether or not anything is heard.
class FileSource final : public SoundSource {
public:
    FileSource(const QString& path, qint64 start, FileLease lease);

    Uptime duration() const override;
    void render(qint64 first, std::span<float> samples) override;

private:
    FileLease lease_;
    SoundReader reader_;
    qint64 start_;
    std::optional<Resampler> resampler_;
    /// Samples at the device's rate, with the file's channels. The first of them belongs to `nextFrame_`.
    std::vector<float> ready_;
    qint64 nextFrame_ = 0;
};

} // namespace mshell
