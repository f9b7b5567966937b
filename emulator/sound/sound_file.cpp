#include "emulator/sound/sound_file.h"

#include "emulator/sound/sound_flags.h"
#include "emulator/sound/sound_reader.h"
#include "emulator/sound/sound_writer.h"
#include "interpreter/runtime/script_error.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace mshell {
namespace {

struct Codec {
    int flag;
    int inWav;
    int inAu;
};

// AU has no encoding number for IMA. G.721 is its own ADPCM with four bits a sample, so a file has the size that a
// script expects, and other programs can play it.
constexpr std::array codecs{
    Codec{sound_flags::alaw, SF_FORMAT_ALAW, SF_FORMAT_ALAW},
    Codec{sound_flags::mulaw, SF_FORMAT_ULAW, SF_FORMAT_ULAW},
    Codec{sound_flags::pcm8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_S8},
    Codec{sound_flags::pcm16, SF_FORMAT_PCM_16, SF_FORMAT_PCM_16},
    Codec{sound_flags::ima, SF_FORMAT_IMA_ADPCM, SF_FORMAT_G721_32},
};

const Codec* findCodec(int flags) {
    const auto codec = std::ranges::find(codecs, sound_flags::codecOf(flags), &Codec::flag);
    return codec == codecs.end() ? nullptr : &*codec;
}

} // namespace

SoundFile::SoundFile(QString path, int flags, int rate, FileLease lease)
    : lease_(std::move(lease)), path_(std::move(path)), writable_(sound_flags::writes(flags)) {
    if (sound_flags::modeOf(flags) > sound_flags::au || findCodec(flags) == nullptr) {
        throw ScriptError(Error::ErrArgument, std::to_string(flags) + " is no combination of a mode and a codec");
    }
    if (sound_flags::creates(flags)) {
        create(flags, rate);
    }
    readHeader();
    if (writable_ && !QFileInfo(path_).isWritable()) {
        throw ScriptError(Error::ErrAccessDenied, "the sound file is read-only");
    }
    if (writable_ && format_.isLongerThanAnyRecording(frames_)) {
        throw ScriptError(Error::ErrTooBig, "a sound of more than " + std::to_string(SoundFormat::mostRecordedSamples) +
                                                " samples can only be opened for playing");
    }
}

SoundFile::~SoundFile() = default;

void SoundFile::create(int flags, int rate) {
    if (rate < SoundFormat::lowestRate || rate > SoundFormat::highestRate) {
        throw ScriptError(rate > 0 ? Error::ErrNotSupported : Error::ErrArgument,
                          "a sound file cannot have a sample rate of " + std::to_string(rate) + " Hz");
    }
    const Codec& codec = *findCodec(flags);
    const bool wav = sound_flags::modeOf(flags) == sound_flags::wav;
    SoundWriter writer(path_, {.code = wav ? SF_FORMAT_WAV | codec.inWav : SF_FORMAT_AU | codec.inAu, .rate = rate});
    writer.finish();
    writer.publish();
}

void SoundFile::readHeader() {
    const SoundReader reader(path_);
    format_ = reader.format();
    frames_ = reader.frames();
}

void SoundFile::requireWritable() const {
    if (!writable_) {
        throw ScriptError(Error::ErrAccessDenied, "the sound file was opened for playing only");
    }
    if (!format_.isWritable()) {
        throw ScriptError(Error::ErrNotSupported, "the codec of this sound file can only be played");
    }
}

std::unique_ptr<SoundWriter> SoundFile::copyOf(qint64 first, qint64 count) const {
    SoundReader reader(path_);
    if (reader.format() != format_) {
        throw ScriptError(Error::ErrCorrupt, "the sound file has been replaced since it was opened");
    }
    auto writer = std::make_unique<SoundWriter>(path_, format_);
    writer->copy(reader, first, count);
    return writer;
}

void SoundFile::keep(qint64 first, qint64 count) {
    if (count == frames_) {
        return;
    }
    writer_.reset();
    const auto writer = copyOf(first, count);
    writer->finish();
    writer->publish();
    readHeader();
}

void SoundFile::beginAppending() {
    if (writer_) {
        return;
    }
    // libsndfile cannot reopen ADPCM for writing, and in place it would put its own header over another program's.
    auto writer = copyOf(0, frames_);
    writer->publish();
    writer_ = std::move(writer);
}

void SoundFile::append(std::span<const short> samples, qint64 silentFrames) {
    std::vector<short> interleaved;
    for (const short sample : samples) {
        interleaved.insert(interleaved.end(), format_.channels, sample);
    }
    try {
        writer_->write(interleaved);
        writer_->writeSilence(silentFrames);
        writer_->updateHeader();
    } catch (const ScriptError&) {
        // Closing writes a header for whatever did reach the disk.
        writer_.reset();
        readHeader();
        throw;
    }
    frames_ += std::ssize(samples) + silentFrames;
}

void SoundFile::endAppending() {
    if (format_.isAdpcm()) {
        std::exchange(writer_, nullptr)->finish();
        readHeader();
    }
}

} // namespace mshell
