#pragma once

#include "emulator/sound/sound_flags.h"
#include "emulator/sound/sound_unit.h"

namespace mshell {

class SoundFile;

/// One script's use of the sound unit: its volume, its open file and the playing position in it. Destroying it stops
/// its sound and closes its file.
///
/// Times are in milliseconds. Paths are the host's, already resolved and permitted, and the lease that comes with one
/// is held for as long as the file is used. No call waits. Failures are thrown as ScriptError, and one that ended a
/// recording in the meantime is thrown once, by the next call.
class SoundSession {
public:
    explicit SoundSession(SoundUnit& unit);
    ~SoundSession();
    Q_DISABLE_COPY_MOVE(SoundSession)

    void beep(double hertz, double milliseconds);
    void dtmf(const QString& digits);
    /// Plays a whole file, and leaves the open one as it is.
    void play(const QString& path, std::shared_ptr<void> lease = {});
    /// Plays the open file from its position.
    void play();
    /// Appends to the open file.
    void record(double gain = 100);
    void stop();

    bool busy();
    /// When this session's sound ends. Nothing if it is silent or recording.
    std::optional<Uptime> playingUntil();

    /// Closes the open file, opens or creates another as the `sound_flags` say, and returns its length.
    double open(const QString& path, int flags = sound_flags::readOnly, int rate = 8000,
                std::shared_ptr<void> lease = {});
    void close();
    /// Removes that much from each end of the open file.
    void cut(double start, double end);
    double length();
    double position();
    /// Returns the position before.
    double setPosition(double milliseconds);

    double volume();
    /// Returns the volume before.
    double setVolume(double percent);

private:
    enum class Activity { None, Tones, PlayingOtherFile, PlayingOpenFile, Recording };

    /// Every call starts with this.
    void catchUp();
    void throwPendingFailure();
    SoundFile& openFile() const;
    void requireOpenFileAtRest() const;
    double currentPosition() const;

    SoundUnit& unit_;
    SoundUnit::Client client_;
    Activity activity_ = Activity::None;
    std::unique_ptr<SoundFile> file_;
    /// Where playing starts, or where it started. It may lie outside the file.
    double position_ = 0;
};

} // namespace mshell
