#include "emulator/sound/sound_writer.h"

#include "emulator/sound/adpcm_blocks.h"
#include "emulator/sound/sound_reader.h"
#include "interpreter/runtime/script_error.h"

#include <QDir>
#include <QFileInfo>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <vector>

namespace mshell {
namespace {

constexpr qint64 framesPerCopy = 32768;
constexpr qint64 bytesPerCopy = 65536;

ScriptError endsEarly() {
    return ScriptError(Error::ErrCorrupt, "the sound file ends before its stated length");
}

SoundWriter& writerAt(void* address) {
    return *static_cast<SoundWriter*>(address);
}

} // namespace

SoundWriter::SoundWriter(const QString& path, const SoundFormat& format) : format_(format), replacement_(path) {
    if (!QFileInfo(path).dir().exists()) {
        throw ScriptError(Error::ErrPathNotFound, "the directory for the sound file does not exist");
    }
    if (!replacement_.open(QIODevice::WriteOnly) ||
        !file_.open(::fcntl(replacement_.handle(), F_DUPFD_CLOEXEC, 0), QIODevice::WriteOnly | QIODevice::Unbuffered,
                    QFile::AutoCloseHandle)) {
        throw ScriptError(Error::ErrAccessDenied, "the sound file cannot be written");
    }
    SF_VIRTUAL_IO io = callbacks();
    SF_INFO info{.samplerate = format.rate, .channels = format.channels, .format = format.code};
    handle_.reset(sf_open_virtual(&io, SFM_WRITE, &info, this));
    throwIfFailed();
    if (!handle_) {
        throw ScriptError(Error::ErrNotSupported, "sound cannot be written in the format of this file");
    }
    // For files of floating-point samples: a peak chunk would hold the host's time.
    sf_command(handle_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    sf_command(handle_.get(), SFC_SET_SCALE_INT_FLOAT_WRITE, nullptr, SF_TRUE);
}

SF_VIRTUAL_IO SoundWriter::callbacks() {
    return {
        .get_filelen = [](void* self) -> sf_count_t { return writerAt(self).file_.size(); },
        .seek = [](sf_count_t offset, int whence, void* self) { return writerAt(self).seek(offset, whence); },
        .write = [](const void* bytes, sf_count_t count, void* self) { return writerAt(self).put(bytes, count); },
        .tell = [](void* self) { return writerAt(self).offset_; },
    };
}

sf_count_t SoundWriter::seek(sf_count_t offset, int whence) {
    if (whence == SEEK_SET) {
        offset_ = 0;
    } else if (whence == SEEK_END) {
        offset_ = file_.size();
    }
    return offset_ += offset;
}

sf_count_t SoundWriter::put(const void* bytes, sf_count_t count) {
    const sf_count_t written = ::pwrite(file_.handle(), bytes, count, offset_);
    if (written < count && failure_ == 0) {
        failure_ = written < 0 ? errno : ENOSPC;
    }
    if (written < 0) {
        return 0;
    }
    offset_ += written;
    return written;
}

void SoundWriter::copy(SoundReader& source, qint64 first, qint64 count) {
    for (int key = SF_STR_FIRST; key <= SF_STR_LAST; ++key) {
        if (const char* text = source.tag(key)) {
            sf_set_string(handle_.get(), key, text);
        }
    }
    const auto theirs = findAdpcmBlocks(source.descriptor());
    const auto ours = findAdpcmBlocks(file_.handle());
    if (theirs && ours && theirs->bytes == ours->bytes && theirs->frames == ours->frames) {
        const auto nearestBlock = [size = ours->frames](qint64 frame) { return (frame + size / 2) / size; };
        copyBlocks(source, *theirs, nearestBlock(first), nearestBlock(first + count) - nearestBlock(first));
    } else {
        copyFrames(source, first, count);
    }
}

void SoundWriter::copyFrames(SoundReader& source, qint64 first, qint64 count) {
    source.skipTo(first);
    std::vector<char> bytes;
    std::vector<short> samples;
    for (qint64 left = count; left > 0; left -= framesPerCopy) {
        const qint64 frames = std::min(left, framesPerCopy);
        bytes.resize(frames * format_.bytesPerFrame());
        samples.resize(frames * format_.channels);
        if ((format_.isAdpcm() ? source.read(samples) : source.readEncoded(bytes)) < frames) {
            throw endsEarly();
        }
        if (format_.isAdpcm()) {
            write(samples);
        } else {
            sf_write_raw(handle_.get(), bytes.data(), std::ssize(bytes));
            throwIfFailed();
        }
    }
}

void SoundWriter::copyBlocks(const SoundReader& source, const AdpcmBlocks& blocks, qint64 first, qint64 count) {
    // libsndfile counts only what it has encoded itself. So it makes the room, with silence, and that is overwritten.
    writeSilence(count * blocks.frames);
    const qint64 end = offset_;
    offset_ -= count * blocks.bytes;
    std::vector<char> bytes(bytesPerCopy);
    qint64 from = blocks.offset + first * blocks.bytes;
    while (offset_ < end) {
        const qint64 read = ::pread(source.descriptor(), bytes.data(), std::min(bytesPerCopy, end - offset_), from);
        // Another program may have left the last block unfinished.
        if (read == 0 && end - offset_ < blocks.bytes) {
            break;
        }
        if (read <= 0) {
            throw endsEarly();
        }
        from += put(bytes.data(), read);
        throwIfFailed();
    }
    offset_ = end;
}

void SoundWriter::write(std::span<const short> samples) {
    sf_write_short(handle_.get(), samples.data(), std::ssize(samples));
    throwIfFailed();
}

void SoundWriter::writeSilence(qint64 frames) {
    const std::vector<short> silence(std::min(frames, framesPerCopy) * format_.channels);
    for (qint64 left = frames; left > 0; left -= framesPerCopy) {
        write(std::span(silence).first(std::min(left, framesPerCopy) * format_.channels));
    }
}

void SoundWriter::updateHeader() {
    sf_command(handle_.get(), SFC_UPDATE_HEADER_NOW, nullptr, 0);
    throwIfFailed();
}

void SoundWriter::finish() {
    handle_.reset();
    throwIfFailed();
}

void SoundWriter::publish() {
    if (handle_) {
        updateHeader();
    }
    if (!replacement_.commit()) {
        throw ScriptError(Error::ErrWrite, "the sound file cannot be replaced");
    }
}

void SoundWriter::throwIfFailed() const {
    if (failure_ != 0) {
        const bool full = failure_ == ENOSPC || failure_ == EDQUOT || failure_ == EFBIG;
        throw ScriptError(full ? Error::ErrDiskFull : Error::ErrWrite,
                          "the sound file cannot be written: " + std::generic_category().message(failure_));
    }
    if (handle_ && sf_error(handle_.get()) != SF_ERR_NO_ERROR) {
        throw ScriptError(Error::ErrWrite, std::string("the sound cannot be encoded: ") + sf_strerror(handle_.get()));
    }
}

} // namespace mshell
