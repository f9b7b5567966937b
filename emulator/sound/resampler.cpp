#include "emulator/sound/resampler.h"

#include "interpreter/runtime/script_error.h"

#include <array>

namespace mshell {

Resampler::Resampler(int fromRate, int toRate, int channels)
    : ratio_(static_cast<double>(toRate) / fromRate), channels_(channels),
      state_(src_new(SRC_SINC_MEDIUM_QUALITY, channels, nullptr), src_delete) {
    if (!state_) {
        throw ScriptError(Error::ErrNoMemory, "the sample rate converter cannot be set up");
    }
}

void Resampler::convert(std::span<const float> input, std::vector<float>& output) {
    if (ratio_ == 1) {
        output.insert(output.end(), input.begin(), input.end());
        return;
    }
    std::array<float, 4096> converted{};
    SRC_DATA step{.data_in = input.data(),
                  .data_out = converted.data(),
                  .input_frames = std::ssize(input) / channels_,
                  .output_frames = std::ssize(converted) / channels_,
                  .src_ratio = ratio_};
    while (src_process(state_.get(), &step) == 0 && step.input_frames_used + step.output_frames_gen > 0) {
        output.insert(output.end(), converted.begin(), converted.begin() + step.output_frames_gen * channels_);
        step.data_in += step.input_frames_used * channels_;
        step.input_frames -= step.input_frames_used;
    }
}

} // namespace mshell
