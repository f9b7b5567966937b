#pragma once

#include "emulator/sound/sound_format.h"

#include <QFile>
#include <QSaveFile>

#include <span>

namespace mshell {

class SoundReader;
struct AdpcmBlocks;

/// Encodes a WAV or AU file. It is written out of sight, and whatever lies at its path stays untouched until `publish`
/// replaces that in one step. Writing may go on afterwards. Failures are thrown as ScriptError.
class SoundWriter {
public:
    SoundWriter(const QString& path, const SoundFormat& format);
    Q_DISABLE_COPY_MOVE(SoundWriter)

    /// Takes over the tags and some frames of a file in the same format. ADPCM goes by the nearest whole blocks,
    /// and is encoded anew only if they have another size than ours.
    void copy(SoundReader& source, qint64 first, qint64 count);
    void write(std::span<const short> samples);
    void writeSilence(qint64 frames);
    /// Makes the file valid as it stands. ADPCM holds back its unfinished block.
    void updateHeader();
    /// Ends the writing, and fills an unfinished ADPCM block with silence.
    void finish();
    void publish();

private:
    static SF_VIRTUAL_IO callbacks();
    sf_count_t seek(sf_count_t offset, int whence);
    sf_count_t put(const void* bytes, sf_count_t count);
    void copyFrames(SoundReader& source, qint64 first, qint64 count);
    void copyBlocks(const SoundReader& source, const AdpcmBlocks& blocks, qint64 first, qint64 count);
    void throwIfFailed() const;

    SoundFormat format_;
    QSaveFile replacement_;
    /// The same file, by a descriptor that stays open when `replacement_` is committed.
    QFile file_;
    /// Kept here because committing rewinds the offset that the two descriptors share.
    sf_count_t offset_ = 0;
    /// The first `errno` of a write. libsndfile's ADPCM encoders do not pass failures on.
    int failure_ = 0;
    SndFileHandle handle_{nullptr, sf_close};
};

} // namespace mshell
