#pragma once

#include "emulator/sound/sound_format.h"

#include <QString>

#include <span>

namespace mshell {

class SoundWriter;

/// A sound file that a script has open. Between calls the file on disk is valid, and a call that fails leaves all the
/// sound that was in it.
class SoundFile {
public:
    /// Opens or creates the file as the `sound_flags` say. The rate counts only for a new file.
    SoundFile(QString path, int flags, int rate, FileLease lease);
    ~SoundFile();

    const QString& path() const { return path_; }
    const SoundFormat& format() const { return format_; }
    qint64 frames() const { return frames_; }

    /// Throws unless the file was opened for writing and has a format that can be written.
    void requireWritable() const;
    /// Drops all but `count` frames from `first` on. ADPCM is cut between blocks.
    void keep(qint64 first, qint64 count);

    void beginAppending();
    /// Adds mono samples, to every channel, and then some frames of silence.
    void append(std::span<const short> samples, qint64 silentFrames);
    /// Rounds the length of an ADPCM file up to a whole block.
    void endAppending();

private:
    void create(int flags, int rate);
    void readHeader();
    std::unique_ptr<SoundWriter> copyOf(qint64 first, qint64 count) const;

    FileLease lease_;
    QString path_;
    bool writable_;
    SoundFormat format_;
    qint64 frames_ = 0;
    /// Stays open from one recording to the next where the codec allows, which saves copying the file.
    std::unique_ptr<SoundWriter> writer_;
};

} // namespace mshell
