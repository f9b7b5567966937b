#pragma once

#include <QtGlobal>

#include <sndfile.h>

#include <memory>

namespace mshell {

/// Whatever a caller wants kept alive for as long as a file is in use.
using FileLease = std::shared_ptr<void>;

using SndFileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// How a file stores its sound, and the limits on what the phone accepts.
struct SoundFormat {
    static constexpr int lowestRate = 1000;
    static constexpr int highestRate = 192'000;
    static constexpr int lowestRecordingRate = 8000;
    static constexpr int highestRecordingRate = 48'000;
    /// Bounds the disk space of a recording, and the time that it takes to write or rewrite one.
    static constexpr qint64 mostRecordedSamples = 32'000'000;

    /// libsndfile's container, codec and byte order.
    int code = 0;
    int rate = 0;
    int channels = 1;

    bool operator==(const SoundFormat&) const = default;

    int codec() const { return code & SF_FORMAT_SUBMASK; }

    /// Zero for a codec whose frames depend on each other.
    int bytesPerFrame() const {
        switch (codec()) {
        case SF_FORMAT_PCM_S8:
        case SF_FORMAT_PCM_U8:
        case SF_FORMAT_ALAW:
        case SF_FORMAT_ULAW:
            return channels;
        case SF_FORMAT_PCM_16:
            return 2 * channels;
        case SF_FORMAT_PCM_24:
            return 3 * channels;
        case SF_FORMAT_PCM_32:
        case SF_FORMAT_FLOAT:
            return 4 * channels;
        case SF_FORMAT_DOUBLE:
            return 8 * channels;
        default:
            return 0;
        }
    }

    bool isAdpcm() const { return codec() == SF_FORMAT_IMA_ADPCM || codec() == SF_FORMAT_G721_32; }
    bool isWritable() const { return bytesPerFrame() > 0 || isAdpcm(); }
    qint64 mostRecordedFrames() const { return mostRecordedSamples / channels; }

    /// The allowance is for the padding in the last block of a full ADPCM recording.
    bool isLongerThanAnyRecording(qint64 frames) const { return frames > mostRecordedFrames() + 8192; }
};

} // namespace mshell
