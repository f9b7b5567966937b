#pragma once

#include "emulator/sound/sound_format.h"

#include <QFile>

#include <span>

namespace mshell {

/// Decodes a WAV, AU or MP3 file, forwards only. It has one or two channels and a rate that can be played.
class SoundReader {
public:
    /// Throws a ScriptError that says why the file cannot be played.
    explicit SoundReader(const QString& path);

    const SoundFormat& format() const { return format_; }
    qint64 frames() const { return frames_; }
    int descriptor() const { return file_.handle(); }
    /// A title, artist or the like by libsndfile's key, or null.
    const char* tag(int key) const { return sf_get_string(handle_.get(), key); }

    /// Does nothing if that frame has been passed.
    void skipTo(qint64 frame);

    // Each returns the number of frames read, which falls short at the end of the file and where it is damaged.
    qint64 read(std::span<float> samples);
    qint64 read(std::span<short> samples);
    /// Only for formats with a `bytesPerFrame`.
    qint64 readEncoded(std::span<char> bytes);

private:
    void openFile();
    void readHeader();
    qint64 passed(qint64 frames);

    QFile file_;
    SndFileHandle handle_{nullptr, sf_close};
    SoundFormat format_;
    qint64 frames_ = 0;
    qint64 position_ = 0;
    bool seekable_ = false;
};

} // namespace mshell
