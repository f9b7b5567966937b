#include "emulator/sound/sound_writer.h"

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
    source.skipTo(first);
    std::vector<char> bytes;
    std::vector<short> samples;
    for (qint64 left = count; left > 0; left -= framesPerCopy) {
        const qint64 frames = std::min(left, framesPerCopy);
        bytes.resize(frames * format_.bytesPerFrame());
        samples.resize(frames * format_.channels);
        if ((format_.isAdpcm() ? source.read(samples) : source.readEncoded(bytes)) < frames) {
            throw ScriptError(Error::ErrCorrupt, "the sound file ends before its stated length");
        }
        if (format_.isAdpcm()) {
            write(samples);
        } else {
            sf_write_raw(handle_.get(), bytes.data(), std::ssize(bytes));
            throwIfFailed();
        }
    }
}

void SoundWriter::write(std::span<const short> samples) {
    sf_write_short(handle_.get(), samples.data(), std::ssize(samples));
    throwIfFailed();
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
