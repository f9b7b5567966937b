#include "emulator/sound/sound_reader.h"

#include "emulator/sound/quiet_standard_error.h"
#include "interpreter/runtime/script_error.h"

#include <QFileInfo>

#include <algorithm>
#include <array>

namespace mshell {
namespace {

constexpr qint64 largestFileMebibytes = 512;

/// Looking first keeps a script's files away from the two dozen other parsers in libsndfile.
bool startsLikeSound(const QByteArray& start) {
    const bool wav = (start.startsWith("RIFF") || start.startsWith("RIFX")) && start.mid(8, 4) == "WAVE";
    const bool au = start.startsWith(".snd") || start.startsWith("dns.");
    const bool mpegFrame = start.size() > 1 && start[0] == '\xff' && (start[1] & 0xe0) == 0xe0;
    const bool utf16Text = start.startsWith("\xff\xfe");
    return wav || au || start.startsWith("ID3") || (mpegFrame && !utf16Text);
}

} // namespace

SoundReader::SoundReader(const QString& path) : file_(path) {
    openFile();
    readHeader();
}

void SoundReader::openFile() {
    const QFileInfo info(file_);
    if (!info.exists()) {
        throw ScriptError(Error::ErrNotFound, "there is no such sound file");
    }
    if (!info.isFile()) {
        throw ScriptError(Error::ErrAccessDenied, "a directory or a device cannot be played");
    }
    if (info.size() > largestFileMebibytes << 20) {
        throw ScriptError(Error::ErrTooBig,
                          "the sound file is larger than " + std::to_string(largestFileMebibytes) + " MiB");
    }
    if (!file_.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw ScriptError(Error::ErrAccessDenied, "the sound file cannot be read");
    }
    if (!startsLikeSound(file_.read(12))) {
        throw ScriptError(Error::ErrNotSupported, "the file is not a WAV, AU or MP3 file");
    }
    file_.seek(0);
}

void SoundReader::readHeader() {
    const QuietStandardError quiet;
    SF_INFO info{};
    // libsndfile gets a descriptor of its own, because it closes it on failure whatever it is told.
    handle_.reset(sf_open_fd(::fcntl(file_.handle(), F_DUPFD_CLOEXEC, 0), SFM_READ, &info, SF_TRUE));
    if (!handle_ || info.frames < 0 || info.frames == SF_COUNT_MAX) {
        throw ScriptError(Error::ErrCorrupt, "the sound file is damaged, or its codec is unknown");
    }
    format_ = {.code = info.format, .rate = info.samplerate, .channels = info.channels};
    frames_ = info.frames;
    seekable_ = info.seekable != 0;

    if (format_.channels > 2) {
        throw ScriptError(Error::ErrNotSupported,
                          "the sound file has " + std::to_string(format_.channels) + " channels, not one or two");
    }
    if (format_.rate < SoundFormat::lowestRate || format_.rate > SoundFormat::highestRate) {
        throw ScriptError(Error::ErrNotSupported,
                          "a sample rate of " + std::to_string(format_.rate) + " Hz cannot be played");
    }
    if (!seekable_ && format_.isLongerThanAnyRecording(frames_)) {
        throw ScriptError(Error::ErrTooBig, "the sound is too long for a codec that cannot seek");
    }
}

void SoundReader::skipTo(qint64 frame) {
    if (frame <= position_) {
        return;
    }
    if (seekable_) {
        const QuietStandardError quiet;
        position_ = sf_seek(handle_.get(), std::min(frame, frames_), SEEK_SET) < 0 ? frames_ : frame;
        return;
    }
    std::array<short, 16384> skipped{};
    while (position_ < frame) {
        const qint64 samples = std::min<qint64>(skipped.size(), (frame - position_) * format_.channels);
        if (read(std::span(skipped).first(samples)) == 0) {
            return;
        }
    }
}

qint64 SoundReader::read(std::span<float> samples) {
    const QuietStandardError quiet;
    return passed(sf_readf_float(handle_.get(), samples.data(), std::ssize(samples) / format_.channels));
}

qint64 SoundReader::read(std::span<short> samples) {
    const QuietStandardError quiet;
    return passed(sf_readf_short(handle_.get(), samples.data(), std::ssize(samples) / format_.channels));
}

qint64 SoundReader::readEncoded(std::span<char> bytes) {
    return passed(sf_read_raw(handle_.get(), bytes.data(), std::ssize(bytes)) / format_.bytesPerFrame());
}

qint64 SoundReader::passed(qint64 frames) {
    frames = std::max<qint64>(0, std::min(frames, frames_ - position_));
    position_ += frames;
    return frames;
}

} // namespace mshell
