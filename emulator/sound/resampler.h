#pragma once

#include <samplerate.h>

#include <memory>
#include <span>
#include <vector>

namespace mshell {

/// Converts a stream of interleaved samples to another rate. Its filter holds the last few frames back until more come.
class Resampler {
public:
    Resampler(int fromRate, int toRate, int channels);

    /// Adds to the end of `output`.
    void convert(std::span<const float> input, std::vector<float>& output);

private:
    double ratio_;
    int channels_;
    std::unique_ptr<SRC_STATE, decltype(&src_delete)> state_;
};

} // namespace mshell
